import { type FormattedExecutionResult, OperationTypeNode } from 'graphql';
import type { Authenticate, Caller } from '#platform/access/credentials.ts';
import type { AllowanceLedger } from '#platform/allowances/ledger.ts';
import { Budget } from '#platform/budget/budget.ts';
import { answerSizeIn } from '#platform/budget/limits.ts';
import { inOneGo } from '#platform/budget/pace.ts';
import { itemsIn } from '#platform/budget/weight.ts';
import { Client } from '#platform/context/client.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import type { Run } from '../apollo.ts';
import type { Arrivals } from '../limits/arrivals.ts';
import { type ConcurrencyLimiter, within } from '../limits/concurrency-limiter.ts';
import { costOf } from '../limits/demand.ts';
import { requireWithin, requireWithinFixed } from '../limits/limits.ts';
import type { Rates } from '../limits/rates.ts';
import type { Safelist } from '../persisted/safelist.ts';
import type { GatewaySettings } from '../settings.ts';
import {
  chooseOperation,
  type Documents,
  type PreparedDocument,
  type PreparedOperation,
} from './documents.ts';
import { Rejection } from './rejection.ts';
import type { GraphQLRequest, Sender } from './request.ts';

export interface AdmissionOptions {
  settings: GatewaySettings;
  arrivals: Arrivals;
  limiter: ConcurrencyLimiter;
  authenticate: Authenticate;
  rates: Rates;
  allowances: AllowanceLedger;
  safelist: Safelist;
  documents: Documents;
  run: Run;
}

/** A request that has passed every check. */
export interface Admitted {
  readonly sender: Sender;
  readonly caller: Caller;
  readonly document: PreparedDocument;
  readonly operation: PreparedOperation;
  readonly variables: GraphQLRequest['variables'];
  /** The answer to a query or mutation. A subscription has none, and is left to its transport. */
  readonly result: FormattedExecutionResult | undefined;
}

/** The one way in for HTTP, WebSocket and server-sent events. The cheapest checks come first. */
export class Admission {
  readonly #options: AdmissionOptions;

  constructor(options: AdmissionOptions) {
    this.#options = options;
  }

  /** The transport holds it, to stop it when the client goes. */
  newBudget(): Budget {
    return new Budget(answerSizeIn(this.#options.settings));
  }

  /** Work that has been stopped keeps its place in the limiter until it ends, so it cannot pile up. */
  admitAndExecute(request: GraphQLRequest, sender: Sender, budget: Budget): Promise<Admitted> {
    const { settings, arrivals, limiter } = this.#options;
    const work = limiter.run(async () => {
      await arrivals.giveWay();
      budget.requireRunning();
      return this.#checkAndRun(request, sender, budget);
    }, budget);
    return within(settings.SEAMLINE_MAX_REQUEST_MS, budget, work);
  }

  /** Finds who is calling and counts the request. Bad credentials count against the address. */
  async identify({ authorization, address, correlationId }: Sender): Promise<Caller> {
    const { authenticate, rates } = this.#options;

    let caller: Caller | undefined;
    try {
      caller = await authenticate(authorization, correlationId);
      return caller;
    } finally {
      if (rates.enabled) await rates.countRequest(caller, address);
    }
  }

  async #checkAndRun(request: GraphQLRequest, sender: Sender, budget: Budget): Promise<Admitted> {
    const { settings, allowances, safelist, documents, run } = this.#options;
    const { variables } = request;

    const caller = await this.identify(sender);
    const permitted = await safelist.permit(request, caller.actor, sender);
    const document = await inOneGo(() => documents.prepare(permitted.text));
    const operation = chooseOperation(document, request.operationName);
    const type = operation.node.operation;

    if (sender.readOnly && type === OperationTypeNode.MUTATION) {
      throw new Rejection('METHOD_NOT_ALLOWED', 'A mutation must be sent by POST.');
    }
    requireWithinFixed('items', itemsIn(variables));
    requireWithin('cost', costOf(operation.demand, variables), settings.SEAMLINE_MAX_COST);

    const requestContext = new RequestContext(caller.actor, sender.correlationId, {
      mayUseReplica: type === OperationTypeNode.QUERY,
      client: new Client(sender.address),
      budget,
    });
    if (type === OperationTypeNode.MUTATION) {
      await allowances.admit(operation.demand.mutations, requestContext);
    }
    permitted.onAdmitted?.();

    const result =
      type === OperationTypeNode.SUBSCRIPTION
        ? undefined
        : await run(document, { operationName: request.operationName, variables, requestContext });
    return { sender, caller, document, operation, variables, result };
  }
}
