import { anyOf, empty, groupedBy, type Money, type Queries, sql } from 'seamline';
import type { CreditEntry } from '../domain/wallet.ts';

export async function readBalances(
  db: Queries,
  customerIds: readonly string[],
): Promise<Money[][]> {
  const rows = await db.rows<Money & { customerId: string }>(sql`
    select customer_id, currency, balance as minor_units
    from payments.wallets
    where customer_id = ${anyOf(customerIds)} and balance > 0
    order by currency
  `);
  return groupedBy(customerIds, rows, (row) => row.customerId);
}

export function readCreditEntryPage(
  db: Queries,
  customerId: string,
  { first, after }: { first: number; after: string | null },
): Promise<CreditEntry[]> {
  return db.rows(sql`
    select id, customer_id, currency, amount, balance_after, reason, order_id, note, request_key,
      created_at
    from payments.credit_entries
    where customer_id = ${customerId} ${after ? sql`and id < ${after}` : empty}
    order by id desc
    limit ${first + 1}
  `);
}
