import { AsyncLocalStorage } from 'node:async_hooks';
import { beforeAll, expect, it } from '@jest/globals';
import { parse } from 'graphql';
import { RequestContext } from '#platform/context/request-context.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import { NO_TELEMETRY } from '#platform/telemetry/telemetry.ts';
import { placeOrder, shipmentOf, stockVariant } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';

const ORDERS = parse(`
  query ($first: Int) {
    orders(first: $first) {
      nodes {
        number
        customer { name }
        lines { quantity variant { name price { amount } product { name } stock { available } } }
        allocations { batchReference }
        payment { captured { amount } }
        shipments { id }
      }
    }
  }
`);

// Every statement passes through telemetry. Background work runs outside this context.
const counted = new AsyncLocalStorage();
const store = useStore({
  telemetry: {
    ...NO_TELEMETRY,
    observe({ kind, module }, work) {
      if (kind === 'sql') counted.getStore()?.push(module);
      return work();
    },
  },
});

beforeAll(async () => {
  const many = (length, make) => Promise.all(Array.from({ length }, (_, index) => make(index)));
  const variants = await many(50, () => stockVariant(store));
  const customers = await many(10, () => store.signUp());

  await many(50, async (index) => {
    const lines = [index, (index + 1) % 50].map((each) => [variants[each], 1]);
    await shipmentOf(store, await placeOrder(customers[index % 10], lines));
  });
});

async function statementsFor(first, strategy) {
  const statements = [];
  const operation = {
    document: ORDERS,
    variables: { first },
    requestContext: new RequestContext(SYSTEM),
  };
  const { data, errors } = await counted.run(statements, () =>
    store.executor.execute(operation, strategy),
  );

  expect(errors).toBeUndefined();
  expect(data.orders.nodes).toHaveLength(first);
  expect(JSON.stringify(data)).not.toContain('null');
  return statements.sort();
}

it.each(['compiled', 'interpreted', 'planned'])(
  'reads a page of 50 orders in as many statements as a page of 5, when %s',
  async (strategy) => {
    const few = await statementsFor(5, strategy);

    expect(await statementsFor(50, strategy)).toEqual(few);
    expect(new Set(few)).toEqual(
      new Set(['catalog', 'identity', 'inventory', 'orders', 'payments', 'shipments']),
    );
  },
);
