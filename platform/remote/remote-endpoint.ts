import {
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  print,
} from 'graphql';
import type { Budget } from '../budget/budget.ts';
import { isBudgetLimit, overBudget } from '../budget/limits.ts';
import type { RequestContext } from '../context/request-context.ts';
import type { ContractRequest } from '../contracts/request.ts';
import type { SubgraphRequest } from '../graphql/subgraph.ts';
import type { ModuleEndpoint } from '../hosting/endpoint.ts';
import type { DeadLetter } from '../messaging/dead-letters.ts';
import type { Envelope } from '../messaging/envelope.ts';
import { type Route, spendingSchema } from './protocol.ts';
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
  callContract(request: ContractRequest, requestContext: RequestContext): Promise<unknown> {
    return this.#ask('contract', request, requestContext);
  }

  async execute(
    { document, variables, operationName }: SubgraphRequest,
    requestContext: RequestContext,
  ): Promise<ExecutionResult> {
    const answer = (await this.#transport.send(this.#module, {
      route: 'subgraph',
      body: { query: textOf(document), variables, operationName },
      requestContext,
      repeatable: getOperationAST(document, operationName)?.operation === OperationTypeNode.QUERY,
    })) as FormattedExecutionResult;
    if (requestContext.budget) chargeFor(answer, requestContext.budget);

    const { data, errors } = answer;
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

  async #ask<Result>(
    route: Route,
    body: unknown,
    requestContext?: RequestContext,
  ): Promise<Result> {
    const answer = await this.#transport.send(this.#module, {
      route,
      body,
      requestContext,
      repeatable: true,
    });
    return (answer as { result: Result }).result;
  }
}

/** Counts what the module has counted, and stops if it did. The planner then gets nothing to merge. */
function chargeFor({ errors, extensions }: FormattedExecutionResult, budget: Budget): void {
  const spending = extensions && spendingSchema.safeParse(extensions).data;
  if (spending) {
    const { spent, bytesRead, tookEffect } = spending;
    for (const mutation of tookEffect) budget.noteEffect(mutation);
    budget.fetched.add(spent);
    // What it has read and then sent was counted here as it arrived.
    budget.noteRead(Math.max(0, bytesRead - spent.bytes));
  }

  const limit = errors?.[0]?.extensions?.limit;
  if (isBudgetLimit(limit)) budget.stop(overBudget(limit, budget.limits));
  if (!budget.allows(budget.fetched)) budget.requireRunning();
}

function textOf(document: DocumentNode): string {
  let text = printed.get(document);
  if (text === undefined) {
    text = print(document);
    printed.set(document, text);
  }
  return text;
}
