import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { clientOf, usersOf } from '../support/clients.ts';
import { fillCart, orderReaches, placeOrder, shipmentOf, stockVariant } from '../support/shop.ts';
import { MODULE_NAMES, useTopology } from '../support/topologies.ts';

const store = useTopology({ extracted: MODULE_NAMES });

/** In a process of its own, where it loads the versions of its dependencies that it asks for. */
async function startGateway(script) {
  const tokens = {};
  for (const name of MODULE_NAMES) {
    tokens[name] = await store.runtime.tokens.issue(name, 'gateway', 600);
  }

  const child = fork(fileURLToPath(new URL(`gateways/${script}`, import.meta.url)), {
    env: {},
    execArgv: [],
  });
  const ended = once(child, 'exit');
  child.send({ supergraphSdl: supergraph(), tokens });

  const failed = ended.then(() => Promise.reject(new Error(`${script} ended.`)));
  const [url] = await Promise.race([once(child, 'message'), failed]);
  return { url, stop: () => (child.disconnect(), ended) };
}

/** The published supergraph, with each module's address in place of its host name. */
function supergraph() {
  const published = readFileSync(
    new URL('../../schema/supergraph.graphql', import.meta.url),
    'utf8',
  );
  return published.replace(/http:\/\/(\w+):4000/g, (_url, module) => store.servers[module].url);
}

const ORDER = `query ($id: ID!) {
  order(id: $id) {
    number status placedAt total { amount currency } customer { email }
    lines { quantity variant { name price { amount } stock { available } product { slug } } }
    payment { status captured { amount } }
    shipments { status }
  }
}`;

describe.each([
  ['@apollo/gateway', 'apollo.js'],
  ['Hive Gateway', 'hive.js'],
])('%s', (_name, script) => {
  let gateway;
  let users;

  beforeAll(async () => {
    gateway = await startGateway(script);
    users = await usersOf(gateway.url);
  });
  afterAll(() => gateway?.stop());

  /** Sends one operation through both gateways, and returns the answer that they agree on. */
  async function agreed({ token }, query, variables) {
    const outcomeAt = async (url) => {
      const { data, errors } = await clientOf(url, token).send(query, variables);
      return { data, codes: errors?.map((error) => error.extensions.code) };
    };

    const ours = await outcomeAt(store.url);
    expect(await outcomeAt(gateway.url)).toEqual(ours);
    return ours;
  }

  it('joins the catalog and the stock as the store does, with no key selected', async () => {
    const { slug } = await stockVariant(users, { price: '12.50', stock: 7 });
    const variants = 'variants { name price { amount currency } stock { available } }';

    const { data } = await agreed(
      users.guest,
      `query ($slug: String!) {
        product(slug: $slug) { ${variants} }
        products(first: 20) { nodes { name ${variants} } }
      }`,
      { slug },
    );
    expect(data.product.variants).toMatchObject([
      { price: { amount: '12.50' }, stock: { available: 7 } },
    ]);
  });

  it("takes a guest's checkout to PAID", async () => {
    const order = await placeOrder(users.guest, [[await stockVariant(users), 3]]);

    expect(
      await orderReaches(users.guest, order, 'PAID', 'payment { captured { amount } }'),
    ).toMatchObject({
      payment: { captured: { amount: '30.00' } },
    });
  });

  it("shows a customer's order across six subgraphs as the store does, and to nobody else", async () => {
    const [customer, stranger] = [await users.signUp(), await users.signUp()];
    const order = await placeOrder(customer, [[await stockVariant(users), 2]]);
    await orderReaches(customer, order, 'PAID');
    await shipmentOf(users, order);

    expect((await agreed(customer, ORDER, order)).data.order).toMatchObject({
      customer: { email: customer.email },
      lines: [{ variant: { stock: { available: 98 } } }],
      payment: { captured: { amount: '20.00' } },
    });
    expect((await agreed(stranger, ORDER, order)).data).toEqual({ order: null });
  });

  it("keeps a draft's stock from a cart, and a guest's payment from the warehouse", async () => {
    const variant = await stockVariant(users);
    const shipmentId = await shipmentOf(users, await placeOrder(users.guest, [[variant, 1]]));
    const cartId = await fillCart(users.guest, [[variant, 1]]);
    await users.staff.mutate('updateProduct', { id: variant.productId, status: 'DRAFT' });
    const terms = { client: 'warehouse', scopes: ['shipments:write'] };
    const { secret } = await users.staff.mutate('createApiKey', terms, 'secret');

    const { cart } = await users.guest.query(
      `{ cart(id: "${cartId}") { lines { variant { stock { available } } } } }`,
    );
    const { shipment } = await clientOf(gateway.url, secret).query(
      `{ shipment(id: "${shipmentId}") { order { payment { status } allocations { quantity } } } }`,
    );

    expect(cart.lines).toEqual([{ variant: { stock: null } }]);
    expect(shipment.order).toEqual({ payment: null, allocations: null });
  });

  it('refuses a staff operation to a customer as the store does', async () => {
    const { codes } = await agreed(await users.signUp(), '{ coupons(first: 1) { nodes { id } } }');
    expect(codes).toEqual(['FORBIDDEN']);
  });
});
