import { beforeAll, describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { parse, validate } from 'graphql';
import { commerceModules as modules } from '#app/modules.ts';
import { depthOfNull } from '#gateway/execution/nulls.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { GUEST, SYSTEM } from '#platform/kernel/actor.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { orderReaches, placeOrder, shipmentOf, stockVariant } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { mishapsModule } from './mishaps/module.ts';
import { queriesOn } from './query-generator.ts';

let variant;
let customer;
let order;

const store = useStore({
  modules: [...modules, mishapsModule(() => variant)],
  log: createLogger({ SEAMLINE_LOG_LEVEL: 'silent' }),
});

beforeAll(async () => {
  variant = await stockVariant(store);
  customer = await store.signUp();
  const lines = [
    [variant, 2],
    [await stockVariant(store), 1],
  ];

  order = await placeOrder(customer, lines);
  const declined = await placeOrder(store.guest, lines, { paymentToken: 'test_decline' });
  await orderReaches(store.staff, declined, 'PAYMENT_FAILED');
  await store.staff.mutate('dispatchShipment', { id: await shipmentOf(store, order) });
  await orderReaches(store.staff, order, 'SHIPPED');
});

async function answer(document, actor, strategy) {
  const { data, errors = [] } = await store.executor.execute(
    { document, requestContext: new RequestContext(actor) },
    strategy,
  );
  return JSON.parse(JSON.stringify({ data, errors }));
}

/** The answer on graphql-js, once the other strategies have been seen to agree with it. */
async function agreedAnswer(query, actor = GUEST) {
  const document = parse(query);
  expect(validate(store.executor.schema, document)).toEqual([]);

  const plain = await answer(document, actor, 'interpreted');
  // A query is compiled when it comes the second time.
  await answer(document, actor);

  for (const strategy of [store.executor.strategyFor(document), 'planned']) {
    expect({ strategy, ...comparable(await answer(document, actor, strategy)) }).toEqual({
      strategy,
      ...comparable(plain),
    });
  }
  return plain;
}

/**
 * The data, and the code behind each null in it. GraphQL lets an executor stop work under a field
 * that has become null, so it is open whether the failures of nullable fields there are reported,
 * and which root field is blamed when there is no data at all.
 */
function comparable({ data, errors }) {
  if (data === null) return { data, failed: errors.length > 0 };

  const causes = errors.flatMap(({ path, extensions }) => {
    const nulled = path.slice(0, depthOfNull(data, path));
    const isOpen = nulled.length < path.length && /^(broken|unavailable)/.test(path.at(-1));
    return isOpen ? [] : `${nulled.join('.')} ${extensions.code}`;
  });
  return { data, causes: [...new Set(causes)].sort() };
}

describe('fused, planned and plain execution', () => {
  it.each(['a guest', 'a customer', 'staff'])('agree on generated queries from %s', async (who) => {
    const actor = {
      'a guest': GUEST,
      'a customer': { kind: 'customer', accountId: customer.id },
      staff: SYSTEM,
    }[who];
    const queries = queriesOn(store.executor.schema, [
      'me',
      'shelf',
      'products(first: 2)',
      'products(after: "nonsense")',
      `product(slug: "${variant.slug}")`,
      'product(slug: "none")',
      `order(id: "${order.id}")`,
      'orders(first: 3)',
    ]);
    const strategies = new Set();

    await fc.assert(
      fc.asyncProperty(queries, async (query) => {
        strategies.add(store.executor.strategyFor(parse(query)));
        await agreedAnswer(query, actor);
      }),
      { seed: 2027 + who.length, numRuns: Number(process.env.SEAMLINE_TEST_RUNS ?? 200) },
    );
    expect(strategies).toEqual(new Set(['compiled', 'interpreted']));
  });

  it('make a reference to nothing null, and keep the rest', async () => {
    const { data, errors } = await agreedAnswer(
      '{ shelf { label missing { name } mixed { name } strict { name } } }',
    );

    expect(errors).toEqual([]);
    expect(data.shelf).toEqual({
      label: 'Window',
      missing: null,
      mixed: [{ name: 'Standard' }, null],
      strict: null,
    });
  });

  it('join entities when the client selects no key and no __typename', async () => {
    const { data } = await agreedAnswer('{ shelf { present { stock { available } } } }');
    expect(data.shelf.present).toEqual({ stock: { available: 98 } });
  });

  it('give each failure its own code and path', async () => {
    const { errors } = await agreedAnswer(
      '{ shelf { broken present { unavailable } } again: shelf { forbidden } }',
    );

    expect(errors.map(({ path, extensions }) => [path.join('.'), extensions.code]).sort()).toEqual([
      ['again.forbidden', 'FORBIDDEN'],
      ['shelf.broken', 'INTERNAL_SERVER_ERROR'],
      ['shelf.present.unavailable', 'SERVICE_UNAVAILABLE'],
    ]);
  });

  it('give the code of a refused root field that takes all data with it', async () => {
    const document = parse('{ products(after: "nonsense") { totalCount } }');

    for (const strategy of ['interpreted', 'compiled', 'compiled', 'planned']) {
      expect(await answer(document, GUEST, strategy)).toMatchObject({
        data: null,
        errors: [{ path: ['products'], extensions: { code: 'INVALID_INPUT', field: ['after'] } }],
      });
    }
  });

  it('keep a field that is selected both with and without @skip', async () => {
    const { data } = await agreedAnswer('{ shelf { label @skip(if: true) label } }');
    expect(data).toEqual({ shelf: { label: 'Window' } });
  });

  it('keep the fields of a fragment that is spread both with and without @include', async () => {
    const { data } = await agreedAnswer(
      '{ shelf { ...Label @include(if: false) ...Label } } fragment Label on Shelf { label }',
    );
    expect(data).toEqual({ shelf: { label: 'Window' } });
  });
});
