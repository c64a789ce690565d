import type { ApolloServerPlugin } from '@apollo/server';
import type { Authenticate } from '#platform/access/credentials.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import { Admission } from './admission/admission.ts';
import { Documents } from './admission/documents.ts';
import { createApolloServer, runOn } from './apollo.ts';
import type { Executor } from './execution/executor.ts';
import { Arrivals } from './limits/arrivals.ts';
import { ConcurrencyLimiter } from './limits/concurrency-limiter.ts';
import { Rates } from './limits/rates.ts';
import { Safelist } from './persisted/safelist.ts';
import { TrustedDocuments } from './persisted/trusted-documents.ts';
import { type GatewaySettings, readGatewaySettings } from './settings.ts';
import { sharedFanOut, sharedQueries } from './shared-state.ts';
import { LiveQueries } from './subscriptions/live-queries.ts';
import { Subscriptions } from './subscriptions/subscriptions.ts';

const PATIENCE_MS = 5000;

export interface GatewayOptions {
  runtime: Runtime;
  executor: Executor;
  authenticate: Authenticate;
  plugins?: readonly ApolloServerPlugin[];
}

/** What the transports share. */
export interface Pipeline extends AsyncDisposable {
  readonly settings: GatewaySettings;
  readonly arrivals: Arrivals;
  readonly limiter: ConcurrencyLimiter;
  readonly admission: Admission;
  readonly subscriptions: Subscriptions;
  readonly executor: Executor;
  readonly log: Logger;
}

export async function openPipeline(options: GatewayOptions): Promise<Pipeline> {
  const { runtime, executor, authenticate, plugins = [] } = options;
  const { modules, environment, pool, notifications, allowances, redis, log } = runtime;
  const settings = readGatewaySettings(environment);

  const automatic = sharedQueries(redis);
  const fanOut = sharedFanOut(redis, notifications);

  await using opened = new AsyncDisposableStack();
  const documents = new Documents(executor.schema);
  const apollo = createApolloServer(executor, documents, plugins, log);
  await apollo.start();
  opened.defer(() => apollo.stop());
  const run = runOn(apollo);

  const trusted = opened.adopt(new TrustedDocuments(pool.db, log), (each) => each.stop());
  await trusted.start(notifications);

  const arrivals = new Arrivals();
  const limiter = new ConcurrencyLimiter({
    running: settings.SEAMLINE_MAX_RUNNING,
    waiting: settings.SEAMLINE_MAX_WAITING,
    patienceMs: PATIENCE_MS,
  });
  const rates = new Rates(settings, allowances.counter);
  const safelist = new Safelist({ settings, trusted, automatic, log });
  const admission = new Admission({
    settings,
    arrivals,
    limiter,
    authenticate,
    rates,
    allowances,
    safelist,
    documents,
    run,
  });

  const liveQueries = new LiveQueries(modules, executor.schema, documents);
  const subscriptions = new Subscriptions({ settings, liveQueries, authenticate, run, log });
  await fanOut.listen(subscriptions);

  const running = opened.move();
  return {
    settings,
    arrivals,
    limiter,
    admission,
    subscriptions,
    executor,
    log,
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
