import { z } from 'zod';
import { type Queries, sql } from '../kernel/sql.ts';

/**
 * What a database shares with its physical standbys, under any host name and behind any pooler, and
 * with no copy: a restored dump and a database made from a template each have another.
 */
export const databaseIdentitySchema = z.object({
  cluster: z.string(),
  oid: z.number(),
  /** No part of the identity, since a database can be renamed. */
  name: z.string(),
});

export type DatabaseIdentity = z.infer<typeof databaseIdentitySchema>;

/** A database, and every database on its server. */
export interface Neighbourhood {
  readonly self: DatabaseIdentity;
  readonly all: readonly DatabaseIdentity[];
}

export async function neighbourhoodOf(db: Queries): Promise<Neighbourhood> {
  const rows = await db.rows<DatabaseIdentity & { isCurrent: boolean }>(sql`
    select system_identifier::text as cluster, oid, datname as name,
           datname = current_database() as is_current
    from pg_database, pg_control_system()
    order by is_current desc
  `);

  const all = rows.map(({ cluster, oid, name }) => ({ cluster, oid, name }));
  const [self] = all;
  if (!self) throw new Error('Expected pg_database to list the current database.');
  return { self, all };
}

export function isSameDatabase(one: DatabaseIdentity, other: DatabaseIdentity): boolean {
  return one.cluster === other.cluster && one.oid === other.oid;
}
