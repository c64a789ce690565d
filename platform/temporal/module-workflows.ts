import type { Environment } from '../settings/read-settings.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import type { TemporalClient } from './client.ts';
import type { ActivityScopes, WorkflowOptions } from './options.ts';
import { readTemporalSettings } from './settings.ts';
import type { TemporalWorker } from './worker.ts';
import type { WorkflowRequest, Workflows, WorkflowSet } from './workflows.ts';

/** Undefined unless the module declares workflows and the settings name a server. */
export function workflowsOf(
  { name, workflows }: { name: string; workflows?: WorkflowSet },
  { environment, telemetry }: { environment: Environment; telemetry: Telemetry },
  log: Logger,
): ModuleWorkflows | undefined {
  if (!workflows) return undefined;

  const settings = readTemporalSettings(environment, name);
  return settings && new ModuleWorkflows({ ...workflows, module: name, settings, telemetry, log });
}

/** One module's use of Temporal. Each half of the SDK is loaded when it is first needed. */
export class ModuleWorkflows implements Workflows {
  readonly #options: WorkflowOptions;
  #client: Promise<TemporalClient> | undefined;
  #worker: Promise<TemporalWorker> | undefined;

  constructor(options: WorkflowOptions) {
    this.#options = options;
  }

  async start(request: WorkflowRequest): Promise<boolean> {
    return (await this.#openClient()).start(request);
  }

  async signal(request: WorkflowRequest): Promise<boolean> {
    return (await this.#openClient()).signal(request);
  }

  /** Does not wait for the server. The worker joins it as soon as it can be reached. */
  async startWorker(scopes: ActivityScopes): Promise<void> {
    this.#worker ??= import('./worker.ts').then(
      ({ TemporalWorker }) => new TemporalWorker(this.#options, scopes),
    );
    await this.#worker;
  }

  /** Ends the worker and the connections. Either can be opened again. */
  async stop(): Promise<void> {
    const [worker, client] = [this.#worker, this.#client];
    this.#worker = undefined;
    this.#client = undefined;

    await (await worker)?.stop();
    await (await client)?.close();
  }

  #openClient(): Promise<TemporalClient> {
    return (this.#client ??= import('./client.ts').then(
      ({ TemporalClient }) => new TemporalClient(this.#options),
    ));
  }
}
