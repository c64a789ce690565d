/** Processes that the store finds by itself, or the URLs of those that an operator started. */
export type Runner = 'monolith' | 'supervised' | readonly string[];

/** Data on its way between two databases. */
export interface Move {
  /** The end of the move that does not hold the live data: the target, or once switched the source. */
  readonly other: string | null;
  /** While the data is fenced: the time, in ms since 1970, until which calls wait for it. */
  readonly pausedUntil?: number;
}

/** Where one module runs and keeps its data. It holds no credentials. */
export interface Placement {
  readonly runner: Runner;
  /** A second place kept ready during a switch, so that neither side of it drops a call. */
  readonly standby?: 'monolith' | 'supervised';
  /**
   * Null for the database that the settings name. Otherwise the name of a database on the same
   * server, or `host:port/name` of one elsewhere.
   */
  readonly database: string | null;
  readonly move?: Move;
}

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
