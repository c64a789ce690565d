import type { DocumentNode } from 'graphql';
import type { Call } from '#platform/modules/call.ts';
import type { Platform } from '#platform/modules/host.ts';

/** What an executor needs of the process. */
export type Surroundings = Pick<Platform, 'directory' | 'telemetry' | 'log'>;

/** A query or mutation that has been validated against the API. */
export interface Operation {
  readonly document: DocumentNode;
  readonly operationName?: string | null;
  readonly variables?: Readonly<Record<string, unknown>> | null;
  readonly call: Call;
}
