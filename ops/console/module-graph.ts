import type { ModuleEndpoint } from '#platform/hosting/endpoint.ts';
import { within } from '#platform/kernel/deadline.ts';
import { messageOf } from '#platform/kernel/errors.ts';
import {
  type ModuleDescription,
  modulesCalledBy,
  modulesExtendedBy,
  modulesHeardBy,
} from '#platform/modules/description.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { processesOf } from '#platform/topology/routes.ts';
import { ANSWER_WITHIN_MS } from './dead-letters.ts';
import { recentTraffic } from './traffic-record.ts';
import type { Figures, LinkTraffic } from './traffic.ts';

type Link = Pick<LinkTraffic, 'from' | 'to' | 'kind'>;

const NO_TRAFFIC = { count: 0, refusals: 0, errors: 0, p50Ms: null, p95Ms: null };

/** The `ModuleGraph` of the schema. */
export async function readModuleGraph(runtime: Runtime): Promise<object> {
  const traffic = await recentTraffic(runtime.pool.db);

  function into(name: string): Figures | typeof NO_TRAFFIC {
    return traffic.modules.find(({ module }) => module === name) ?? NO_TRAFFIC;
  }

  function along({ from, to, kind }: Link): Figures | typeof NO_TRAFFIC {
    const isSame = (link: Link) => link.from === from && link.to === to && link.kind === kind;
    return traffic.links.find(isSame) ?? NO_TRAFFIC;
  }

  const modules = runtime.modules.map(async ({ name }) => ({
    name,
    ...placeOf(name, runtime),
    ...(await healthOf(runtime.registry.endpointOf(name))),
    traffic: into(name),
  }));
  const links = declaredLinks(runtime.modules).map((link) => ({
    ...link,
    kind: link.kind.toUpperCase(),
    traffic: along(link),
  }));

  return { requests: into('gateway'), modules: await Promise.all(modules), links };
}

/** A module that fulfils an extension point is called by the module that declares it. */
function declaredLinks(modules: readonly ModuleDescription[]): Link[] {
  const links = modules.flatMap((module) => {
    const { name } = module;
    return [
      ...modulesCalledBy(module).map((to): Link => ({ from: name, to, kind: 'call' })),
      ...modulesExtendedBy(module).map((from): Link => ({ from, to: name, kind: 'call' })),
      ...modulesHeardBy(module).map((from): Link => ({ from, to: name, kind: 'event' })),
    ];
  });

  // A module can listen for the events of one that this project leaves out.
  return links.filter(({ from }) => modules.some(({ name }) => name === from));
}

function placeOf(module: string, { topology }: Runtime): object {
  const { runner, database } = topology.placementOf(module);
  return {
    runner: typeof runner === 'string' ? runner.toUpperCase() : 'EXTERNAL',
    database,
    processes: processesOf(module, runner, topology.processes),
  };
}

/** Asking for no dead letters is the cheapest call that goes all the way to the module's tables. */
async function healthOf(endpoint: ModuleEndpoint): Promise<{ ready: boolean; problem?: string }> {
  try {
    await within(ANSWER_WITHIN_MS, endpoint.deadLetters(0));
    return { ready: true };
  } catch (error) {
    return { ready: false, problem: messageOf(error) };
  }
}
