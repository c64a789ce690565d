import { addAbortListener } from 'node:events';
import type { Authenticate } from '#platform/access/credentials.ts';
import { Budget, ClientGone } from '#platform/budget/budget.ts';
import { answerSizeIn } from '#platform/budget/limits.ts';
import { Client } from '#platform/context/client.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { AccessDenied } from '#platform/kernel/errors.ts';
import { newId } from '#platform/kernel/ids.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import type { Admitted } from '../admission/admission.ts';
import { errorsFor, Rejection } from '../admission/rejection.ts';
import type { Run } from '../apollo.ts';
import { ConcurrencyLimiter, overloaded, within } from '../limits/concurrency-limiter.ts';
import { requireWithinFixed } from '../limits/limits.ts';
import { quotaOf } from '../limits/rates.ts';
import type { GatewaySettings } from '../settings.ts';
import type { ChangeListener } from './fan-out.ts';
import { Groups } from './groups.ts';
import type { LiveQueries, LiveQuery } from './live-queries.ts';
import { hasAnswer, type Reading, Subscription } from './subscription.ts';

const MAX_READS_AT_ONCE = 16;
const REVOCATION_CHECK_MS = 1000;

export interface SubscriptionsOptions {
  settings: GatewaySettings;
  liveQueries: LiveQueries;
  authenticate: Authenticate;
  run: Run;
  log: Logger;
}

/** The subscriptions that are open in this process. */
export class Subscriptions implements ChangeListener {
  readonly #options: SubscriptionsOptions;
  readonly #all = new Set<Subscription>();
  readonly #byTopic = new Groups<Subscription>();
  readonly #byOwner = new Groups<Subscription>();
  /** Those of staff and partners, whose credentials can be revoked. */
  readonly #revocable = new Map<Subscription, Admitted['sender']>();
  readonly #revocationCheck = setInterval(() => this.#endRevoked(), REVOCATION_CHECK_MS).unref();
  /** Their own limiter, so that a change with many subscribers cannot crowd out requests. */
  readonly #reads = new ConcurrencyLimiter({ running: MAX_READS_AT_ONCE, waiting: Infinity });
  #isStopping = false;

  constructor(options: SubscriptionsOptions) {
    this.#options = options;
  }

  /** It hears of changes from before its first read, so none can fall between the two. */
  open(admitted: Admitted): Subscription {
    const { settings, liveQueries } = this.#options;
    const { owner } = quotaOf(admitted.caller, admitted.sender.address);

    if (this.#isStopping || this.#all.size >= settings.SEAMLINE_MAX_STREAMS) throw overloaded();
    if (settings.SEAMLINE_RATE_LIMIT) {
      requireWithinFixed('subscriptions', this.#byOwner.get(owner).size + 1);
    }

    const query = liveQueries.of(admitted);
    const subscription: Subscription = new Subscription(() =>
      this.#read(subscription, admitted, query),
    );

    this.#all.add(subscription);
    this.#byTopic.add(query.topic, subscription);
    this.#byOwner.add(owner, subscription);
    if (['staff', 'partner'].includes(admitted.caller.actor.kind)) {
      this.#revocable.set(subscription, admitted.sender);
    }

    subscription.closed.addEventListener('abort', () => {
      this.#all.delete(subscription);
      this.#byTopic.delete(query.topic, subscription);
      this.#byOwner.delete(owner, subscription);
      this.#revocable.delete(subscription);
    });
    return subscription;
  }

  onChange(topics: readonly string[]): void {
    for (const topic of topics) {
      for (const subscription of this.#byTopic.get(topic)) subscription.markStale();
    }
  }

  onGap(): void {
    for (const subscription of this.#all) subscription.markStale();
  }

  stop(): void {
    this.#isStopping = true;
    clearInterval(this.#revocationCheck);
    for (const subscription of this.#all) subscription.close();
  }

  /** Every read checks the credentials, so one read ends a stream that is idle. */
  #endRevoked(): void {
    const byCredentials = Map.groupBy(this.#revocable, ([, sender]) => sender.authorization);

    for (const [authorization, streams] of byCredentials) {
      this.#options.authenticate(authorization, newId()).catch((failure: unknown) => {
        if (!(failure instanceof AccessDenied)) return;
        for (const [subscription] of streams) subscription.markStale();
      });
    }
  }

  async #read(subscription: Subscription, admitted: Admitted, query: LiveQuery): Promise<Reading> {
    const { settings, log } = this.#options;
    const budget = new Budget(answerSizeIn(settings));
    const watch = addAbortListener(subscription.closed, () => budget.stop(new ClientGone()));

    try {
      return await this.#reads.run(async () => {
        if (subscription.closed.aborted) return { result: {} };

        const reading = this.#readAs(admitted, query, budget);
        return await within(settings.SEAMLINE_MAX_REQUEST_MS, budget, reading);
      }, budget);
    } catch (failure) {
      return { result: { errors: errorsFor(failure, admitted.sender.correlationId, log) } };
    } finally {
      watch[Symbol.dispose]();
    }
  }

  /** Credentials are checked again, and a new call remembers nothing that the last one read. */
  async #readAs(
    { sender, variables }: Admitted,
    { document }: LiveQuery,
    budget: Budget,
  ): Promise<Reading> {
    const { authenticate, run } = this.#options;
    const { authorization, correlationId } = sender;

    const { actor, expiresAt } = await authenticate(authorization, correlationId);
    const requestContext = new RequestContext(actor, correlationId, {
      client: new Client(sender.address),
      budget,
    });
    const result = await run(document, { operationName: undefined, variables, requestContext });

    if (hasAnswer(result) || result.errors) return { result, expiresAt };
    throw new Rejection('NOT_FOUND', 'There is nothing by that id that you may see.');
  }
}
