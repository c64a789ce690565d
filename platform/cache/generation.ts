import { identifier, type Queries, sql } from '../kernel/sql.ts';

/**
 * Makes all that the module has cached unreachable, if and when the transaction commits. Redis plays
 * no part, so this cannot be missed. It locks one row, so it must be the transaction's last statement.
 *
 * A generation is random and not counted, so that none comes round again after a restore.
 */
export async function invalidateCache(db: Queries, module: string): Promise<void> {
  await db.run(sql`
    insert into ${identifier(module, 'cache_generation')} (id, generation)
    values (1, gen_random_uuid())
    on conflict (id) do update set generation = excluded.generation
  `);
}

/** Undefined until the module's first write. */
export async function readGeneration(db: Queries, module: string): Promise<string | undefined> {
  const row = await db.first<{ generation: string }>(
    sql`select generation from ${identifier(module, 'cache_generation')}`,
  );
  return row?.generation;
}
