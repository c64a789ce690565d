import type { ShipmentFacts } from 'seamline/modules/shipments';
import type { Check, Mismatch } from '../book.ts';
import { type Dossier, itsStatus, standingOf } from './dossier.ts';

/** By variant. */
type Units = ReadonlyMap<string, number>;

const NONE: Units = new Map();

export function* checkGoods(dossier: Dossier): Generator<Mismatch> {
  yield* checkAllocation(dossier);
  yield* checkRefundedStock(dossier);
  yield* checkShipments(dossier);
  yield* checkMovements(dossier);
}

/** Each unit of a live order is held in a batch, waiting, untracked or consumed. */
function* checkAllocation(dossier: Dossier): Generator<Mismatch> {
  const { stock } = dossier;
  const ordered = standingOf(dossier) === 'void' ? NONE : unitsOwed(dossier);
  const setAside = unitsIn(
    stock?.lines,
    (line) => line.held + line.waiting + line.untracked + line.consumed,
  );

  yield* differences(
    'allocation',
    `${itsStatus(dossier)}, but inventory has set aside`,
    setAside,
    ordered,
  );
}

/** Such an order cannot be dispatched, so its stock stays held until staff end it. */
function* checkRefundedStock(dossier: Dossier): Generator<Mismatch> {
  const { payment, stock } = dossier;
  if (standingOf(dossier) !== 'sold' || !payment?.amount || payment.refunded < payment.amount) {
    return;
  }

  const unsent = unitsIn(stock?.lines, (line) => line.held + line.waiting + line.untracked);
  for (const [variantId, units] of unsent) {
    if (units === 0) continue;
    yield {
      check: 'refunded-stock',
      problem:
        `It is refunded in full, but still holds ${units} of the variant ${variantId}. ` +
        'cancelOrderLines frees that.',
    };
  }
}

function* checkShipments(dossier: Dossier): Generator<Mismatch> {
  const { order, shipments } = dossier;
  const isSold = standingOf(dossier) === 'sold';
  const live = shipments.filter(({ status }) => status !== 'CANCELLED');
  const ordered = isSold ? unitsOwed(dossier) : NONE;

  yield* differences(
    'shipment',
    `${itsStatus(dossier)}, but its shipments have`,
    unitsOf(live),
    ordered,
  );

  const due = statusBy(live);
  if (isSold && live.length > 0 && order?.status !== due) {
    yield {
      check: 'shipment',
      problem: `${itsStatus(dossier)}, but by its shipments it is ${due}.`,
    };
  }
}

/** Stock leaves only with a shipment, and comes back only with a return. */
function* checkMovements({ order, stock, shipments }: Dossier): Generator<Mismatch> {
  const consumed = unitsIn(stock?.lines, (line) => line.consumed);
  const dispatched = unitsOf(shipments.filter(hasLeft));
  yield* differences('stock', 'Against its shipments, inventory gave out', consumed, dispatched);

  const returned = unitsIn(stock?.lines, (line) => line.returned);
  const restocked = unitsIn(
    order?.returns.flatMap(({ lines }) => lines),
    (line) => line.restocked,
  );
  yield* differences('stock', 'Against its returns, inventory took back', returned, restocked);
}

function statusBy(shipments: readonly ShipmentFacts[]): string {
  if (shipments.every(({ status }) => status === 'DELIVERED')) return 'DELIVERED';
  return shipments.every(hasLeft) ? 'SHIPPED' : 'PAID';
}

export function hasLeft({ status }: ShipmentFacts): boolean {
  return status === 'DISPATCHED' || status === 'DELIVERED';
}

/** What was ordered, less what has been cancelled since. */
function unitsOwed({ order }: Dossier): Units {
  const cancelled = (order?.cancellations ?? [])
    .flatMap(({ lines }) => lines)
    .map((line) => ({ ...line, quantity: -line.quantity }));
  return unitsIn([...(order?.lines ?? []), ...cancelled], (line) => line.quantity);
}

function unitsOf(shipments: readonly ShipmentFacts[]): Units {
  return unitsIn(
    shipments.flatMap(({ lines }) => lines),
    (line) => line.quantity,
  );
}

function unitsIn<Line extends { variantId: string }>(
  lines: readonly Line[] | undefined,
  count: (line: Line) => number,
): Units {
  const units = new Map<string, number>();
  for (const line of lines ?? []) {
    units.set(line.variantId, (units.get(line.variantId) ?? 0) + count(line));
  }
  return units;
}

function* differences(check: Check, what: string, found: Units, due: Units): Generator<Mismatch> {
  for (const variantId of new Set([...found.keys(), ...due.keys()])) {
    const [units, dueUnits] = [found.get(variantId) ?? 0, due.get(variantId) ?? 0];
    if (units === dueUnits) continue;

    yield {
      check,
      problem: `${what} ${units} of the variant ${variantId}, and it should be ${dueUnits}.`,
    };
  }
}
