import { connectionsFor, poolSize, readDatabaseSettings } from '#platform/database/addresses.ts';
import { sharingPoolsOf } from '#platform/modules/description.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import type { Role } from '#platform/topology/processes.ts';
import { needsReady, placementOf, type Topology } from '#platform/topology/topology.ts';
import { SupervisedProcess } from './supervised-process.ts';

/** Runs a process beside the monolith for each module that was extracted with no URL. */
export class Supervisor implements AsyncDisposable {
  readonly #runtime: Runtime;
  readonly #role: Role;
  readonly #running = new Map<string, SupervisedProcess>();
  readonly #stopping = new Set<Promise<void>>();
  #closed = false;

  constructor(runtime: Runtime, role: Role) {
    this.#runtime = runtime;
    this.#role = role;
  }

  /** Starts and stops processes, and waits for those that are starting. Says why, if one could not. */
  async follow(topology: Topology): Promise<string | undefined> {
    if (this.#closed) return undefined;

    for (const { name } of this.#runtime.modules) {
      if (!needsReady(placementOf(topology, name), 'supervised')) this.#stop(name);
      else if (!this.#running.has(name)) this.#running.set(name, this.#start(name));
    }

    const problems = await Promise.all([...this.#running.values()].map((child) => child.started));
    return problems.find((problem) => problem !== undefined);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#closed = true;
    for (const module of [...this.#running.keys()]) this.#stop(module);
    await Promise.all(this.#stopping);
  }

  #start(module: string): SupervisedProcess {
    return new SupervisedProcess(
      ['--module', module, '--role', this.#role, '--supervised'],
      this.#childSettings(),
      this.#runtime.log.child({ module }),
    );
  }

  #stop(module: string): void {
    const stopped = this.#running.get(module)?.stop();
    if (!stopped) return;

    this.#running.delete(module);
    this.#stopping.add(stopped);
    void stopped.then(() => this.#stopping.delete(stopped));
  }

  /** This process's settings, with a port of its own and pools of the size that they have here. */
  #childSettings(): Environment {
    const { environment, modules } = this.#runtime;
    const { connectionBudget } = readDatabaseSettings(environment);
    const size = poolSize(connectionBudget, sharingPoolsOf(modules));

    return {
      ...environment,
      PORT: '0',
      SEAMLINE_INTERNAL_URL: undefined,
      SEAMLINE_DRAIN_SECONDS: '0',
      SEAMLINE_DATABASE_CONNECTIONS: String(connectionsFor(2, size)),
    };
  }
}
