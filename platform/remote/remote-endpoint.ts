import {
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  print,
} from 'graphql';
import type { ContractRequest } from '../contracts/request.ts';
import type { SubgraphRequest } from '../graphql/subgraph.ts';
import type { DeadLetter } from '../messaging/dead-letters.ts';
import type { Envelope } from '../messaging/envelope.ts';
import type { Call } from '../modules/call.ts';
import type { ModuleEndpoint } from '../modules/directory.ts';
import type { Route } from './protocol.ts';
import type { Transport } from './transport.ts';

const printed = new WeakMap<DocumentNode, string>();

/** Any module that runs in another process. */
export class RemoteEndpoint implements ModuleEndpoint {
  readonly #module: string;
  readonly #transport: Transport;

  constructor(module: string, transport: Transport) {
    this.#module = module;
    this.#transport = transport;
  }

  /** Every operation of a contract is a read or has an idempotency key, so it can be sent again. */
  callContract(request: ContractRequest, call: Call): Promise<unknown> {
    return this.#ask('contract', request, call);
  }

  async execute(
    { document, variables, operationName }: SubgraphRequest,
    call: Call,
  ): Promise<ExecutionResult> {
    const { data, errors } = (await this.#transport.send(this.#module, {
      route: 'subgraph',
      body: { query: textOf(document), variables, operationName },
      call,
      repeatable: getOperationAST(document, operationName)?.operation === OperationTypeNode.QUERY,
    })) as FormattedExecutionResult;
    if (!errors) return { data };

    return {
      data,
      errors: errors.map(
        ({ message, path, extensions }) => new GraphQLError(message, { path, extensions }),
      ),
    };
  }

  async deliver(events: readonly Envelope[]): Promise<void> {
    await this.#ask('inbox', { events });
  }

  deadLetters(limit: number): Promise<DeadLetter[]> {
    return this.#ask('dead-letters', { limit });
  }

  replayDeadLetters(ids: readonly string[] | 'all'): Promise<number> {
    return this.#ask('dead-letters/replay', { ids });
  }

  async #ask<Result>(route: Route, body: unknown, call?: Call): Promise<Result> {
    const answer = await this.#transport.send(this.#module, {
      route,
      body,
      call,
      repeatable: true,
    });
    return (answer as { result: Result }).result;
  }
}

function textOf(document: DocumentNode): string {
  let text = printed.get(document);
  if (text === undefined) {
    text = print(document);
    printed.set(document, text);
  }
  return text;
}
