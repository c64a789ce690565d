import { coalesce } from '../kernel/coalesce.ts';
import { OperatorError } from '../kernel/errors.ts';
import type { ModuleDescription, ProcessRole } from '../modules/description.ts';
import type { Logger } from '../telemetry/logger.ts';
import { needsReady, placementOf, type Topology } from '../topology/topology.ts';
import type { TopologyWatch } from '../topology/topology-watch.ts';
import type { ModuleEndpoint } from './endpoint.ts';
import type { ModuleHost } from './host.ts';

/** How long a host that has been switched away from stays open for the calls that it had begun. */
const LINGER_MS = 60_000;

export interface RegistryOptions {
  modules: readonly ModuleDescription[];
  /** The one module of a process that is not the monolith. */
  only: string | undefined;
  role: ProcessRole;
  topology: TopologyWatch;
  open: (module: ModuleDescription) => Promise<ModuleHost>;
  remote: (module: string) => ModuleEndpoint;
  log: Logger;
}

/** Says where each module runs now. It opens and retires the hosts here as the topology changes. */
export class ModuleRegistry implements AsyncDisposable {
  /** The hosts that take calls. A change replaces the map, so work that holds one can finish. */
  local: ReadonlyMap<string, ModuleHost> = new Map();

  readonly #options: RegistryOptions;
  readonly #open = new Map<string, ModuleHost>();
  readonly #lingering = new Map<ModuleHost, NodeJS.Timeout>();
  #followed: Topology | undefined;
  #closed = false;

  /** Carries out the current topology, and returns it. */
  readonly follow = coalesce(() => this.#follow());

  constructor(options: RegistryOptions) {
    this.#options = options;
  }

  /** Opens the hosts that are needed now, and from then on follows every change. */
  async start(): Promise<void> {
    const { topology, log } = this.#options;
    await this.follow();
    topology.onRead(() => {
      this.follow().catch((err: unknown) => log.error({ err }, 'Cannot follow the topology'));
    });
  }

  /** All of the project's, wherever they run. */
  get modules(): readonly ModuleDescription[] {
    return this.#options.modules;
  }

  /** Those on standby included. */
  get openHosts(): ReadonlyMap<string, ModuleHost> {
    return this.#open;
  }

  /** The module, if it runs in this process. */
  hostOf(module: string): ModuleHost | undefined {
    return this.local.get(module);
  }

  endpointOf(module: string): ModuleEndpoint {
    const host = this.local.get(module);
    if (host) return host;

    if (!this.has(module)) {
      throw new OperatorError(`This needs the ${module} module, which this store runs without.`);
    }
    return this.#options.remote(module);
  }

  /** Whether the project has the module, wherever it runs. */
  has(module: string): boolean {
    return this.#options.modules.some(({ name }) => name === module);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#closed = true;
    await this.follow();

    this.#lingering.forEach((timer) => clearTimeout(timer));
    await closeHosts([...this.#open.values(), ...this.#lingering.keys()]);
  }

  async #follow(): Promise<Topology> {
    const topology = this.#options.topology.current;
    if (this.#closed || topology.revision === this.#followed?.revision) return topology;

    await this.#openMissing(topology);
    this.#route(topology);

    for (const [name, host] of this.#open) {
      const works = this.#options.role.background && this.#isPlacedHere(topology, name);
      await (works ? host.startBackground() : host.stopBackground());

      if (this.#isNeeded(topology, name)) await host.database.pool.followData({ wait: false });
      else this.#retire(name, host);
    }
    return (this.#followed = topology);
  }

  async #openMissing(topology: Topology): Promise<void> {
    const { modules, open, role } = this.#options;
    const missing = modules.filter(
      ({ name }) => this.#isNeeded(topology, name) && !this.#open.has(name),
    );

    const opened: ModuleHost[] = [];
    try {
      for (const module of missing) opened.push(await open(module));

      // A module may call the others as it starts.
      this.#route(topology, opened);
      for (const host of opened) await host.start(role);
    } catch (error) {
      this.#route(topology);
      await closeHosts(opened);
      throw error;
    }
    for (const host of opened) this.#open.set(host.module.name, host);
  }

  #route(topology: Topology, starting: readonly ModuleHost[] = []): void {
    const here = [...this.#open.values(), ...starting].filter(
      ({ module: { name } }) => name === this.#options.only || this.#isPlacedHere(topology, name),
    );
    this.local = new Map(here.map((host) => [host.module.name, host]));
  }

  #retire(name: string, host: ModuleHost): void {
    const timer = setTimeout(() => {
      this.#lingering.delete(host);
      closeHosts([host]).catch((err: unknown) =>
        this.#options.log.warn({ err }, `Cannot close ${name}`),
      );
    }, LINGER_MS);

    this.#open.delete(name);
    this.#lingering.set(host, timer.unref());
  }

  #isNeeded(topology: Topology, module: string): boolean {
    const { only } = this.#options;
    return only ? module === only : needsReady(placementOf(topology, module), 'monolith');
  }

  #isPlacedHere(topology: Topology, module: string): boolean {
    const isInMonolith = placementOf(topology, module).runner === 'monolith';
    return this.#options.only ? !isInMonolith : isInMonolith;
  }
}

/** Background work may call any other host, so all of it ends before a database closes. */
async function closeHosts(hosts: readonly ModuleHost[]): Promise<void> {
  try {
    await Promise.all(hosts.map((host) => host.stop()));
  } finally {
    await Promise.all(hosts.map((host) => host.database.close()));
  }
}
