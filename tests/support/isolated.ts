import { randomBytes, randomUUID } from 'node:crypto';
import { afterAll, beforeAll } from '@jest/globals';
import { parse } from 'graphql';
import { AllowanceLedger } from '#platform/allowances/ledger.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { contractClient } from '#platform/contracts/client.ts';
import { serveContract } from '#platform/contracts/server.ts';
import { ModuleDatabase } from '#platform/database/module-database.ts';
import { provision } from '#platform/database/provision.ts';
import { ModuleHost } from '#platform/hosting/host.ts';
import { GUEST, SYSTEM } from '#platform/kernel/actor.ts';
import { storageOf } from '#platform/modules/description.ts';
import { readStoreSettings } from '#platform/settings/store-settings.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { NO_TELEMETRY } from '#platform/telemetry/telemetry.ts';
import { mutationOf } from './clients.ts';
import { createDatabase } from './database.ts';
import { testSettings } from './settings.ts';

const POOL_SIZE = 4;

/**
 * One module alone, on a database that has only its schema.
 *
 * `doubles` answers for the contracts that it requires, as `{ catalog: { variants: (ids) => … } }`.
 * Requests and answers are checked against the real contract. A read with no test double finds nothing,
 * and a command with none fails.
 */
export async function startIsolated(module, { doubles = {}, env = {} } = {}) {
  const endpoints = doubleEndpoints(module, doubles);

  const database = await createDatabase();
  const environment = testSettings(database.url, env);
  const shared = { telemetry: NO_TELEMETRY, log: createLogger(environment) };
  const owner = { url: database.url, directUrl: database.url };
  const { address } = await provision(owner, storageOf(module));

  const registry = {
    hostOf: (name) => (name === module.name ? host : undefined),
    endpointOf(name) {
      const endpoint = registry.hostOf(name) ?? endpoints.get(name);
      if (!endpoint) throw new Error(`${module.name} does not require ${name}.`);
      return endpoint;
    },
  };

  const published = [];
  const poolOptions = {
    ...address,
    module: module.name,
    size: POOL_SIZE,
    preparedStatements: true,
  };
  const allowances = new AllowanceLedger({
    modules: [module],
    environment,
    secret: randomBytes(32),
  });
  const host = await ModuleHost.open({
    module,
    environment,
    store: readStoreSettings(environment),
    registry,
    allowances,
    ...shared,
    database: new ModuleDatabase(module.entities, { ...poolOptions, ...shared }),
    destinations: [
      { name: 'test', wants: () => true, deliver: async (events) => published.push(...events) },
    ],
    wakeWorkers: () => undefined,
  });
  await host.start({ background: true, serving: true });
  await host.messaging.start();

  const signedIn = (kind) => subgraphClient(host, { kind, accountId: randomUUID() });

  return {
    database,
    /** The events that have left its outbox so far. */
    published,
    guest: subgraphClient(host, GUEST),
    staff: signedIn('staff'),
    newCustomer: () => signedIn('customer'),
    /** A client of its own contract, as another module would have. */
    contract: () => contractClient(module.provides, registry, new RequestContext(SYSTEM)),
    /** Puts another module's event, made with `Event.of(data)`, in its inbox. */
    deliver: (event) => host.deliver([{ ...event, id: randomUUID(), headers: {} }]),
    async stop() {
      await host.stop();
      await host.database.close();
      await database.drop();
    },
  };
}

/** Like `useStore`, for one module alone. */
export function useIsolated(module, options = {}) {
  const alone = {};
  beforeAll(async () => void Object.assign(alone, await startIsolated(module, options)));
  afterAll(() => alone.stop?.());
  return alone;
}

function doubleEndpoints({ name, requires }, doubles) {
  const contracts = Object.values(requires);

  for (const given of Object.keys(doubles)) {
    if (contracts.some(({ module }) => module === given)) continue;
    throw new Error(`${name} does not require ${given}, so it takes no test double for it.`);
  }
  return new Map(contracts.map((each) => [each.module, doubleOf(each, doubles[each.module])]));
}

function doubleOf(contract, answers = {}) {
  function answer(operation, input) {
    if (answers[operation]) return answers[operation](input);
    if (contract.operations[operation].kind === 'read') return input.map(() => null);
    throw new Error(`There is no test double for ${contract.module}.${operation}.`);
  }

  const handlers = Object.fromEntries(
    Object.keys(contract.operations).map((name) => [name, (_scope, input) => answer(name, input)]),
  );
  return {
    callContract: (request, { actor }) => serveContract(contract, handlers, { actor }, request),
  };
}

/** Like the clients of a whole store, on the module's own subgraph. */
function subgraphClient(host, actor) {
  async function query(text, variables?) {
    const { data, errors } = await host.execute(
      { document: parse(text), variables },
      new RequestContext(actor),
    );
    if (errors) throw new Error(`The operation failed: ${JSON.stringify(errors)}`);
    return JSON.parse(JSON.stringify(data));
  }

  async function attempt(name, input, selection = '') {
    return (await query(mutationOf(name, selection), { input }))[name];
  }

  async function mutate(name, input, selection = '') {
    const payload = await attempt(name, input, selection);
    if (payload.errors.length === 0) return payload;
    throw new Error(`${name} was refused: ${JSON.stringify(payload.errors)}`);
  }

  /** The fields that the module adds to an entity, asked for as the gateway would. */
  async function entity(type, id, selection) {
    const { _entities } = await query(
      `query ($of: [_Any!]!) { _entities(representations: $of) { ... on ${type} { ${selection} } } }`,
      { of: [{ __typename: type, id }] },
    );
    return _entities[0];
  }

  return { id: actor.accountId, query, attempt, mutate, entity };
}
