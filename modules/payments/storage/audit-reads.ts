import {
  type AuditPage,
  groupedBy,
  identifier,
  type Queries,
  readAuditIds,
  type Sql,
  sql,
} from 'seamline';
import { BY_CONTRACT } from '../domain/refund.ts';
import type { MoneyFacts, WalletFacts } from '../index.ts';
import type { PaymentsServices } from '../services.ts';

export const auditHandlers = { auditIds, auditOrders, auditWallets };

function auditIds(
  { db }: { db: Queries },
  pages: readonly AuditPage<'orders' | 'wallets'>[],
): Promise<string[][]> {
  return readAuditIds(db, pages, {
    orders: [
      sql`select order_id as id from payments.payments`,
      sql`select order_id as id from payments.test_provider_charges`,
      sql`select order_id as id from payments.credit_entries`,
    ],
    wallets: [sql`select customer_id as id from payments.wallets`],
  });
}

async function auditOrders(
  { db, services }: { db: Queries; services: PaymentsServices },
  orderIds: readonly string[],
): Promise<MoneyFacts[]> {
  async function byOrder<Row>(columns: Sql, table: string): Promise<Row[][]> {
    const rows = await db.rows<Row & { orderId: string }>(sql`
      select order_id, ${columns} from ${identifier('payments', table)}
      where order_id = any(${orderIds})
    `);
    return groupedBy(orderIds, rows, (row) => row.orderId);
  }

  const payments = await byOrder<MoneyFacts['payment']>(
    sql`status, provider, cancel_requested, currency, amount, from_credit, waived, refunded,
      refunded_by_provider, charged_back, status = 'PROCESSING' or takes_days as is_on_its_way`,
    'payments',
  );
  const refunds = await byOrder<MoneyFacts['refunds'][number]>(
    sql`status, destination, amount, starts_with(request_key, ${BY_CONTRACT}) as is_by_contract,
      reference is not null as is_at_provider`,
    'refunds',
  );
  const creditEntries = await byOrder<MoneyFacts['creditEntries'][number]>(
    sql`reason, amount`,
    'credit_entries',
  );
  const ledger = await byOrder<MoneyFacts['ledger']>(
    sql`currency, refunded, case when state = 'captured' then amount else 0 end as taken`,
    'test_provider_charges',
  );

  return payments.map(([payment], index) => ({
    payment: payment
      ? { ...payment, hasOutsideLedger: services.providers.hasLedger(payment.provider) }
      : null,
    refunds: refunds[index] ?? [],
    creditEntries: creditEntries[index] ?? [],
    ledger: ledger[index]?.[0] ?? null,
  }));
}

/** One statement, so that a wallet that is in use is seen at one moment. */
async function auditWallets(
  { db }: { db: Queries },
  customerIds: readonly string[],
): Promise<WalletFacts[][]> {
  const rows = await db.rows<WalletFacts & { customerId: string }>(sql`
    select customer_id, currency, balance, (
      select coalesce(sum(amount), 0)::bigint from payments.credit_entries as entry
      where (entry.customer_id, entry.currency) = (wallet.customer_id, wallet.currency)
    ) as entries
    from payments.wallets as wallet where customer_id = any(${customerIds})
  `);
  return groupedBy(customerIds, rows, (row) => row.customerId);
}
