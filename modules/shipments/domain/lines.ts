import { invalidInput } from 'seamline';

export interface ChosenLine {
  readonly variantId: string;
  readonly quantity: number;
}

export interface ShipmentLine extends ChosenLine {
  readonly name: string;
}

/** The part of `lines` that staff chose to send. */
export function chooseLines(
  lines: readonly ShipmentLine[],
  chosen: readonly ChosenLine[],
): ShipmentLine[] {
  const unchosen = new Map(lines.map((line) => [line.variantId, line]));

  return chosen.map(({ variantId, quantity }, index) => {
    const path = ['lines', String(index)];
    const line = unchosen.get(variantId);
    if (!line) {
      throw invalidInput([...path, 'variantId'], 'expected a variant of this shipment, once');
    }
    if (quantity > line.quantity) {
      throw invalidInput([...path, 'quantity'], `the shipment has only ${line.quantity}`);
    }

    unchosen.delete(variantId);
    return { ...line, quantity };
  });
}

export function linesLeft(
  lines: readonly ShipmentLine[],
  sent: readonly ChosenLine[],
): ShipmentLine[] {
  return lines
    .map((line) => ({ ...line, quantity: line.quantity - quantityIn(sent, line.variantId) }))
    .filter(({ quantity }) => quantity > 0);
}

export function quantityIn(lines: readonly ChosenLine[], variantId: string): number {
  return lines.find((line) => line.variantId === variantId)?.quantity ?? 0;
}
