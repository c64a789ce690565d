import { z } from 'zod';
import { databaseIdentitySchema } from '../database/identity.ts';

const ownProcesses = z.enum(['monolith', 'supervised']);

/** Data on its way between two databases. */
const moveSchema = z.object({
  /** The end of the move that does not hold the live data: the target, or once switched the source. */
  other: z.string().nullable(),
  /** While the data is frozen: the time, in ms since 1970, until which calls wait for it. */
  pausedUntil: z.number().optional(),
});

export const placementSchema = z.object({
  /** Processes that the store finds by itself, or the URLs of those that an operator started. */
  runner: z.union([ownProcesses, z.array(z.string()).readonly()]),
  /** A second place kept ready during a switch, so that neither side of it drops a call. */
  standby: ownProcesses.optional(),
  /**
   * Null for the database that the settings name. Otherwise the name of a database on the same
   * server, or `host:port/name` of one elsewhere.
   */
  database: z.string().nullable(),
  move: moveSchema.optional(),
  /** The store that the placement is true of. Null for another store of which no more is known. */
  recordedIn: databaseIdentitySchema.nullish(),
  /** The id that this store left in the module's database when it adopted it. */
  adoption: z.string().optional(),
});

/** Where one module runs and keeps its data. It holds no credentials. */
export type Placement = Readonly<z.infer<typeof placementSchema>>;
export type Runner = Placement['runner'];

export interface Topology {
  /** Rises with every change. */
  readonly revision: number;
  readonly placements: Readonly<Record<string, Placement>>;
}

const AT_HOME: Placement = { runner: 'monolith', database: null };

export function placementOf({ placements }: Topology, module: string): Placement {
  return placements[module] ?? AT_HOME;
}

/** Whether processes of this kind must have the module ready. */
export function needsReady(placement: Placement, kind: 'monolith' | 'supervised'): boolean {
  return placement.runner === kind || placement.standby === kind;
}

export function isPaused({ move }: Placement): boolean {
  return move?.pausedUntil !== undefined && Date.now() < move.pausedUntil;
}
