import {
  anyOf,
  empty,
  groupedBy,
  inOrderOf,
  type Money,
  money,
  type Queries,
  type Sql,
  sql,
} from 'seamline';
import { dueOf, type PaymentRecord } from '../domain/payment.ts';
import type { Refund } from '../domain/refund.ts';
import type { DisputeView } from '../views.ts';

const PAYMENTS = sql`
  select order_id, id, customer_id, currency, amount, from_credit, waived, status, provider,
    reference, client_secret, redirect_url, takes_days, decline_reason, provider_error, stalled,
    abandoned, cancel_requested, customer_deleted, refunded, refunded_by_provider, disputed,
    charged_back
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
  provider: string,
  reference: string,
): Promise<PaymentRecord | undefined> {
  return db.first(sql`${PAYMENTS} where reference = ${reference} and provider = ${provider}`);
}

export async function readStandings(
  db: Queries,
  orderIds: readonly string[],
): Promise<({ amount: Money; refunded: Money; disputed: boolean } | null)[]> {
  return (await readPayments(db, orderIds)).map((payment) => {
    if (payment?.status !== 'CAPTURED') return null;

    const { refunded, currency, disputed } = payment;
    return {
      amount: money(dueOf(payment), currency),
      refunded: money(refunded, currency),
      disputed,
    };
  });
}

/** The newest order first. */
export function readStalledPage(
  db: Queries,
  { first, after }: { first: number; after: string | null },
): Promise<PaymentRecord[]> {
  return db.rows(sql`
    ${PAYMENTS} where stalled ${after ? sql`and order_id < ${after}` : empty}
    order by order_id desc
    limit ${first + 1}
  `);
}

export function countStalledPayments(db: Queries): Promise<number> {
  return countOf(db, sql`payments.payments where stalled`);
}

export function countOpenDisputes(db: Queries): Promise<number> {
  return countOf(db, sql`payments.disputes where status = 'OPEN'`);
}

async function countOf(db: Queries, rows: Sql): Promise<number> {
  return (await db.first<{ count: number }>(sql`select count(*)::int from ${rows}`))?.count ?? 0;
}

/** By order, the oldest first. */
export async function readDisputes(
  db: Queries,
  orderIds: readonly string[],
): Promise<DisputeView[][]> {
  const rows = await db.rows<DisputeView>(sql`
    select id, order_id, reference, currency, amount, reason, stage, status, respond_by, created_at
    from payments.disputes
    where order_id = ${anyOf(orderIds)}
    order by id
  `);
  return groupedBy(orderIds, rows, (row) => row.orderId);
}

/** By order, the oldest first. */
export async function readRefunds(db: Queries, orderIds: readonly string[]): Promise<Refund[][]> {
  const rows = await db.rows<Refund>(sql`
    select id, order_id, request_key, requested_to, destination, currency, amount, status,
      failure_reason, reference, created_at
    from payments.refunds
    where order_id = ${anyOf(orderIds)}
    order by id
  `);
  return groupedBy(orderIds, rows, (row) => row.orderId);
}
