import type { CancellationAnswer } from '../index.ts';
import type { Consignment } from './consignment.ts';
import { type ChosenLine, quantityIn } from './lines.ts';
import type { Shipment } from './shipment.ts';

/** What a request to cancel lines was answered, so that a repeat gets the same answer. */
export interface Cancellation {
  readonly id: string;
  readonly orderId: string;
  readonly answer: CancellationAnswer;
}

/** Takes `chosen`, or else every unit, out of the one shipment of an order that has yet to leave. */
export function cancelUnsent(
  { state }: Consignment,
  shipments: readonly Shipment[],
  {
    lines: chosen,
    mustLeaveSome,
  }: { lines: readonly ChosenLine[] | null; mustLeaveSome?: boolean },
): CancellationAnswer {
  if (state === 'cancelled') return { outcome: 'whole_order' };

  const waiting = shipments.find(({ status }) => status === 'PREPARED');
  const unsent = (waiting?.lines ?? []).map(({ variantId, quantity }) => ({ variantId, quantity }));
  const lines = [...(chosen ?? unsent)];
  if (!waiting || lines.some((line) => line.quantity > quantityIn(unsent, line.variantId))) {
    return { outcome: 'too_few', unsent };
  }

  const takesAll = unsent.every((line) => line.quantity === quantityIn(lines, line.variantId));
  if (mustLeaveSome && takesAll && !shipments.some(({ hasLeft }) => hasLeft)) {
    return { outcome: 'none_left' };
  }

  waiting.cancelLines(lines);

  const live = shipments.filter(({ status }) => status !== 'CANCELLED');
  if (live.length === 0) return { outcome: 'whole_order' };
  if (hasAllArrived(live)) return { outcome: 'cancelled', lines, rest: 'delivered' };
  return { outcome: 'cancelled', lines, rest: live.includes(waiting) ? 'unsent' : 'dispatched' };
}

export function hasAllArrived(shipments: readonly Shipment[]): boolean {
  return shipments.every(({ status }) => status === 'DELIVERED' || status === 'CANCELLED');
}
