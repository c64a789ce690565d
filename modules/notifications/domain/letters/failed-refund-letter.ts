import type { RefundFailed } from '#modules/payments';
import type { DataOf } from '#platform/kernel/message.ts';
import { formatMoney } from '#platform/kernel/money.ts';
import { type Letter, paragraph } from '../letter.ts';

export function failedRefundLetter(
  { orderId, amount, reason }: DataOf<typeof RefundFailed>,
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
