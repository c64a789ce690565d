import { randomBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { startProcess } from '#tests/support/processes.ts';
import { checkoutInput, fillCart, orderReaches, stockVariant } from '#tests/support/shop.ts';
import { startStore } from '#tests/support/store.ts';
import { place } from '#tests/support/topologies.ts';
import { startCollector } from './collector.ts';

const CALLER_SPAN = '00f067aa0ba902b7';

/** Each comes under the one before it. */
const FROM_REQUEST_TO_PAYMENT = [
  'POST /graphql',
  'resolver orders Mutation.placeOrder',
  'listener orders saga',
  'call payments charge',
  'contract payments charge',
  'insert payments.outbox',
];

/** A store that exports spans, with each `extracted` module in a process of its own. */
async function tracedStore({ extracted = [], env = {} } = {}) {
  await using opened = new AsyncDisposableStack();
  const collector = opened.use(await startCollector());
  const store = opened.adopt(await startStore({ env: { ...collector.settings, ...env } }), (each) =>
    each.stop(),
  );

  for (const module of extracted) {
    const settings = { ...store.environment, OTEL_SERVICE_NAME: module };
    const process = await startProcess(settings, ['--module', module]);
    opened.defer(() => process.stop());
    await place(store, module, [process.url]);
  }

  const running = opened.move();
  return { ...store, collector, [Symbol.asyncDispose]: () => running.disposeAsync() };
}

/** Sends an operation as part of a trace that began at the caller. */
async function sendInTrace({ url }, query, variables, flags = '01') {
  const traceId = randomBytes(16).toString('hex');
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      traceparent: `00-${traceId}-${CALLER_SPAN}-${flags}`,
    },
    body: JSON.stringify({ query, variables }),
  });
  return { traceId, ...(await response.json()) };
}

/** The spans from the outermost one that was collected down to `span`. */
function lineOf(span, spans) {
  const parent = spans.find(({ spanId }) => spanId === span.parentSpanId);
  return parent ? [...lineOf(parent, spans), span] : [span];
}

describe.each([
  ['in the monolith', []],
  ['with orders and payments in processes of their own', ['orders', 'payments']],
])('%s', (_topology, extracted) => {
  test('one unbroken trace follows an order, and holds no personal data', async () => {
    await using store = await tracedStore({ extracted });
    const cartId = await fillCart(store.guest, [[await stockVariant(store), 1]]);
    const input = checkoutInput(cartId);

    const { traceId, data } = await sendInTrace(
      store,
      mutationOf('placeOrder', 'order { id } secret'),
      { input },
    );
    const { order, secret } = data.placeOrder;
    await orderReaches(store.guest, { ...order, secret }, 'PAID');

    const spans = await eventually(() => {
      const found = store.collector.spans.filter((span) => span.traceId === traceId);
      const outermost = new Set(found.map((span) => lineOf(span, found)[0]));

      expect([...outermost]).toMatchObject([{ name: 'POST /graphql', parentSpanId: CALLER_SPAN }]);
      expect(found.map(({ name }) => name)).toEqual(
        expect.arrayContaining([
          ...FROM_REQUEST_TO_PAYMENT,
          'graphql.resolve placeOrder',
          'contract inventory allocate',
          'contract shipments prepare',
        ]),
      );
      // An event that crossed from one module's outbox to another's inbox.
      expect(found.map(({ attributes }) => attributes)).toContainEqual(
        expect.objectContaining({ 'seamline.kind': 'listener', 'seamline.caller': 'payments' }),
      );
      return found;
    });

    const written = spans.find(({ name }) => name === FROM_REQUEST_TO_PAYMENT.at(-1));
    const names = new Set(lineOf(written, spans).map(({ name }) => name));
    expect([...names].filter((name) => FROM_REQUEST_TO_PAYMENT.includes(name))).toEqual(
      FROM_REQUEST_TO_PAYMENT,
    );
    expect(new Set(spans.map(({ service }) => service))).toEqual(
      new Set(['seamline', ...extracted]),
    );

    const exported = store.collector.requests.map(({ body }) => body).join();
    for (const hidden of [input.email, input.shippingAddress.street, input.paymentToken, secret]) {
      expect(exported).not.toContain(hidden);
    }
  });
});

test("by default spans go as protobuf, without literals, and a caller's choice not to trace is kept", async () => {
  await using store = await tracedStore({ env: { OTEL_EXPORTER_OTLP_PROTOCOL: '' } });

  await sendInTrace(store, 'query Unsampled { me { id } }', {}, '00');
  await sendInTrace(store, 'query Sampled { product(slug: "a-private-value") { id } }');

  const { url, headers } = await eventually(() => {
    const found = store.collector.requests.find(({ body }) => body.includes('query Sampled'));
    expect(found).toBeDefined();
    return found;
  });
  expect([url, headers['content-type']]).toEqual(['/v1/traces', 'application/x-protobuf']);
  expect(store.collector.requests.map(({ body }) => body).join()).not.toMatch(
    /Unsampled|a-private-value/,
  );
});
