// Alerts to the store's own staff. `order` is the order's number.

import { formatMoney, type Money } from 'seamline';
import { type Block, type Letter, paragraph, type Row } from '../letter.ts';

interface Trouble {
  readonly amount: Money;
  readonly reason: string;
}

export function failedRefundLetter(order: string, { amount, reason }: Trouble): Letter {
  return {
    kind: 'REFUND_FAILED',
    subject: `A refund failed: order ${order}`,
    blocks: [
      paragraph('The payment provider could not give the money back. The buyer is still owed it.'),
      detailsOf(order, { amount, reason }),
    ],
  };
}

export function disputeLetter(order: string, { amount, reason }: Trouble): Letter {
  return {
    kind: 'PAYMENT_DISPUTED',
    subject: `A payment is disputed: order ${order}`,
    blocks: [
      paragraph(
        "The buyer's bank has opened a dispute. Answer it at the payment provider before its deadline.",
        'Whatever of the order has not been sent is on hold.',
      ),
      detailsOf(order, { amount, reason }),
    ],
  };
}

export function closedDisputeLetter(order: string, outcome: 'won' | 'lost'): Letter {
  const consequence =
    outcome === 'won'
      ? 'The store keeps the money. Whatever of the order was on hold can be sent.'
      : 'The money has gone back to the buyer. Cancel whatever of the order has not been sent.';

  return {
    kind: 'DISPUTE_CLOSED',
    subject: `A dispute is ${outcome}: order ${order}`,
    blocks: [paragraph(consequence)],
  };
}

export function stalledPaymentLetter(order: string, reason: string): Letter {
  return {
    kind: 'PAYMENT_STALLED',
    subject: `A payment needs a look: order ${order}`,
    blocks: [
      paragraph('The payment provider gave an error that will not pass by itself.'),
      detailsOf(order, { reason }),
    ],
  };
}

function detailsOf(order: string, { amount, reason }: Partial<Trouble>): Block {
  const rows: Row[] = [['Order', order]];
  if (amount) rows.push(['Amount', formatMoney(amount)]);
  if (reason) rows.push(['Reason', reason]);
  return { rows };
}
