import { anyOf, type Queries, sql } from '#platform/database/sql.ts';
import { groupedBy, inOrderOf } from '#platform/kernel/batches.ts';
import { type Money, money } from '#platform/kernel/money.ts';
import type { PaymentRecord } from '../domain/payment.ts';
import type { Refund } from '../domain/refund.ts';

const PAYMENTS = sql`
  select order_id, id, customer_id, currency, amount, from_credit, status, provider, reference,
    client_secret, decline_reason, cancel_requested, customer_deleted, refunded, refunded_by_provider
  from payments.payments
`;

export async function readPayments(
  db: Queries,
  orderIds: readonly string[],
): Promise<(PaymentRecord | null)[]> {
  const rows = await db.rows<PaymentRecord>(sql`${PAYMENTS} where order_id = ${anyOf(orderIds)}`);
  return inOrderOf(orderIds, rows, (row) => row.orderId);
}

/** For an order that is known to have one. */
export async function readPayment(db: Queries, orderId: string): Promise<PaymentRecord> {
  const [payment] = await readPayments(db, [orderId]);
  if (!payment) throw new Error(`Expected order ${orderId} to have a payment.`);
  return payment;
}

export function readPaymentByReference(
  db: Queries,
  reference: string,
): Promise<PaymentRecord | undefined> {
  return db.first(sql`${PAYMENTS} where reference = ${reference}`);
}

export async function readStandings(
  db: Queries,
  orderIds: readonly string[],
): Promise<({ amount: Money; refunded: Money; disputed: boolean } | null)[]> {
  return (await readPayments(db, orderIds)).map((payment) => {
    if (payment?.status !== 'CAPTURED') return null;

    const { amount, refunded, currency } = payment;
    return { amount: money(amount, currency), refunded: money(refunded, currency), disputed: false };
  });
}

/** By order, the oldest first. */
export async function readRefunds(db: Queries, orderIds: readonly string[]): Promise<Refund[][]> {
  const rows = await db.rows<Refund>(sql`
    select id, order_id, request_key, requested_to, destination, currency, amount, status,
      failure_reason, created_at
    from payments.refunds
    where order_id = ${anyOf(orderIds)}
    order by id
  `);
  return groupedBy(orderIds, rows, (row) => row.orderId);
}
