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

/** Says where each module runs now. */
export interface Directory {
  endpointOf(module: string): ModuleEndpoint;
  /** The module, if it runs in this process. */
  hostOf(module: string): ModuleHost | undefined;
}
