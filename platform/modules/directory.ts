import type { ExecutionResult } from 'graphql';
import type { ContractRequest } from '../contracts/request.ts';
import type { SubgraphRequest } from '../graphql/subgraph.ts';
import type { DeadLetter } from '../messaging/dead-letters.ts';
import type { Envelope } from '../messaging/envelope.ts';
import type { Call } from './call.ts';
import type { ModuleHost } from './host.ts';

/** Every way into a module, whether it runs in this process or in another. */
export interface ModuleEndpoint {
  callContract(request: ContractRequest, call: Call): Promise<unknown>;
  execute(request: SubgraphRequest, call: Call): Promise<ExecutionResult>;
  /** Puts events in its inbox. */
  deliver(events: readonly Envelope[]): Promise<void>;
  deadLetters(limit: number): Promise<DeadLetter[]>;
  replayDeadLetters(ids: readonly string[] | 'all'): Promise<number>;
}

export interface LocalHosts {
  /** The module, if it runs in this process. */
  hostOf(module: string): ModuleHost | undefined;
}

/** Says where each module runs now. */
export interface Directory extends LocalHosts {
  endpointOf(module: string): ModuleEndpoint;
  /** The hosts of this moment. Work that holds on to them can finish after a module has left. */
  readonly local: LocalHosts;
}
