import { z } from 'zod';
import type { DatabaseIdentity } from '../database/identity.ts';
import { parseStored } from '../database/stored-json.ts';
import { OperatorError } from '../kernel/errors.ts';
import { json, type Queries, sql } from '../kernel/sql.ts';
import { type Placement, placementSchema, type Topology } from './topology.ts';

/** Notified whenever the topology or the set of processes changes. */
export const TOPOLOGY_CHANNEL = 'seamline_topology';

const storedTopology = z.object({
  revision: z.int(),
  placements: z.record(z.string(), placementSchema),
});

export async function readTopology(db: Queries): Promise<Topology> {
  const found = await db.first(sql`select revision, placements from platform.topology`);
  if (!found) throw new OperatorError('The table platform.topology has lost its row.');
  return parseStored(storedTopology, found, 'platform.topology');
}

/** Like `readTopology`, in a database that may not have been migrated yet. */
export async function readTopologyIfAny(db: Queries): Promise<Topology> {
  const exists = await db.first(sql`select 1 where to_regclass('platform.topology') is not null`);
  return exists ? readTopology(db) : { revision: 0, placements: {} };
}

/** Changes one placement, unless the record has changed since `known` was read. */
export async function recordPlacement(
  db: Queries,
  known: Topology,
  module: string,
  placement: Placement,
): Promise<Topology> {
  const changed = await db.first(sql`
    with changed as (
      update platform.topology
      set revision = revision + 1, placements = placements || ${json({ [module]: placement })}
      where revision = ${known.revision}
      returning revision, placements
    )
    select revision, placements from changed, pg_notify(${TOPOLOGY_CHANNEL}, '')
  `);
  if (!changed) throw new OperatorError('Something else changed the topology. Run this again.');
  return parseStored(storedTopology, changed, 'platform.topology');
}

/** Says which store a placement is true of. No process has anything to follow, so the revision stays. */
export async function recordOrigin(
  db: Queries,
  module: string,
  recordedIn: DatabaseIdentity | null,
): Promise<void> {
  await db.run(sql`
    update platform.topology
    set placements = jsonb_set(placements, ${[module, 'recordedIn']}, ${json(recordedIn)})
  `);
}
