import { anyOf, defineEntity, inOrderOf, p, type Queries, sql, type UnitOfWork } from 'seamline';

/** An order has at most one entry for each reason. */
export interface Entry {
  orderId: string;
  reason: 'earned' | 'spent' | 'returned';
  accountId: string;
  points: number;
}

const EntryEntity = defineEntity({
  name: 'Entry',
  tableName: 'entries',
  properties: {
    orderId: p.uuid().primary(),
    reason: p.text().$type<Entry['reason']>().primary(),
    accountId: p.uuid(),
    points: p.integer(),
  },
});

export const entities = [EntryEntity];

/** The points of all accounts, within one transaction. */
export class Ledger {
  readonly #unit: UnitOfWork;

  constructor(unit: UnitOfWork) {
    this.#unit = unit;
  }

  /** An entry that is there already stays as it is. */
  async add(entry: Entry): Promise<void> {
    await this.#unit.em.upsert(EntryEntity, entry, { onConflictAction: 'ignore' });
  }

  find(orderId: string, reason: Entry['reason']): Promise<Entry | null> {
    return this.#unit.em.findOne(EntryEntity, { orderId, reason });
  }

  /** Nobody else can spend from it until this transaction ends. */
  async lockBalance(accountId: string): Promise<number> {
    const { db } = this.#unit;
    await db.run(sql`select pg_advisory_xact_lock(hashtextextended(${`loyalty ${accountId}`}, 0))`);

    const [balance = 0] = await readBalances(db, [accountId]);
    return balance;
  }

  async erase(accountId: string): Promise<void> {
    await this.#unit.em.nativeDelete(EntryEntity, { accountId });
  }
}

export async function readBalances(db: Queries, accountIds: readonly string[]): Promise<number[]> {
  const rows = await db.rows<Pick<Entry, 'accountId' | 'points'>>(sql`
    select account_id, sum(points)::int as points from loyalty.entries
    where account_id = ${anyOf(accountIds)}
    group by account_id
  `);
  return inOrderOf(accountIds, rows, (row) => row.accountId).map((row) => row?.points ?? 0);
}
