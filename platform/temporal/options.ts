import type { Logger } from '../telemetry/logger.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import type { TemporalSettings } from './settings.ts';
import type { WorkflowSet } from './workflows.ts';

export interface WorkflowOptions extends WorkflowSet {
  readonly module: string;
  readonly settings: TemporalSettings;
  readonly telemetry: Telemetry;
  readonly log: Logger;
}

/** Makes the scope in which an activity runs. */
export type ActivityScopes = (correlationId: string | undefined) => unknown;
