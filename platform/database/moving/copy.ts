import { pipeline } from 'node:stream/promises';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { sql } from '../../kernel/sql.ts';
import type { Link } from './link.ts';
import { bytesIn, namesOf, type Table } from './tables.ts';

/** On the slow side of what two cores manage, with indexes built and checksums compared. */
const BYTES_A_SECOND = 15_000_000;
const FIXED_SECONDS = 0.5;

export function estimatedCopySeconds(tables: readonly Table[]): number {
  return Math.ceil(FIXED_SECONDS + bytesIn(tables) / BYTES_A_SECOND);
}

/**
 * Replaces the target's rows, such as those that its migrations made, with the source's. Foreign
 * keys and triggers are held off, so that tables can come in any order and rows arrive unchanged.
 * They are written frozen, so that no vacuum rewrites the whole copy while the move goes on.
 */
export async function copyTables(
  source: Link,
  target: Link,
  schema: string,
  tables: readonly Table[],
): Promise<number> {
  const guards = await guardsOf(target, schema);
  let rows = 0;

  await target.client.query('begin');
  for (const { off } of guards) await target.client.query(off);
  await target.client.query(`truncate ${namesOf(tables)}`);

  for (const { name, columns } of tables) {
    const reading = source.client.query(copyTo(`copy ${name} (${columns}) to stdout`));
    const writing = target.client.query(copyFrom(`copy ${name} (${columns}) from stdin (freeze)`));
    await pipeline(reading, writing);
    rows += writing.rowCount;
  }

  for (const { on } of guards) await target.client.query(on);
  await target.client.query(`commit; analyze ${namesOf(tables)}`);
  return rows;
}

/** Neither COPY nor logical replication carries sequences. The source must be frozen. */
export async function copySequences(source: Link, target: Link, schema: string): Promise<void> {
  const used = await source.db.rows<{ name: string; value: bigint }>(sql`
    select format('%I.%I', schemaname, sequencename) as name, last_value as value
    from pg_sequences
    where schemaname = ${schema} and last_value is not null and sequencename <> 'migrations_id_seq'
  `);
  await target.db.run(sql`
    select setval(name::regclass, value)
    from unnest(${used.map(({ name }) => name)}::text[], ${used.map(({ value }) => value)}::bigint[])
      as used (name, value)
  `);
}

function guardsOf({ db }: Link, schema: string): Promise<{ off: string; on: string }[]> {
  return db.rows(sql`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as off,
           format('alter table %s add constraint %I %s',
                  conrelid::regclass, conname, pg_get_constraintdef(oid)) as on
    from pg_constraint
    where contype = 'f' and conparentid = 0 and connamespace = to_regnamespace(quote_ident(${schema}))
    union all
    select format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
           format('alter table %s enable trigger %I', tgrelid::regclass, tgname)
    from pg_trigger join pg_class on pg_class.oid = tgrelid
    where not tgisinternal and tgenabled = 'O' and relnamespace = to_regnamespace(quote_ident(${schema}))
  `);
}
