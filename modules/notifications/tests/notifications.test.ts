import { randomUUID } from 'node:crypto';
import { afterEach, describe, expect, it } from '@jest/globals';
import { AccountCreated } from 'seamline/modules/identity';
import {
  DisputeClosed,
  PaymentDisputed,
  PaymentStalled,
  RefundFailed,
} from 'seamline/modules/payments';
import { Webhook } from 'standardwebhooks';
import { RequestContext } from '#platform/context/request-context.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import { newId } from '#platform/kernel/ids.ts';
import { money } from '#platform/kernel/money.ts';
import { clientOf, mutationOf, PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { mailTo, tokenIn } from '#tests/support/mailbox.ts';
import {
  ADDRESS,
  orderReaches,
  placeOrder,
  shipmentOf,
  stockVariant,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { announceEvent } from '../features/announce-event.ts';
import { createEndpoint } from '../features/manage-endpoints.ts';
import { keepMail } from '../storage/kept-mail.ts';
import { pruneOldRecords } from '../storage/old-records.ts';
import { answering, startReceiver } from './receiver.ts';

const store = useStore({
  env: {
    SEAMLINE_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32',
    SEAMLINE_WEBHOOK_RETRY_SECONDS: '0,0',
    SEAMLINE_WEBHOOK_TIMEOUT_SECONDS: '60',
  },
});

const host = () => store.runtime.registry.hostOf('notifications');
const systemScope = () => host().scopeFor(new RequestContext(SYSTEM));
const accountCreated = (id = newId()) => ({
  id,
  type: AccountCreated.type,
  version: AccountCreated.version,
  data: { accountId: newId(), role: 'customer' },
});
const announce = (eventId) => announceEvent(systemScope(), accountCreated(eventId));

const partners = [];
afterEach(async () => {
  for (const { id, receiver } of partners.splice(0)) {
    await store.staff.mutate('deleteWebhookEndpoint', { id });
    receiver.stop();
  }
});

async function partner({ eventTypes = ['identity.AccountCreated'], respond } = {}) {
  const receiver = await startReceiver(respond);
  const { endpoint, secret } = await store.staff.mutate(
    'createWebhookEndpoint',
    { url: receiver.url, eventTypes },
    'endpoint { id } secret',
  );
  partners.push({ id: endpoint.id, secret, receiver });
  return partners.at(-1);
}

const verified = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

async function logOf({ id }) {
  const { webhookDeliveries } = await store.staff.query(
    `query ($id: ID) { webhookDeliveries(endpointId: $id) {
      nodes { id eventId status isResend endpoint { enabled } attempts { at responseStatus error } }
    } }`,
    { id },
  );
  return webhookDeliveries.nodes;
}

/** Waits until the endpoint's deliveries, the newest first, stand so. */
function logReaches(endpoint, ...statuses) {
  return eventually(async () => {
    const log = await logOf(endpoint);
    expect(log.map(({ status }) => status)).toEqual(statuses);
    return log;
  });
}

const statusesOf = ({ attempts }) => attempts.map(({ responseStatus }) => responseStatus);

describe('a webhook', () => {
  it("is verified with its endpoint's secret alone, and goes only where it is wanted", async () => {
    const [orders, other] = [
      await partner({ eventTypes: ['orders.OrderPlaced'] }),
      await partner(),
    ];
    const before = Date.now();
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]]);

    const [{ eventId }] = await logReaches(orders, 'DELIVERED');
    const [request] = orders.receiver.requests;
    const { timestamp, ...event } = verified(orders.secret, request);

    expect(event).toEqual({
      type: 'orders.OrderPlaced',
      version: 1,
      data: { orderId: order.id, customerId: null, total: { minorUnits: '1000', currency: 'USD' } },
    });
    expect(Date.parse(timestamp)).toBeGreaterThanOrEqual(before);
    expect(Date.parse(timestamp)).toBeLessThanOrEqual(Date.now());
    expect(request.headers['webhook-id']).toBe(eventId);
    expect(() => verified(other.secret, request)).toThrow('No matching signature');
    expect(await logOf(other)).toEqual([]);
  });

  it("carries markup as text, and never the buyer's name", async () => {
    const words = '<b>Ünï</b> "}\\';
    const { webhookEventTypes: eventTypes } = await store.guest.query('{ webhookEventTypes }');
    const { receiver, secret } = await partner({ eventTypes });

    const shippingAddress = { ...ADDRESS, name: `Test Buyer\r\n${words}` };
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]], {
      shippingAddress,
    });
    await store.staff.mutate('dispatchShipment', {
      id: await shipmentOf(store, order),
      trackingNumber: words,
    });

    await eventually(() => {
      const events = receiver.requests.map((request) => verified(secret, request));
      expect(events.map(({ data }) => data.trackingNumber)).toContain(words);
    });
    expect(JSON.stringify(receiver.requests)).not.toMatch(/Test Buyer|buyer@example\.com/);
  });

  it('is tried again under one id until it is taken', async () => {
    const endpoint = await partner({ respond: answering(500, 302, 204) });
    await announce();

    const [delivery] = await logReaches(endpoint, 'DELIVERED');
    expect(statusesOf(delivery)).toEqual([500, 302, 204]);
    expect(endpoint.receiver.requests.map(({ headers }) => headers['webhook-id'])).toEqual(
      Array(3).fill(delivery.eventId),
    );
  });

  it('fails after its last attempt, and can then be sent again', async () => {
    const endpoint = await partner({ respond: (response) => response.destroy() });
    await announce();
    const [failed] = await logReaches(endpoint, 'FAILED');
    expect(failed.attempts).toMatchObject(
      Array(3).fill({ responseStatus: null, error: expect.any(String) }),
    );

    endpoint.receiver.respond = answering(200);
    await store.staff.mutate('resendWebhook', { id: failed.id });

    const [resend] = await logReaches(endpoint, 'DELIVERED', 'FAILED');
    expect(resend).toMatchObject({ isResend: true, eventId: failed.eventId });
  });

  it('is started once for an event that is handled twice', async () => {
    const endpoint = await partner();
    const eventId = newId();
    await Promise.all([announce(eventId), announce(eventId)]);

    await logReaches(endpoint, 'DELIVERED');
    expect(endpoint.receiver.requests).toHaveLength(1);
  });

  it('costs one statement for a burst of events that nobody wants', async () => {
    const statements = [];
    const db = {
      rows: (statement) => (statements.push(statement), systemScope().db.rows(statement)),
    };
    const services = await host().module.services({
      config: {},
      environment: {},
      store: {},
      db,
      secret: async () => Buffer.alloc(32),
    });

    await Promise.all([1, 2, 3].map(() => announceEvent({ services }, accountCreated())));
    expect(statements).toHaveLength(1);
  });

  it('to a receiver that hangs holds up no order, mail or other receiver', async () => {
    const hanging = [];
    const slow = await partner({ respond: (response) => hanging.push(response) });
    await Promise.all(Array.from({ length: 40 }, () => announce()));
    await eventually(() => expect(hanging).toHaveLength(8));

    const quick = await partner({ eventTypes: ['orders.OrderPlaced'] });
    const email = `${randomUUID()}@example.com`;
    await placeOrder(store.guest, [[await stockVariant(store), 1]], { email });
    await mailTo(store, email, 'ORDER_CONFIRMED');
    await logReaches(quick, 'DELIVERED');
    expect(hanging).toHaveLength(8);

    slow.receiver.respond = answering(200);
    for (const response of hanging) response.end();
    await eventually(() => expect(slow.receiver.requests).toHaveLength(40));
  });
});

describe('an endpoint', () => {
  it('is disabled by 410 Gone, and gets nothing until staff enable it', async () => {
    const endpoint = await partner({ respond: answering(410, 200) });
    await announce();
    const [gone] = await logReaches(endpoint, 'FAILED');
    expect([statusesOf(gone), gone.endpoint]).toEqual([[410], { enabled: false }]);

    await announce();
    expect((await store.staff.attempt('resendWebhook', { id: gone.id })).errors).toMatchObject([
      { code: 'ENDPOINT_DISABLED' },
    ]);

    await store.staff.mutate('updateWebhookEndpoint', { id: endpoint.id, enabled: true });
    await announce();
    await logReaches(endpoint, 'DELIVERED', 'FAILED');
  });

  it('is not tried again once staff disable it', async () => {
    const held = [];
    const endpoint = await partner({ respond: (response) => held.push(response) });
    await announce();
    await eventually(() => expect(held).toHaveLength(1));

    await store.staff.mutate('updateWebhookEndpoint', { id: endpoint.id, enabled: false });
    held[0].writeHead(500).end();

    const [delivery] = await logReaches(endpoint, 'FAILED');
    expect(statusesOf(delivery)).toEqual([500]);
  });

  it('signs with the old and the new secret after a rotation', async () => {
    const endpoint = await partner();
    const { secret } = await store.staff.mutate(
      'rotateWebhookSecret',
      { id: endpoint.id },
      'secret',
    );
    await announce();
    await logReaches(endpoint, 'DELIVERED');

    const [request] = endpoint.receiver.requests;
    expect(secret).not.toBe(endpoint.secret);
    expect(verified(secret, request)).toEqual(verified(endpoint.secret, request));
  });

  it('is not made at a private address that no setting allows', async () => {
    const { receiver } = await partner();
    const scope = { actor: SYSTEM, services: { settings: { allowedNetworks: [] } } };

    await expect(
      createEndpoint(scope, { url: receiver.url, eventTypes: ['orders.OrderPlaced'] }),
    ).rejects.toMatchObject({ code: 'TARGET_NOT_ALLOWED', field: ['url'] });
  });

  it('keeps its details when a change is bad, and names the field', async () => {
    const { id, receiver } = await partner();

    for (const [change, field] of [
      [{ url: 'not a url' }, ['url']],
      [{ url: receiver.url.replace('http', 'ftp') }, ['url']],
      [{ url: receiver.url.replace('//', '//user:password@') }, ['url']],
      [{ eventTypes: [] }, ['eventTypes']],
      [{ eventTypes: ['identity.MailLinkCreated'] }, ['eventTypes', '0']],
      [{ description: 'a\0' }, ['description']],
      [{ id: 'seven' }, ['id']],
    ]) {
      const { errors } = await store.staff.attempt('updateWebhookEndpoint', { id, ...change });
      expect(errors).toMatchObject([{ code: 'INVALID_INPUT', field }]);
    }

    expect(await store.staff.query('{ webhookEndpoints { url eventTypes description } }')).toEqual({
      webhookEndpoints: [
        { url: receiver.url, eventTypes: ['identity.AccountCreated'], description: null },
      ],
    });
  });
});

describe('kept mail', () => {
  const countTo = async (email) =>
    (
      await store.database.query('select 1 from notifications.kept_mail where recipient = $1', [
        email,
      ])
    ).length;

  it('is erased with its account, also if it is written afterwards', async () => {
    const customer = await store.signUp();
    const { id: accountId, email } = customer;
    const order = await placeOrder(customer, [[await stockVariant(store), 1]], { email });
    await orderReaches(customer, order, 'PAID');
    const mail = await mailTo(store, email, 'ORDER_CONFIRMED');

    await customer.mutate('deleteAccount', { password: PASSWORD });
    await eventually(async () => expect(await countTo(email)).toBe(0));

    await keepMail(systemScope().db, { ...mail, id: newId(), to: email, accountId });
    expect(await countTo(email)).toBe(0);
  });

  it('is pruned when it is old, as finished deliveries are', async () => {
    const [old, recent] = [await store.signUp(), await store.signUp()];
    for (const { email } of [old, recent]) await mailTo(store, email, 'VERIFY_EMAIL');
    const endpoint = await partner({ eventTypes: ['orders.OrderPlaced'] });
    await placeOrder(store.guest, [[await stockVariant(store), 1]]);
    await logReaches(endpoint, 'DELIVERED');

    const aged = "created_at = now() - interval '31 days'";
    await store.database.query(`update notifications.kept_mail set ${aged} where recipient = $1`, [
      old.email,
    ]);
    await store.database.query(`update notifications.webhook_deliveries set ${aged}`);
    await pruneOldRecords(systemScope().db, 30);

    expect([await countTo(old.email), await countTo(recent.email)]).toEqual([0, 1]);
    expect(await logOf(endpoint)).toEqual([]);
  });
});

describe('mail and webhooks', () => {
  it('are closed to guests, customers and staff who have been removed', async () => {
    const email = `${randomUUID()}@example.com`;
    const { account } = await store.staff.mutate(
      'addStaff',
      { email, name: 'Test Clerk' },
      'account { id }',
    );
    const token = tokenIn(await mailTo(store, email, 'INVITE_STAFF'));
    const { accessToken } = await store.guest.mutate(
      'resetPassword',
      { token, password: PASSWORD },
      'accessToken',
    );
    await store.staff.mutate('removeStaff', account);

    const callers = [store.guest, await store.signUp(), clientOf(store.url, accessToken)];
    const { id, receiver } = await partner();
    const operations = [
      ['{ mailbox { nodes { id } } }'],
      ['{ webhookEndpoints { id } }'],
      ['{ webhookDeliveries { nodes { id } } }'],
      [
        mutationOf('createWebhookEndpoint'),
        { input: { url: receiver.url, eventTypes: ['orders.OrderPlaced'] } },
      ],
      ...[
        'updateWebhookEndpoint',
        'rotateWebhookSecret',
        'deleteWebhookEndpoint',
        'resendWebhook',
      ].map((name) => [mutationOf(name), { input: { id } }]),
    ];

    for (const operation of operations) {
      const answers = await Promise.all(callers.map((caller) => caller.send(...operation)));
      expect(answers.map(({ errors }) => errors[0].extensions.code)).toEqual([
        'UNAUTHENTICATED',
        'FORBIDDEN',
        'FORBIDDEN',
      ]);
    }
  });
});

describe("trouble with an order's money", () => {
  const amount = money(450n, 'USD');

  it.each([
    ['REFUND_FAILED', RefundFailed, { amount, reason: 'The card is closed.' }, '4.50 USD'],
    ['PAYMENT_DISPUTED', PaymentDisputed, { amount, reason: 'fraudulent' }, 'fraudulent'],
    ['DISPUTE_CLOSED', DisputeClosed, { outcome: 'lost' }, 'gone back to the buyer'],
    ['PAYMENT_STALLED', PaymentStalled, { reason: 'No such intent' }, 'No such intent'],
  ])('alerts the store with %s, naming the order', async (kind, event, details, words) => {
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]]);
    const trouble = event.of({ orderId: order.id, paymentId: newId(), ...details });
    await host().deliver([{ id: newId(), ...trouble, headers: {} }]);

    const { subject, text } = await mailTo(store, 'store@localhost', kind);
    expect(subject).toContain(order.number);
    expect(text).toContain(words);
  });
});

describe('the mailbox of a store in production', () => {
  const live = useStore({
    env: {
      NODE_ENV: 'production',
      SEAMLINE_PAYMENT_PROVIDER: 'test',
      SEAMLINE_ALLOW_GENERATED_SECRETS: 'on',
    },
  });

  it('shows staff no link that opens an account, and all other mail', async () => {
    const customer = await live.signUp();
    await live.guest.mutate('requestPasswordReset', { email: customer.email });
    await live.staff.mutate('addStaff', { email: 'colleague@example.com', name: 'Colleague' });
    await placeOrder(customer, [[await stockVariant(live), 1]], { email: null });

    const withLinks = await Promise.all([
      mailTo(live, customer.email, 'VERIFY_EMAIL'),
      mailTo(live, customer.email, 'RESET_PASSWORD'),
      mailTo(live, 'colleague@example.com', 'INVITE_STAFF'),
    ]);

    for (const { text, html } of withLinks) {
      expect(text).toContain('production does not show it');
      expect(text + html).not.toMatch(/token/);
    }
    expect((await mailTo(live, customer.email, 'ORDER_CONFIRMED')).text).toContain('Test Product');
  });
});
