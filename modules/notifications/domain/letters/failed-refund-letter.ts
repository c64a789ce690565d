import { formatMoney, type Money } from '#platform/kernel/money.ts';
import { type Letter, paragraph } from '../letter.ts';

export interface FailedRefund {
  readonly orderId: string;
  readonly amount: Money;
  readonly reason: string;
}

export function failedRefundLetter(
  { orderId, amount, reason }: FailedRefund,
  orderNumber = orderId,
): Letter {
  return {
    kind: 'REFUND_FAILED',
    subject: `A refund failed: order ${orderNumber}`,
    blocks: [
      paragraph('The payment provider could not give the money back. The buyer is still owed it.'),
      {
        rows: [
          ['Order', orderNumber],
          ['Amount', formatMoney(amount)],
          ['Reason', reason],
        ],
      },
    ],
  };
}
