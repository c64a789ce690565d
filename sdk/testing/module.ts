import { randomBytes, randomUUID } from 'node:crypto';
import { parse } from 'graphql';
import { AllowanceLedger } from '#platform/allowances/ledger.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { contractClient, type ContractRouter } from '#platform/contracts/client.ts';
import { ModuleDatabase } from '#platform/database/module-database.ts';
import { provision } from '#platform/database/provision.ts';
import { ModuleHost } from '#platform/hosting/host.ts';
import { type Actor, GUEST, SYSTEM } from '#platform/kernel/actor.ts';
import type { Contract, ContractClient } from '#platform/kernel/contract.ts';
import type { Message } from '#platform/kernel/message.ts';
import type { Envelope } from '#platform/messaging/envelope.ts';
import { type ModuleDescription, storageOf } from '#platform/modules/description.ts';
import { type Config, CONFIG_FILE, parseConfig } from '#platform/project/config.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { readStoreSettings } from '#platform/settings/store-settings.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { NO_TELEMETRY } from '#platform/telemetry/telemetry.ts';
import { clientOver, type TestClient, type Unchecked } from './clients.ts';
import { createDatabase, type TestDatabase } from './database.ts';
import { doubleEndpoints, type Doubles } from './doubles.ts';
import { testSettings } from './settings.ts';

const POOL_SIZE = 4;

export interface ModuleOptions {
  /**
   * They answer for the contracts that the module requires, and are held to those contracts. A read
   * with no double finds nothing, and a command with none fails.
   */
  doubles?: Doubles;
  /** The custom fields and providers that the module sees. It has none otherwise. */
  config?: Config;
  /** Its settings. It reads none from the process's environment. */
  env?: Environment;
}

/** Sends GraphQL to the module's own subgraph. */
export interface SubgraphClient extends TestClient {
  /** The fields that the module adds to an entity, asked for as the gateway would. */
  entity<Data = Unchecked>(type: string, id: string, selection: string): Promise<Data>;
}

type SignedIn = SubgraphClient & { readonly id: string };

export interface TestModule extends AsyncDisposable {
  readonly guest: SubgraphClient;
  readonly staff: SignedIn;
  newCustomer(): SignedIn;
  /** A client of the contract that it provides, as another module would have. */
  contract<Of extends Contract>(contract: Of): ContractClient<Of>;
  /** Puts another module's event, made with `Event.of(data)`, in its inbox. */
  deliver(event: Message): Promise<void>;
  /** The events that have left its outbox so far. */
  readonly published: readonly Envelope[];
  readonly database: TestDatabase;
  /** Stops the module and drops its database. */
  stop(): Promise<void>;
}

/** One module alone, on a new database that holds only its schema. */
export async function startModule(
  description: ModuleDescription,
  { doubles = {}, config, env }: ModuleOptions = {},
): Promise<TestModule> {
  const module = config ? configured(description, config) : description;
  const endpoints = doubleEndpoints(module, doubles);
  const registry: ContractRouter = {
    endpointOf(name) {
      const endpoint = endpoints.get(name);
      if (!endpoint) throw new Error(`${module.name} does not require ${name}.`);
      return endpoint;
    },
  };

  await using opened = new AsyncDisposableStack();
  const database = opened.adopt(await createDatabase(), (made) => made.drop());
  const published: Envelope[] = [];

  const host = await openHost(module, database, env, registry, published);
  opened.defer(() => host.database.close());
  opened.defer(() => host.stop());
  endpoints.set(module.name, host);
  await host.start({ background: true, serving: true });
  await host.messaging.start();

  function signedIn(kind: 'staff' | 'customer'): SignedIn {
    const id = randomUUID();
    return { ...subgraphClient(host, { kind, accountId: id }), id };
  }

  const running = opened.move();
  const stop = (): Promise<void> => running.disposeAsync();
  return {
    guest: subgraphClient(host, GUEST),
    staff: signedIn('staff'),
    newCustomer: () => signedIn('customer'),
    contract: (contract) => contractClient(contract, registry, new RequestContext(SYSTEM)),
    deliver: (event) => host.deliver([{ ...event, id: randomUUID(), headers: {} }]),
    published,
    database,
    stop,
    [Symbol.asyncDispose]: stop,
  };
}

function configured(module: ModuleDescription, given: Config): ModuleDescription {
  const { modules, commerce, apollo, ...config } = parseConfig(given, CONFIG_FILE);
  return { ...module, config };
}

async function openHost(
  module: ModuleDescription,
  { url }: TestDatabase,
  env: Environment | undefined,
  registry: ContractRouter,
  published: Envelope[],
): Promise<ModuleHost> {
  const environment = testSettings(url, env);
  const shared = { telemetry: NO_TELEMETRY, log: createLogger(environment) };
  const { address } = await provision({ url, directUrl: url }, storageOf(module));
  const pool = { module: module.name, size: POOL_SIZE, preparedStatements: true };

  function deliver(events: readonly Envelope[]): Promise<void> {
    published.push(...events);
    return Promise.resolve();
  }

  return ModuleHost.open({
    ...shared,
    module,
    environment,
    registry,
    store: readStoreSettings(environment),
    allowances: new AllowanceLedger({ modules: [module], environment, secret: randomBytes(32) }),
    database: new ModuleDatabase(module.entities, { ...pool, ...address, ...shared }),
    destinations: [{ name: 'test', wants: () => true, deliver }],
    wakeWorkers: () => undefined,
  });
}

function subgraphClient(host: ModuleHost, actor: Actor): SubgraphClient {
  const client = clientOver(async (query, variables) => {
    const request = { document: parse(query), variables: { ...variables } };
    return JSON.stringify(await host.execute(request, new RequestContext(actor)));
  });

  async function entity<Data>(type: string, id: string, selection: string): Promise<Data> {
    const { _entities } = await client.query<{ _entities: [Data] }>(
      `query ($of: [_Any!]!) { _entities(representations: $of) { ... on ${type} { ${selection} } } }`,
      { of: [{ __typename: type, id }] },
    );
    return _entities[0];
  }

  return { ...client, entity };
}
