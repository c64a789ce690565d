import { type Queries, sql } from '../kernel/sql.ts';
import { TOPOLOGY_CHANNEL } from './record.ts';

/** `web` takes calls, `worker` relays events and handles inboxes, and `all` does both. */
export type Role = 'all' | 'web' | 'worker';

/** What a server process tells the others about itself. */
export interface ProcessReport {
  readonly id: string;
  /** The one module that it runs, or null for the monolith. */
  readonly module: string | null;
  readonly role: Role;
  readonly supervised: boolean;
  readonly url: string;
  /** The latest revision of the topology that it has carried out. */
  readonly revision: number;
  readonly draining: boolean;
  /** What keeps it from carrying out a later revision. */
  readonly problem: string | null;
  /** Why a process that it supervises does not start. */
  readonly childProblem: string | null;
}

export interface KnownProcess extends ProcessReport {
  /** False once it has missed three heartbeats. It may be dead, or only busy. */
  readonly responsive: boolean;
}

export const HEARTBEAT_MS = 2000;

export function listProcesses(db: Queries): Promise<KnownProcess[]> {
  return db.rows(sql`
    select id, module, role, supervised, url, revision, draining, problem, child_problem,
           seen_at > now() - ${3 * HEARTBEAT_MS}::float8 * interval '1 millisecond' as responsive
    from platform.processes
    where seen_at > now() - interval '1 minute'
    order by id
  `);
}

export async function reportProcess(db: Queries, report: ProcessReport): Promise<void> {
  const { id, module, role, supervised, url, revision, draining, problem, childProblem } = report;
  await db.run(sql`
    insert into platform.processes
      (id, module, role, supervised, url, revision, draining, problem, child_problem)
    values (${id}, ${module}, ${role}, ${supervised}, ${url}, ${revision}, ${draining}, ${problem},
            ${childProblem})
    on conflict (id) do update
    set revision = excluded.revision, draining = excluded.draining, problem = excluded.problem,
        child_problem = excluded.child_problem, seen_at = now()
  `);
}

/** Removes a process, and with it those that died long ago without saying so. */
export async function forgetProcess(db: Queries, id: string): Promise<void> {
  await db.run(
    sql`delete from platform.processes where id = ${id} or seen_at < now() - interval '1 hour'`,
  );
}

/** Empties the list. Those that are running enter it again with their next heartbeat. */
export async function forgetAllProcesses(db: Queries): Promise<void> {
  await db.run(sql`delete from platform.processes`);
}

/** Has every process read the list again now, instead of at its next poll. */
export async function announceProcesses(db: Queries): Promise<void> {
  await db.run(sql`select pg_notify(${TOPOLOGY_CHANNEL}, '')`);
}
