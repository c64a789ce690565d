import { formatMoney, money } from '#platform/kernel/money.ts';
import type { Mismatch } from '../book.ts';
import type { Dossier } from './dossier.ts';
import { hasLeft } from './goods.ts';
import { totalOf } from './money.ts';

/** An order adds up some events as they come, so its sums show one that was missed or repeated. */
export function* checkTallies(dossier: Dossier): Generator<Mismatch> {
  yield* checkRefundsHeard(dossier);
  yield* checkDispatchesHeard(dossier);
}

function* checkRefundsHeard({ order, refunds }: Dossier): Generator<Mismatch> {
  if (!order) return;
  const written = (amount: bigint): string => formatMoney(money(amount, order.total.currency));
  const heard = order.heard.refunded;
  const made = totalOf(refunds.filter(({ status }) => status === 'SUCCEEDED'));
  const problem = `It has counted ${written(heard)} of refunds, but ${written(made)} were made.`;

  // A refund that failed late had been announced before.
  if (heard > totalOf(refunds)) yield { check: 'applied-twice', problem };
  if (heard < made) yield { check: 'event-lost', problem };
}

function* checkDispatchesHeard({ order, shipments }: Dossier): Generator<Mismatch> {
  if (!order) return;
  const heard = order.heard.partlyDispatched;
  const lines = shipments.filter(hasLeft).flatMap((shipment) => shipment.lines);
  const left = lines.reduce((units, { quantity }) => units + quantity, 0);
  const problem = `It has counted ${heard} of its units as dispatched, but ${left} left.`;

  // The shipment that completes an order is not counted.
  if (heard > left) yield { check: 'applied-twice', problem };
  if (heard < left && order.status === 'PAID') yield { check: 'event-lost', problem };
}
