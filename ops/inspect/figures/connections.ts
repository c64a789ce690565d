import { type Queries, sql } from '#platform/kernel/sql.ts';
import type { Finding } from '../findings.ts';

/** The connection budget of a process, against what one PostgreSQL server allows. */
export interface Connections {
  /** Its host and port. */
  readonly server: string;
  readonly budget: number;
  readonly maxConnections: number;
  /** Kept for superusers, and so out of the modules' reach. */
  readonly reserved: number;
  readonly inUse: number;
  /** How many processes can use their whole budget at once. */
  readonly processesThatFit: number;
}

export async function connectionsOf(
  db: Queries,
  server: string,
  budget: number,
): Promise<Connections> {
  const limits = await db.first<Pick<Connections, 'maxConnections' | 'reserved' | 'inUse'>>(sql`
    select current_setting('max_connections')::int as max_connections,
           current_setting('superuser_reserved_connections')::int
             + coalesce(current_setting('reserved_connections', true)::int, 0) as reserved,
           (select sum(numbackends)::int from pg_stat_database) as in_use
  `);
  if (!limits) throw new Error('Expected PostgreSQL to report its connection limits.');

  const processesThatFit = Math.floor((limits.maxConnections - limits.reserved) / budget);
  return { server, budget, ...limits, processesThatFit };
}

/** An extracted module is a second process, with a budget of its own. */
export function tooFewConnections(connections: Connections, modules: readonly string[]): Finding[] {
  const { server, budget, maxConnections, reserved, processesThatFit } = connections;
  if (processesThatFit >= 2) return [];

  const problem = `Two processes may open ${2 * budget} connections, and ${server} allows ${maxConnections - reserved}.`;
  return [{ kind: 'connection-budget', modules, problem }];
}
