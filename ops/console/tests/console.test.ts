import { describe, expect, it } from '@jest/globals';
import { parse } from 'graphql';
import { readModuleGraph } from '#ops/console/module-graph.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { GUEST, PERMISSIONS, SYSTEM } from '#platform/kernel/actor.ts';
import { clientOf, mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { availableStock, orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { MODULE_NAMES, useTopology } from '#tests/support/topologies.ts';
import { deadLetterIn, trust } from './fixtures.ts';

const store = useTopology({ extracted: ['inventory'], env: { SEAMLINE_LOG_LEVEL: 'silent' } });

const events = (...args) => runSeamline(['events', ...args], store.environment);
const replay = (input) =>
  store.staff.attempt('replayDeadLetters', input, 'replayed unreachableModules');
const named = (name, items) => items.find((item) => item.name === name);

/** A dead letter whose cause has been put right. `isApplied` waits for the effect of its replay. */
async function mendedDeadLetter() {
  const { id, reference } = await deadLetterIn(store);
  const variant = await stockVariant(store, { stock: 0 });
  await store.staff.mutate('addStockBatch', { variantId: variant.id, reference, quantity: 1 });

  const isApplied = () =>
    eventually(async () => expect(await availableStock(store, variant)).toBe(9));
  return { id, reference, isApplied };
}

it('refuses every field to strangers, customers and partners with every scope', async () => {
  const { secret } = await store.staff.mutate(
    'createApiKey',
    { client: 'partner', scopes: PERMISSIONS },
    'secret',
  );
  const operations = [
    ['{ moduleGraph { modules { name } } }'],
    ['{ extractionReadiness { measuring } }'],
    ['{ deadLetters { hasMore } }'],
    ['{ persistedOperations { client } }'],
    [mutationOf('replayDeadLetters'), { input: { all: true } }],
  ];
  const callers = [
    [store.guest, 'UNAUTHENTICATED'],
    [await store.signUp(), 'FORBIDDEN'],
    [clientOf(store.url, secret), 'FORBIDDEN'],
  ];

  // Without this, the safelist would refuse the partner before the fields could.
  await trust(store, 'partner', ...operations.map(([query]) => query));
  await eventually(async () => {
    const { errors } = await clientOf(store.url, secret).send(...operations[0]);
    expect(errors[0].path).toEqual(['moduleGraph']);
  });

  for (const [caller, code] of callers) {
    for (const [query, variables] of operations) {
      expect(await caller.send(query, variables)).toMatchObject({
        data: null,
        errors: [{ extensions: { code } }],
      });
    }
  }
});

it('draws an extension as a call from its point, and no link to a module that is left out', async () => {
  const named = (name) => store.runtime.modules.find((module) => module.name === name);
  const extending = { ...named('pricing'), extensions: [{ point: { module: 'identity' } }] };
  const modules = [named('identity'), extending, { ...named('notifications'), requires: {} }];

  const { links } = await readModuleGraph({ ...store.runtime, modules });

  expect(links).toMatchObject([
    { from: 'identity', to: 'pricing', kind: 'CALL' },
    { from: 'identity', to: 'notifications', kind: 'EVENT' },
  ]);
});

it('gives the same answers and refusals fused and planned', async () => {
  await trust(store, 'kiosk', 'query Count { products { totalCount } }');
  const document = parse(
    '{ persistedOperations(client: "kiosk") { operations { name pushedAt } } stuckOrderCount }',
  );
  const answer = async (actor, strategy) =>
    JSON.parse(
      JSON.stringify(
        await store.executor.execute(
          { document, requestContext: new RequestContext(actor) },
          strategy,
        ),
      ),
    );

  const fused = await answer(SYSTEM, 'interpreted');
  expect(store.executor.strategyFor(document)).toBe('compiled');
  expect(fused.data.persistedOperations).toMatchObject([{ operations: [{ name: 'Count' }] }]);
  expect(await answer(SYSTEM, 'planned')).toEqual(fused);

  const refused = await store.executor.execute(
    { document: parse('{ deadLetters { hasMore } }'), requestContext: new RequestContext(GUEST) },
    'planned',
  );
  expect(refused.errors).toMatchObject([
    { path: ['deadLetters'], extensions: { code: 'UNAUTHENTICATED' } },
  ]);
});

it('shows where each module runs, and the traffic of every process once', async () => {
  await orderReaches(
    store.guest,
    await placeOrder(store.guest, [[await stockVariant(store), 1]]),
    'PAID',
  );

  await eventually(async () => {
    const { moduleGraph } = await store.staff.query(`{ moduleGraph {
      requests { count }
      modules { name runner ready processes { url responsive } traffic { count p95Ms } }
      links { from to kind traffic { count errors } }
    } }`);
    const { requests, modules, links } = moduleGraph;

    expect(modules.map(({ name }) => name)).toEqual(MODULE_NAMES);
    expect(named('orders', modules)).toMatchObject({ runner: 'MONOLITH', ready: true });
    expect(named('inventory', modules)).toMatchObject({
      runner: 'EXTERNAL',
      ready: true,
      processes: [{ url: store.servers.inventory.url, responsive: true }],
      traffic: { p95Ms: expect.any(Number) },
    });
    expect(requests.count).toBeGreaterThan(0);
    expect(links).toContainEqual({
      from: 'orders',
      to: 'inventory',
      kind: 'CALL',
      traffic: { count: 1, errors: 0 },
    });
    expect(links).toContainEqual(
      expect.objectContaining({ from: 'orders', to: 'notifications', kind: 'EVENT' }),
    );
  });
});

it('forgets traffic that is over a minute old', async () => {
  const countOld =
    "select count(*)::int from platform.traffic where recorded_at < now() - interval '1 minute'";
  await store.database.query(
    "update platform.traffic set recorded_at = now() - interval '61 seconds'",
  );

  const { moduleGraph } = await store.staff.query(
    '{ moduleGraph { links { from to kind traffic { count p50Ms } } } }',
  );
  expect(moduleGraph.links).toContainEqual({
    from: 'orders',
    to: 'inventory',
    kind: 'CALL',
    traffic: { count: 0, p50Ms: null },
  });
  await eventually(async () =>
    expect(await store.database.query(countOld)).toEqual([{ count: 0 }]),
  );
});

it('measures readiness when first asked, and keeps the result', async () => {
  const ask = async () =>
    (
      await store.staff.query(
        '{ extractionReadiness { measuring measuredAt problem modules { name score findings { fix } } } }',
      )
    ).extractionReadiness;

  expect(await ask()).toEqual({ measuring: true, measuredAt: null, problem: null, modules: [] });
  await eventually(async () => expect((await ask()).measuring).toBe(false), { timeoutMs: 240_000 });

  const measured = await ask();
  expect(measured).toMatchObject({
    measuring: false,
    measuredAt: expect.any(String),
    problem: null,
  });
  expect(measured.modules.map(({ name }) => name)).toEqual(MODULE_NAMES);
  for (const { score, findings } of measured.modules) {
    expect(score === 100).toBe(findings.length === 0);
  }
}, 300_000);

it('lists persisted operations by client', async () => {
  const body = 'query Shelf { products { totalCount } }';
  await trust(store, 'web', body);
  await trust(store, 'android', body);

  const { all, web } = await store.staff.query(`{
    all: persistedOperations { client }
    web: persistedOperations(client: "web") { client operations { name type body } }
  }`);
  expect(all).toEqual(expect.arrayContaining([{ client: 'android' }, { client: 'web' }]));
  expect(web).toEqual([{ client: 'web', operations: [{ name: 'Shelf', type: 'query', body }] }]);
});

describe('the dead letters of an extracted module', () => {
  it('are listed newest first, and replayed by id', async () => {
    const [older, newer] = [await mendedDeadLetter(), await mendedDeadLetter()];

    const { deadLetters } = await store.staff.query(
      '{ deadLetters(first: 1) { hasMore nodes { id module listener attempts payload } } }',
    );
    expect(deadLetters).toMatchObject({
      hasMore: true,
      nodes: [{ id: newer.id, module: 'inventory', listener: 'change-stock-batch', attempts: 1 }],
    });
    expect(JSON.parse(deadLetters.nodes[0].payload)).toEqual({
      reference: newer.reference,
      quantity: 9,
    });

    expect(await replay({ ids: [newer.id] })).toEqual({
      replayed: 1,
      unreachableModules: [],
      errors: [],
    });
    await newer.isApplied();

    expect(await replay({ all: true, module: 'orders' })).toMatchObject({ replayed: 0 });
    expect(await replay({ all: true })).toMatchObject({ replayed: 1 });
    await older.isApplied();
  });

  it.each([
    [{}, 'INVALID_INPUT', ['ids']],
    [{ ids: ['orders:1'], all: true }, 'INVALID_INPUT', ['ids']],
    [{ ids: ['42'] }, 'INVALID_INPUT', ['ids', '0']],
    [{ all: true, module: 'nothing' }, 'INVALID_INPUT', ['module']],
    [{ ids: ['orders:9999999999999999999', 'nothing:1'] }, 'DEAD_LETTER_NOT_FOUND', ['ids']],
  ])('are not replayed for %j', async (input, code, field) => {
    expect(await replay(input)).toMatchObject({ replayed: null, errors: [{ code, field }] });
  });

  it('are listed and replayed in a terminal', async () => {
    const { id, reference, isApplied } = await mendedDeadLetter();

    const listed = await events('dead', 'inventory');
    expect(listed.code).toBe(0);
    expect(listed.stdout).toMatch(
      new RegExp(`^${id} .* inventory/change-stock-batch .* ${reference}\n`),
    );

    expect(await events('replay', id)).toMatchObject({
      code: 0,
      stdout: 'Replayed 1 dead letter.\n',
    });
    await isApplied();
  }, 240_000);
});

it('serves the page under a strict policy, and no file outside it', async () => {
  const page = await fetch(`${store.url}/console`);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect(await page.text()).toContain('<title>Seamline console</title>');

  expect((await fetch(`${store.url}/console/..%2Fschema.graphql`)).status).toBe(404);
  expect((await fetch(`${store.servers.inventory.url}/console`)).status).toBe(404);
});

// This one is last, since it leaves the inventory stopped.
it('costs a module that is down only its own row', async () => {
  await store.servers.inventory.stop();

  const { moduleGraph, deadLetters } = await store.staff.query(
    '{ moduleGraph { modules { name ready problem } } deadLetters { unreachableModules } }',
  );
  expect(moduleGraph.modules.filter(({ ready }) => !ready)).toEqual([
    { name: 'inventory', ready: false, problem: expect.stringContaining('unavailable') },
  ]);
  expect(deadLetters.unreachableModules).toEqual(['inventory']);

  expect(await events('replay', '--all')).toMatchObject({
    code: 1,
    stdout: 'Replayed 0 dead letters.\n',
    stderr: expect.stringContaining('did not answer: inventory'),
  });
}, 240_000);
