import { type Queries, sql, type UnitOfWork } from 'seamline';
import { lockAgainstImports } from './catalog-lock.ts';
import { IS_OUTDATED, writeListings } from './listings.ts';
import { readAggregates } from './product-reads.ts';

/** A batch holds its products against staff, and the process's thread, for a moment only. */
const BATCH = { products: 200, variants: 4000 };

export async function hasOutdatedListings(db: Queries): Promise<boolean> {
  const row = await db.first(sql`
    select from catalog.listings l where ${IS_OUTDATED} order by l.product_id limit 1
  `);
  return row !== undefined;
}

export class OutdatedListings {
  readonly #db: Queries;

  constructor({ db }: UnitOfWork) {
    this.#db = db;
  }

  /** Writes some of them anew, and returns how many. It passes over a product that is being changed. */
  async updateBatch(): Promise<number> {
    const db = this.#db;
    await lockAgainstImports(db);

    const batch = await db.rows<{ id: string }>(sql`
      with locked as materialized (
        select p.id from catalog.listings l join catalog.products p on p.id = l.product_id
        where ${IS_OUTDATED}
        order by l.product_id
        limit ${BATCH.products}
        for no key update of p skip locked
      ), counted as (
        select id, (select count(*) from catalog.variants where product_id = locked.id) as variants
        from locked
      )
      select id
      from (select id, sum(variants) over (order by id) - variants as before from counted) placed
      where before < ${BATCH.variants}
    `);
    if (batch.length === 0) return 0;

    const ids = batch.map(({ id }) => id);
    await writeListings(db, await readAggregates(db, ids));
    return ids.length;
  }
}
