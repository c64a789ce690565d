import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach, expect, it } from '@jest/globals';
import { money } from '#platform/kernel/money.ts';
import { ADDRESS } from '#tests/support/shop.ts';
import { StripeProvider } from '../../modules/payments/providers/stripe/stripe-provider.ts';

// stripe-mock checks each request against Stripe's OpenAPI description, and answers with fixtures.
// It keeps no state, so these tests look at whether it accepts a request, not at what follows.

const BINARY = process.env.STRIPE_MOCK_BIN || 'stripe-mock';
const SECRET_KEY = 'sk_test_123';
const RETURN_URL = 'https://shop.example/paid';

let mock, recorder, apiUrl, provider, exchanges;

function startMock() {
  mock = spawn(BINARY, ['-http-addr', '127.0.0.1:0'], { env: { PATH: process.env.PATH } });

  return new Promise((resolve, reject) => {
    let output = '';
    mock.stdout.setEncoding('utf8').on('data', (chunk) => {
      output += chunk;
      const address = /HTTP at address: (127\.0\.0\.1:\d+)\n/.exec(output)?.[1];
      if (address) resolve(`http://${address}`);
    });
    mock.on('exit', () => reject(new Error(`${BINARY} ended:\n${output}`)));
    mock.on('error', (cause) =>
      reject(
        new Error('Expected stripe-mock on the PATH, or named by STRIPE_MOCK_BIN.', { cause }),
      ),
    );
  });
}

/** Passes requests on to the mock and notes its verdicts, which the adapter would turn into outcomes. */
async function startRecorder(mockUrl) {
  recorder = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = (await text(request)) || undefined;
    const answer = await fetch(mockUrl + url, {
      method,
      body,
      headers: { authorization: headers.authorization, 'content-type': headers['content-type'] },
    });

    const path = new URL(url, mockUrl).pathname.replace(/pi_\w+/, ':id');
    exchanges.push(`${method} ${path} ${answer.status}`);
    response.writeHead(answer.status).end(await answer.text());
  });

  await once(recorder.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${recorder.address().port}`;
}

function aCharge(amount = money(19_99n, 'USD')) {
  return { paymentId: randomUUID(), orderId: randomUUID(), reference: 'pi_123', amount };
}

beforeAll(async () => {
  apiUrl = await startRecorder(await startMock());
  provider = new StripeProvider({
    secretKey: SECRET_KEY,
    apiUrl,
    timeoutMs: 30_000,
    receipts: true,
  });
});

beforeEach(() => void (exchanges = []));

afterAll(() => {
  recorder?.closeAllConnections();
  recorder?.close();
  mock.kill();
});

it.each(['USD', 'JPY', 'KWD'])('accepts a new PaymentIntent in %s', async (currency) => {
  const prepared = await provider.prepare(aCharge(money(1000n, currency)), { token: null });

  expect(prepared).toEqual({ state: 'prepared', reference: expect.stringMatching(/^pi_/) });
  expect(exchanges).toEqual(['POST /v1/payment_intents 200']);
});

it("accepts the order's details on a PaymentIntent that may redirect", async () => {
  const order = {
    number: '1001',
    email: 'buyer@example.com',
    shippingAddress: { ...ADDRESS, region: 'IL' },
  };
  await provider.prepare(aCharge(), { token: null, returnUrl: RETURN_URL, order });

  expect(exchanges).toEqual(['POST /v1/payment_intents 200']);
});

it.each([
  { token: 'pm_card_visa' },
  { token: 'ctoken_123' },
  { token: 'ctoken_123', returnUrl: RETURN_URL },
])('accepts a confirmation with %j', async (checkout) => {
  await provider.confirm(aCharge(), checkout);
  expect(exchanges).toEqual(['POST /v1/payment_intents/:id/confirm 200']);
});

it('accepts a check and a cancellation', async () => {
  const outcome = await provider.check(aCharge());
  await provider.cancel(aCharge());

  expect(outcome).toMatchObject({ state: 'requires_action', clientSecret: expect.any(String) });
  expect(exchanges).toEqual([
    'GET /v1/payment_intents/:id 200',
    'POST /v1/payment_intents/:id/cancel 200',
  ]);
});

it('accepts a partial refund', async () => {
  const outcome = await provider.refund(aCharge(), {
    id: randomUUID(),
    reference: null,
    amount: money(5_00n, 'USD'),
  });

  expect(outcome).toEqual({ state: 'succeeded' });
  expect(exchanges).toEqual(['GET /v1/refunds 200', 'POST /v1/refunds 200']);
});

it('accepts a refund of all that is left, with no amount', async () => {
  const [fixture] = await provider.refundsOf(aCharge(money(0n, 'KWD')));
  const charge = aCharge(money(fixture.amount.minorUnits + 5124n, 'KWD'));
  await provider.refund(charge, { id: randomUUID(), reference: null, amount: money(5124n, 'KWD') });

  expect(exchanges.at(-1)).toBe('POST /v1/refunds 200');
});

it('lists disputes in a shape that the adapter reads', async () => {
  expect(await provider.disputesOf(aCharge())).toEqual([
    {
      reference: expect.any(String),
      amount: expect.any(BigInt),
      reason: expect.any(String),
      stage: 'INQUIRY',
      status: 'OPEN',
      respondBy: expect.any(Date),
    },
  ]);
  expect(exchanges).toEqual(['GET /v1/disputes 200']);
});

it("accepts the audit's reads", async () => {
  expect(await provider.ledgerOf(aCharge())).toMatchObject({ currency: 'USD', taken: 0n });
  expect(exchanges).toEqual(['GET /v1/payment_intents/:id 200', 'GET /v1/refunds 200']);
});

it('rejects a parameter that Stripe does not know, so the tests above can fail', async () => {
  await fetch(`${apiUrl}/v1/payment_intents`, {
    method: 'POST',
    headers: { authorization: `Bearer ${SECRET_KEY}` },
    body: new URLSearchParams({ amount: '100', currency: 'usd', colour: 'red' }),
  });
  expect(exchanges).toEqual(['POST /v1/payment_intents 400']);
});
