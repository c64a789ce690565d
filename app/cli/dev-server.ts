// The far end of a DevProcess. All that it imports is loaded before any file is saved.
import { on } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { clientTypesIn } from '#ops/generate/client-types.ts';
import {
  generateForClients,
  generateForServer,
  ignoreResolverTypes,
} from '#ops/generate/generate.ts';
import { GeneratedFiles } from '#ops/generate/generated-files.ts';
import { ownModulesOf } from '#ops/generate/own-modules.ts';
import { schemaFiles } from '#ops/schema/schema-files.ts';
import { provision } from '#platform/database/provision.ts';
import { requireNoStrayResolvers, subgraphOf } from '#platform/graphql/subgraph.ts';
import { messageOf } from '#platform/kernel/errors.ts';
import { storageOf } from '#platform/modules/description.ts';
import type { Project } from '#platform/project/project.ts';
import { Databases } from '#platform/runtime/databases.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { commerceModules } from '../modules.ts';
import { loadProject } from '../project.ts';
import '../public-api.ts';
import { startServer } from '../server.ts';
import { nextStopSignal } from './stop-signal.ts';

/** `loaded` holds the files that this process has loaded so far. */
export async function serveWhenTold(loaded: ReadonlySet<string>, demo?: boolean): Promise<void> {
  const orders = on(process, 'message');
  const ask = async <Order>(answer: string): Promise<Order> => {
    process.send?.(answer);
    return ((await orders.next()).value as [Order])[0];
  };

  process.channel?.ref();
  const firstOrder = ask<{ changed: string[] }>('listening');
  await warmUpUntil(firstOrder);

  const { changed } = await firstOrder;
  if (changed.some((file) => loaded.has(file))) return ask('stale');

  ignoreResolverTypes();
  const project = await loadProject();
  const files = new GeneratedFiles(project.root);
  await generateForServer(project, files);
  ownModulesOf(project).map(subgraphOf).forEach(requireNoStrayResolvers);
  await migrate(project);

  const { port = process.env.PORT } = await ask<{ port?: string }>('prepared');
  const stopRequested = nextStopSignal();
  const { modules, apollo } = project;
  const environment = { ...process.env, PORT: port };
  const server = await startServer({ environment, modules, apollo, demo });

  // A client that does not fit the schema is no reason to keep the store down.
  await generateForClients(project, files).catch((error) => console.error(messageOf(error)));
  process.send?.(server.url);

  await stopRequested;
  await server.stop();
}

/** Does a reload's costly steps once, which loads and compiles their code. */
async function warmUpUntil(order: Promise<unknown>): Promise<void> {
  for (const step of [() => schemaFiles(commerceModules), () => clientTypesIn(process.cwd())]) {
    if (await Promise.race([order, nextTurn()])) return;
    await Promise.try<unknown, []>(step).catch(() => undefined);
  }
}

/** Before the last server stops, so that it outlives a migration that fails. */
async function migrate(project: Project): Promise<void> {
  await using databases = new Databases(process.env, createLogger(process.env));
  await databases.claimOwnership();

  for (const storage of ownModulesOf(project).map(storageOf)) {
    const address = await databases.addressOf(storage.name);
    const { applied } = await provision(address, storage);
    if (applied.length > 0) console.log(`${storage.name}: applied ${applied.join(', ')}`);
  }
}
