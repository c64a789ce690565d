// These tests walk the schema, so a new field is covered the day it is added.
import { beforeAll, describe, expect, it } from '@jest/globals';
import { getNamedType } from 'graphql';
import { nextOf, persisted, post, sha256, STREAM_CLIENTS, trust } from '#gateway/tests/requests.ts';
import { pathOf, TOKEN_HEADER } from '#platform/remote/protocol.ts';
import { PASSWORD, STAFF } from '#tests/support/clients.ts';
import { usd } from '#tests/support/shop.ts';
import { MODULE_NAMES, place, useTopology } from '#tests/support/topologies.ts';
import { OPERATIONS, SUBSCRIPTIONS } from './operations.ts';
import { everyPathFrom, leadsToEntity } from './paths.ts';
import { PARTNER, plantedStore } from './planted-store.ts';

const SLOW_MS = 600_000;
const LONG_DOCUMENT = 1500;
const REFUSALS = ['UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND'];

const store = useTopology({ extracted: MODULE_NAMES, env: { SEAMLINE_MAX_COST: '1000000000' } });

const WALKS = [...OPERATIONS, ...SUBSCRIPTIONS].map((operation) => ({
  ...operation,
  everyPath: everyPathFrom(operation),
}));

let world;

beforeAll(async () => {
  world = await plantedStore(store);

  const texts = WALKS.flatMap(({ document, everyPath }) => [document, everyPath]);
  await trust(store, PARTNER, Object.fromEntries(texts.map((text) => [sha256(text), text])));
}, SLOW_MS);

/**
 * The arguments to try, by operation. Every caller knows every id. A query that is absent is sent
 * once with none. Of the mutations with one type of payload, one that can be repeated is enough.
 */
function argumentsFor({ hasSecrets }) {
  const { owner, claimant, removed, variants, cartId, collectionId, spareKeyId } = world;
  const { draft, onSale } = variants;
  const orders = world.orders.map((order) => ({
    ...order,
    secret: hasSecrets ? order.secret : null,
  }));
  const [shipped, cancelled] = ['shipped|claimed', 'cancelled'].map((kinds) =>
    orders.filter(({ kind }) => new RegExp(kinds).test(kind)),
  );

  const byOrder = orders.map(({ id, secret }) => ({ id, secret }));
  const byVariant = [draft, onSale].map(({ id }) => ({ variantId: id }));
  const inputs = (...each) => each.map((input) => ({ input }));

  return {
    account: [owner, claimant, removed].map(({ id }) => ({ id })),
    cart: [{ id: cartId }],
    collection: [{ slug: 'all' }],
    country: [{ code: 'US' }],
    coupon: [{ code: 'UNUSED-COUPON' }],
    exportJob: [{ id: world.exportId }],
    exportPart: [{ jobId: world.exportId, index: 0 }],
    importJob: [{ id: world.importId }],
    order: byOrder,
    product: [{ slug: draft.slug }, { slug: onSale.slug }],
    products: [{}, { filter: { statuses: ['DRAFT'] } }, { search: 'unannounced' }],
    salesByDay: [{ from: '2027-01-01', to: '2027-01-02' }],
    shipment: [...shipped, ...cancelled].map(({ shipmentId }) => ({ id: shipmentId })),
    shipments: [{ status: 'DISPATCHED' }],
    shippingOptions: [{ destination: { country: 'US' }, value: usd('1.00') }],
    stock: byVariant,
    stockBatch: [{ reference: draft.batch }],
    stockBatches: byVariant,
    storeCreditEntries: [{ accountId: owner.id }],
    lowStock: [{ threshold: 1000 }],

    // Slow, and they read nothing that the store keeps.
    countries: [],
    extractionReadiness: [],

    orderUpdated: byOrder.slice(0, 2),
    stockChanged: byVariant,

    addStaff: inputs({ email: STAFF.email, name: 'Administrator' }),
    cancelOrder: inputs(...cancelled.map(({ id, secret }) => ({ id, secret }))),
    changeStockBatch: inputs({ reference: draft.batch, quantity: 50 }),
    createApiKey: inputs({ client: 'spare', scopes: [] }),
    refundOrder: inputs(
      ...shipped.map(({ id }) => ({ orderId: id, amount: usd('1.00'), idempotencyKey: id })),
    ),
    rejectReturn: inputs(...shipped.map(({ returnId }) => ({ id: returnId }))),
    revokeApiKey: inputs({ id: spareKeyId }),
    setStockTracking: inputs({ variantId: draft.id, tracked: true }),
    signIn: inputs({ email: world.stranger.email, password: PASSWORD }),
    updateCart: inputs({ cartId }),
    updateCollection: inputs({ id: collectionId }),
    updateProduct: inputs({ id: draft.productId, vendor: 'Acme' }),
    updateShipmentTracking: inputs(
      ...shipped.map(({ shipmentId }) => ({ id: shipmentId, carrier: 'Post' })),
    ),
    updateVariant: inputs({ id: draft.id, weightGrams: 1 }),
  };
}

async function send({ name, headers }, { kind, name: operation }, query, variables) {
  // No mutation of a return can be repeated.
  if (operation === 'rejectReturn') {
    await store.database.query("update orders.returns set status = 'REQUESTED'");
  }

  const isKey = headers.authorization?.includes('slk_');
  const request = isKey
    ? { query: '', extensions: persisted(sha256(query)), variables }
    : { query, variables };
  const { data, errors = [] } =
    kind === 'subscription'
      ? await firstEvent(request, headers)
      : await post(store, request, headers);

  // Any other error could hide what a path gives away.
  const faults = errors.filter(({ extensions }) => !REFUSALS.includes(extensions.code));
  expect({ name, query: faults[0] && query, faults }).toEqual({ name, faults: [] });
  return { answer: data?.answer, errors };
}

async function firstEvent(request, headers) {
  const client = STREAM_CLIENTS['graphql-ws'](store, headers);
  try {
    return await nextOf(client.iterate(request));
  } catch (closing) {
    return { errors: [{ extensions: { code: closing.reason } }] };
  } finally {
    await client.dispose();
  }
}

/** A long document costs much to plan, so a short one first finds out whether there is an answer. */
async function walked(caller, walk, variables) {
  if (walk.everyPath.length > LONG_DOCUMENT) {
    const least = await send(caller, walk, walk.document, variables);
    if (!least.answer || least.answer.errors?.length > 0) return least;
  }
  return send(caller, walk, walk.everyPath, variables);
}

/** The test provider gives every payment the same one. */
function withOwnClientSecret(_key, value) {
  return value?.clientSecret ? { ...value, clientSecret: `secret of ${value.id}` } : value;
}

/** By planted value, one operation that shows it to the caller. */
async function sightingsOf(caller) {
  const given = argumentsFor(caller);
  const sightings = new Map();

  for (const walk of WALKS) {
    const defaults = Object.fromEntries(walk.args.map((each) => [each.name, each.defaultValue]));

    for (const chosen of given[walk.name] ?? (walk.kind === 'query' ? [{}] : [])) {
      const variables = { ...defaults, ...chosen };
      const text = JSON.stringify(await walked(caller, walk, variables), withOwnClientSecret);
      for (const { what, value } of world.planted) {
        if (text.includes(value)) sightings.set(what, walk.name);
      }
    }
  }
  return sightings;
}

describe.each(['extracted', 'in one process'])('every path, %s,', (topology) => {
  beforeAll(async () => {
    if (topology === 'extracted') return;
    for (const name of MODULE_NAMES) await place(store, name, 'monolith');
  });

  it(
    'shows each caller all that they may see, and nothing else',
    async () => {
      const wrongs = [];

      for (const caller of world.callers) {
        const sightings = await sightingsOf(caller);
        for (const { what, seers } of world.planted) {
          const where = sightings.get(what);
          if (seers.includes(caller.name) === (where !== undefined)) continue;
          wrongs.push(`${caller.name} ${where ? `sees through ${where}` : 'misses'} ${what}`);
        }
      }
      expect(wrongs).toEqual([]);
    },
    SLOW_MS,
  );

  it('shows a guest the details of the order that they place, or return a part of', async () => {
    const { id: orderId, secret, input } = world.orders[0];
    const lines = [{ variantId: world.variants.onSale.id, quantity: 1 }];
    const details = 'order { email payment { status } shipments { status } }';
    const order = {
      email: input.email,
      payment: { status: 'CAPTURED' },
      shipments: [{ status: 'DISPATCHED' }],
    };

    expect(await store.guest.mutate('placeOrder', input, details)).toMatchObject({ order });
    expect(
      await store.guest.mutate(
        'requestReturn',
        { orderId, secret, lines },
        `return { ${details} }`,
      ),
    ).toMatchObject({ return: { order } });
  });

  it("does not take a client's alias for the flag that a rule goes by", async () => {
    const { onSale, draft } = world.variants;
    const { cart } = await store.guest.query(`{
      cart(id: "${world.cartId}") { lines { variant { isOnSale: id isOnSale_: stock { tracked } } } }
    }`);

    expect(cart.lines).toEqual([
      { variant: { isOnSale: onSale.id, isOnSale_: { tracked: true } } },
      { variant: { isOnSale: draft.id, isOnSale_: null } },
    ]);
  });
});

describe('a router whose supergraph lacks the flags', () => {
  async function entityFor({ headers }, module, representation, selection) {
    const response = await fetch(store.url + pathOf(module, 'subgraph'), {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        [TOKEN_HEADER]: await store.runtime.tokens.issue(module, 'gateway', 60),
        ...headers,
      },
      body: JSON.stringify({
        query: `query ($of: [_Any!]!) {
          _entities(representations: $of) { ... on ${representation.__typename} { ${selection} } }
        }`,
        variables: { of: [representation] },
      }),
    });
    return (await response.json()).data._entities[0];
  }

  it("gets a guest's payment for a guest, and not for the warehouse", async () => {
    const order = { __typename: 'Order', id: world.orders[0].id };
    const warehouse = world.callers.find(({ name }) => name === 'shipments:write');
    const askAs = (caller) => entityFor(caller, 'payments', order, 'payment { status }');

    expect(await askAs(store.guest)).toEqual({ payment: { status: 'CAPTURED' } });
    expect(await askAs(warehouse)).toEqual({ payment: null });
  });

  it('gets the stock of what is on sale, and not that of a draft', async () => {
    const stockOf = ({ id }) =>
      entityFor(store.guest, 'inventory', { __typename: 'Variant', id }, 'stock { tracked }');

    expect(await stockOf(world.variants.onSale)).toEqual({ stock: { tracked: true } });
    expect(await stockOf(world.variants.draft)).toEqual({ stock: null });
  });
});

it('walks every payload that leads to an entity', () => {
  const given = argumentsFor({ hasSecrets: false });
  const payloadsOf = (walks) => new Set(walks.map(({ type }) => getNamedType(type).name));
  const mutations = WALKS.filter(({ kind, type }) => kind === 'mutation' && leadsToEntity(type));

  expect([
    ...payloadsOf(mutations).difference(payloadsOf(mutations.filter(({ name }) => given[name]))),
  ]).toEqual([]);
});

// This one comes last, because it stops a module.
it('says so when the module that a rule goes by is down', async () => {
  await place(store, 'catalog', [store.servers.catalog.url]);
  await store.servers.catalog.stop();

  const { data, errors } = await store.guest.send(
    `{ cart(id: "${world.cartId}") { lines { variant { stock { available } } } } }`,
  );

  expect(data.cart.lines).toEqual(Array(2).fill({ variant: { stock: null } }));
  expect(errors).toMatchObject(Array(2).fill({ extensions: { code: 'SERVICE_UNAVAILABLE' } }));
});
