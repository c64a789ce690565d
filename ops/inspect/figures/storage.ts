import type { DatabaseAddress } from '#platform/database/addresses.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { Databases } from '#platform/runtime/databases.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import type { Finding } from '../findings.ts';
import { type Connections, connectionsOf, tooFewConnections } from './connections.ts';
import { foreignKeysAcross, sharedTables, tablesIn } from './tables.ts';

/** What the databases say about the modules. */
export interface StorageFigures {
  readonly tables: readonly string[];
  readonly connections: readonly Connections[];
  readonly findings: readonly Finding[];
}

/** Reads the catalog of each database that holds a module. It changes nothing in them. */
export async function readStorage(
  modules: readonly string[],
  environment: Environment,
): Promise<StorageFigures> {
  await using databases = new Databases(environment, createLogger(environment));

  const homes = new Map<string, { address: DatabaseAddress; residents: string[] }>();
  for (const module of modules) {
    const address = await databases.addressOf(module);
    const { host, pathname } = new URL(address.directUrl);
    const home = homes.get(host + pathname) ?? { address, residents: [] };
    home.residents.push(module);
    homes.set(host + pathname, home);
  }

  const parts = await Promise.all(
    [...homes.values()].map(({ address, residents }) =>
      readDatabase(address, residents, databases.settings.connectionBudget),
    ),
  );
  const byServer = new Map(
    parts.flatMap((part) => part.connections).map((each) => [each.server, each]),
  );

  return {
    tables: parts.flatMap((part) => part.tables),
    connections: [...byServer.values()],
    findings: parts.flatMap((part) => part.findings),
  };
}

function readDatabase(
  address: DatabaseAddress,
  modules: readonly string[],
  budget: number,
): Promise<StorageFigures> {
  return withConnection(address.directUrl, async (db) => {
    const connections = await connectionsOf(db, new URL(address.directUrl).host, budget);
    const isPooled = address.url !== address.directUrl;

    return {
      tables: await tablesIn(db, modules),
      connections: [connections],
      findings: [
        ...(await sharedTables(db, address, modules)),
        ...(await foreignKeysAcross(db, modules)),
        // Behind a pooler, the pooler's own size is what the server must allow.
        ...(isPooled ? [] : tooFewConnections(connections, modules)),
      ],
    };
  });
}
