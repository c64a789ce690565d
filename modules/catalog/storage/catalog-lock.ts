import { type Queries, sql } from 'seamline';

// A batch of an import reads, decides and writes many products with no row locks. It takes this
// lock alone, and every other change shares it. It is always the first lock of a transaction.

export async function lockForImport(db: Queries): Promise<void> {
  await db.run(sql`select pg_advisory_xact_lock(hashtext('seamline.catalog'))`);
}

export async function lockAgainstImports(db: Queries): Promise<void> {
  await db.run(sql`select pg_advisory_xact_lock_shared(hashtext('seamline.catalog'))`);
}
