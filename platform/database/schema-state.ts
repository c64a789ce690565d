import pg from 'pg';
import { type Queries, sql } from '../kernel/sql.ts';

/**
 * `fenced` is a copy that data has left or is leaving, and `incoming` one that it is moving into.
 * Neither is migrated, and their role is granted nothing.
 */
export type SchemaState = 'absent' | 'live' | 'fenced' | 'incoming';

/** The state is the schema's comment, so it changes in one transaction with the grants. */
const MARKS = { fenced: 'seamline: fenced', incoming: 'seamline: incoming' };

export async function schemaState(db: Queries, schema: string): Promise<SchemaState> {
  const found = await db.first<{ mark: string | null }>(
    sql`select obj_description(oid, 'pg_namespace') as mark from pg_namespace where nspname = ${schema}`,
  );
  if (!found) return 'absent';
  if (found.mark === MARKS.fenced) return 'fenced';
  return found.mark === MARKS.incoming ? 'incoming' : 'live';
}

/** The statement that puts a schema in `state`. */
export function markAs(schema: string, state: Exclude<SchemaState, 'absent'>): string {
  const mark = state === 'live' ? 'null' : pg.escapeLiteral(MARKS[state]);
  return `comment on schema ${pg.escapeIdentifier(schema)} is ${mark}`;
}
