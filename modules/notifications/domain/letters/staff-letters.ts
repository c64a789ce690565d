// Alerts to the store's own staff.

import { formatMoney, type MailData, type Money } from 'seamline';
import { type Block, type Letter, paragraph, type Row } from '../letter.ts';

export function outOfStockLetter(shortage: MailData['OUT_OF_STOCK']): Letter {
  const { item, sku, variantId, orderNumber, unitsMissing } = shortage;

  return {
    subject: `Out of stock: ${item}`,
    blocks: [
      paragraph('A batch shrank, and an order no longer fits. Its shipment waits for new stock.'),
      {
        rows: [
          ['Item', item],
          ['SKU', sku ?? 'none'],
          ['Variant id', variantId],
          ['Order', orderNumber],
          ['Units missing', String(unitsMissing)],
        ],
      },
    ],
  };
}

export function failedRefundLetter(trouble: MailData['REFUND_FAILED']): Letter {
  return {
    subject: `A refund failed: order ${trouble.orderNumber}`,
    blocks: [
      paragraph('The payment provider could not give the money back. The buyer is still owed it.'),
      detailsOf(trouble),
    ],
  };
}

export function disputeLetter(trouble: MailData['PAYMENT_DISPUTED']): Letter {
  return {
    subject: `A payment is disputed: order ${trouble.orderNumber}`,
    blocks: [
      paragraph(
        "The buyer's bank has opened a dispute. Answer it at the payment provider before its deadline.",
        'Whatever of the order has not been sent is on hold.',
      ),
      detailsOf(trouble),
    ],
  };
}

export function closedDisputeLetter({ orderNumber, outcome }: MailData['DISPUTE_CLOSED']): Letter {
  const consequence =
    outcome === 'won'
      ? 'The store keeps the money. Whatever of the order was on hold can be sent.'
      : 'The money has gone back to the buyer. Cancel whatever of the order has not been sent.';

  return {
    subject: `A dispute is ${outcome}: order ${orderNumber}`,
    blocks: [paragraph(consequence)],
  };
}

export function stalledPaymentLetter(trouble: MailData['PAYMENT_STALLED']): Letter {
  return {
    subject: `A payment needs a look: order ${trouble.orderNumber}`,
    blocks: [
      paragraph('The payment provider gave an error that will not pass by itself.'),
      detailsOf(trouble),
    ],
  };
}

function detailsOf(trouble: { orderNumber: string; amount?: Money; reason: string }): Block {
  const { orderNumber, amount, reason } = trouble;
  const rows: Row[] = [['Order', orderNumber]];
  if (amount) rows.push(['Amount', formatMoney(amount)]);
  if (reason) rows.push(['Reason', reason]);
  return { rows };
}
