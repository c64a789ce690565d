import type { ExecutionResult } from 'graphql';
import type { RequestContext } from '../context/request-context.ts';
import type { ContractEndpoint } from '../contracts/client.ts';
import type { SubgraphRequest } from '../graphql/subgraph.ts';
import type { DeadLetter } from '../messaging/dead-letters.ts';
import type { Envelope } from '../messaging/envelope.ts';

/** Every way into a module, whether it runs in this process or in another. */
export interface ModuleEndpoint extends ContractEndpoint {
  execute(request: SubgraphRequest, requestContext: RequestContext): Promise<ExecutionResult>;
  /** Puts events in its inbox. */
  deliver(events: readonly Envelope[]): Promise<void>;
  deadLetters(limit: number): Promise<DeadLetter[]>;
  replayDeadLetters(ids: readonly string[] | 'all'): Promise<number>;
}
