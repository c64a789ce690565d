import { OperatorError } from '../../kernel/errors.ts';
import { sql } from '../../kernel/sql.ts';
import type { Link } from './link.ts';
import type { Table } from './tables.ts';

/** One end of a comparison. With `since`, only rows written from that transaction on are summed. */
export interface Side {
  readonly link: Link;
  readonly since?: string;
}

interface Digest {
  readonly rows: string;
  readonly checksum: string;
}

/**
 * Holds the link to the data as it is now, until it commits. Returns the first transaction that it
 * cannot see.
 */
export async function holdSnapshot({ client, db }: Link): Promise<string> {
  await client.query('begin isolation level repeatable read read only');
  const snapshot = await db.first<{ next: string }>(
    sql`select pg_snapshot_xmax(pg_current_snapshot())::xid::text as next`,
  );
  return String(snapshot?.next);
}

/** Compares the count and the checksum of every table, and returns the number of rows. */
export async function compareTables(
  source: Side,
  target: Side,
  tables: readonly Table[],
): Promise<number> {
  let rows = 0;

  for (const table of tables) {
    const [ours, theirs] = await Promise.all([digestOf(source, table), digestOf(target, table)]);
    if (ours.rows !== theirs.rows || ours.checksum !== theirs.checksum) {
      throw new OperatorError(
        `The copy of ${table.name} differs: it has ${describe(theirs)}, the source ${describe(ours)}.`,
      );
    }
    rows += Number(ours.rows);
  }
  return rows;
}

/** A sum needs no order, so the table is read once and never sorted. */
async function digestOf({ link, since }: Side, { name, columns }: Table): Promise<Digest> {
  const isSummed = since ? 'age(xmin) between 0 and (select age($1::xid))' : 'true';
  const { rows } = await link.client.query<Digest>(
    `select count(*) as rows,
            coalesce(sum(hashtextextended(row(${columns})::text, 0)) filter (where ${isSummed}), 0) as checksum
     from only ${name}`,
    since ? [since] : [],
  );
  return rows[0] as Digest;
}

function describe({ rows, checksum }: Digest): string {
  return `${rows} rows with checksum ${checksum}`;
}
