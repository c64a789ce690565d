import { setTimeout as sleep } from 'node:timers/promises';
import { NativeConnection, Runtime, Worker } from '@temporalio/worker';
import { Unavailable } from '../kernel/errors.ts';
import { BackgroundLoop } from '../messaging/background-loop.ts';
import type { Logger } from '../telemetry/logger.ts';
import { aroundActivities } from './activities.ts';
import { bundleOf } from './bundle.ts';
import type { ActivityScopes, WorkflowOptions } from './options.ts';
import { sdkLogger } from './sdk-logger.ts';

/** As many as an inbox handles at once, since they share the module's connections. */
const CONCURRENT_ACTIVITIES = 32;

/** A workflow that has left the cache is rebuilt from its history, which is short. */
const CACHED_WORKFLOWS = 500;

/** How long a workflow waits for the process that ran it last, before another may take it. */
const STICKINESS_MS = 2000;

/** A worker reports its last results as it stops, which it cannot do while Temporal is down. */
const STOP_TIMEOUT_MS = 5000;

let isRuntimeInstalled = false;

/** Runs a module's workflows and activities until it is stopped, through any outage of Temporal. */
export class TemporalWorker {
  readonly #options: WorkflowOptions;
  readonly #scopes: ActivityScopes;
  readonly #loop: BackgroundLoop;
  readonly #stopped = Promise.withResolvers<undefined>();

  constructor(options: WorkflowOptions, scopes: ActivityScopes) {
    installRuntime(options.log);
    this.#options = options;
    this.#scopes = scopes;
    this.#loop = new BackgroundLoop(() => this.#serve(), options.log);
    this.#loop.start();
  }

  /** Takes no more tasks, and waits a while for those under way. Temporal repeats any that are left. */
  async stop(): Promise<void> {
    this.#stopped.resolve(undefined);
    await Promise.race([this.#loop.stop(), sleep(STOP_TIMEOUT_MS, undefined, { ref: false })]);
  }

  /** Once it has connected, the SDK itself reconnects. It ends early only on a fatal error. */
  async #serve(): Promise<void> {
    const { settings, file, activities, log } = this.#options;
    const workflowBundle = await bundleOf(file, log);

    const connection = await NativeConnection.connect(settings.connection).catch(
      (cause: unknown) => {
        throw new Unavailable('Temporal', { cause });
      },
    );

    try {
      const worker = await Worker.create({
        connection,
        namespace: settings.namespace,
        taskQueue: settings.taskQueue,
        workflowBundle,
        activities,
        interceptors: { activity: [aroundActivities(this.#options, this.#scopes)] },
        maxConcurrentActivityTaskExecutions: CONCURRENT_ACTIVITIES,
        maxCachedWorkflows: CACHED_WORKFLOWS,
        stickyQueueScheduleToStartTimeout: STICKINESS_MS,
      });
      log.info({ taskQueue: settings.taskQueue }, 'The Temporal worker is running');
      await worker.runUntil(this.#stopped.promise);
    } finally {
      await connection.close();
    }
  }
}

/** A process has one. It must leave signals alone: the server decides what stops, and in what order. */
function installRuntime(log: Logger): void {
  if (isRuntimeInstalled) return;

  isRuntimeInstalled = true;
  Runtime.install({
    logger: sdkLogger(log),
    shutdownSignals: [],
    telemetryOptions: { logging: { filter: { core: 'WARN', other: 'ERROR' }, forward: {} } },
  });
}
