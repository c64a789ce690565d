import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, describe, expect, it } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { eventually } from '#tests/support/eventually.ts';
import {
  ADDRESS,
  orderReaches,
  placeOrder,
  shipmentOf,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { smtpPost } from '../mail/smtp-post.ts';

const received = [];
/** The status with which the server turns a recipient away, and how often it has. */
const refusals = new Map();

const server = new SMTPServer({
  disabledCommands: ['AUTH', 'STARTTLS'],
  disableReverseLookup: true,
  closeTimeout: 100,
  onRcptTo({ address }, _session, done) {
    const refusal = refusals.get(address);
    if (!refusal) return done();

    refusal.times++;
    done(Object.assign(new Error(`No mail for ${address}`), { responseCode: refusal.status }));
  },
  async onData(stream, { envelope }, done) {
    const recipients = envelope.rcptTo.map(({ address }) => address);
    received.push(Object.assign(await simpleParser(stream), { recipients }));
    done();
  },
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const store = useStore({
  env: {
    SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
    SEAMLINE_MAIL_FROM: 'shop@example.com',
    SEAMLINE_BUYING_TEAM_EMAIL: 'buying@example.com',
    SEAMLINE_STORE_NAME: 'Test Store',
    SEAMLINE_STOREFRONT_URL: 'https://shop.example.com/',
    SEAMLINE_LOG_LEVEL: 'silent',
  },
});
afterAll(() => new Promise((resolve) => server.close(resolve)));

const newEmail = () => `${randomUUID()}@example.com`;
const allMailTo = (address) => received.filter(({ recipients }) => recipients.includes(address));

function mailTo(address, subject) {
  return eventually(() => {
    const mail = allMailTo(address).find((each) => each.subject.includes(subject));
    if (!mail) throw new Error(`No mail to ${address} about "${subject}" yet.`);
    return mail;
  });
}

async function order(overrides = {}) {
  const email = overrides.email ?? newEmail();
  const variant = await stockVariant(store, { price: '19.99' });
  return {
    ...(await placeOrder(store.guest, [[variant, 2]], { email, ...overrides })),
    email,
    variant,
  };
}

describe('mail over SMTP', () => {
  it('confirms an order, and tells of its parcel and a refund, once each in text and HTML', async () => {
    const placed = await order();
    const confirmation = await mailTo(placed.email, `Order ${placed.number} is confirmed`);
    expect(confirmation.from.value).toEqual([{ name: 'Test Store', address: 'shop@example.com' }]);
    expect(confirmation.text).toMatch(/^2 × Test Product.*: 39\.98 USD$/m);
    expect(confirmation.html).toContain('<td>Total</td><td align="right">39.98 USD</td>');

    const tracking = { trackingNumber: 'TRACK-1', trackingUrl: 'https://carrier.example.com/1' };
    await store.staff.mutate('dispatchShipment', {
      id: await shipmentOf(store, placed),
      ...tracking,
    });
    const dispatch = await mailTo(placed.email, 'is on its way');
    expect(dispatch.text).toContain('Tracking number: TRACK-1');
    expect(dispatch.html).toContain('href="https://carrier.example.com/1"');

    await store.staff.mutate('refundOrder', {
      orderId: placed.id,
      amount: usd('5.00'),
      idempotencyKey: 'one',
    });
    expect((await mailTo(placed.email, 'A refund')).text).toContain('refunded 5.00 USD');

    expect(allMailTo(placed.email)).toHaveLength(3);
    expect(await store.staff.query('{ mailbox { nodes { id } } }')).toEqual({
      mailbox: { nodes: [] },
    });
  });

  it('tells a buyer whose payment failed, and confirms nothing', async () => {
    const { email } = await order({ paymentToken: 'test_decline' });

    expect((await mailTo(email, 'could not be completed')).text).toContain(
      'payment did not go through',
    );
    expect(allMailTo(email)).toHaveLength(1);
  });

  it('keeps a name with markup and a line break as text', async () => {
    const name = '<b>Test</b> & "Buyer"\r\nBcc: other@example.com';
    const { email } = await order({ shippingAddress: { ...ADDRESS, name } });

    const { text, html, recipients, headers } = await mailTo(email, 'is confirmed');
    expect(text.split('\n')).toContain('<b>Test</b> & "Buyer" Bcc: other@example.com');
    expect(html).toContain(
      '&#60;b&#62;Test&#60;/b&#62; &#38; &#34;Buyer&#34; Bcc: other@example.com',
    );
    expect(recipients).toEqual([email]);
    expect(headers.has('bcc')).toBe(false);
  });

  it('carries links to the storefront that verify an address and reset a password', async () => {
    const { email } = await store.signUp();
    async function tokenOf(subject, page) {
      const link = new URL(/href="([^"]+)"/.exec((await mailTo(email, subject)).html)[1]);
      expect(link.origin + link.pathname).toBe(`https://shop.example.com/${page}`);
      return link.searchParams.get('token');
    }

    await store.guest.mutate('verifyEmail', { token: await tokenOf('Verify', 'verify-email') });
    await store.guest.mutate('requestPasswordReset', { email });
    const token = await tokenOf('Reset', 'reset-password');
    await store.guest.mutate('resetPassword', { token, password: 'a new password' });
    await store.guest.mutate('signIn', { email, password: 'a new password' });
  });

  it('alerts the buying team when an order loses its stock', async () => {
    const placed = await order();
    await orderReaches(store.guest, placed, 'PAID');
    await store.staff.mutate('changeStockBatch', { reference: placed.variant.batch, quantity: 0 });

    const { text } = await mailTo('buying@example.com', 'Out of stock: Test Product (Standard)');
    expect(text).toContain(`Order: ${placed.number}\nUnits missing: 2`);
  });

  it('waits while the server turns it away for now, and the order goes on', async () => {
    const email = newEmail();
    refusals.set(email, { status: 451, times: 0 });

    const placed = await order({ email });
    await eventually(() => expect(refusals.get(email).times).toBeGreaterThan(0));
    await store.staff.mutate('dispatchShipment', { id: await shipmentOf(store, placed) });
    await orderReaches(store.guest, placed, 'SHIPPED');

    refusals.delete(email);
    await mailTo(email, 'is on its way');
    expect(allMailTo(email).map(({ subject }) => subject)).toEqual([
      `Order ${placed.number} is confirmed`,
      `Order ${placed.number} is on its way`,
    ]);
  });

  it('becomes a dead letter that names nobody when the server rejects it for good', async () => {
    const email = newEmail();
    refusals.set(email, { status: 550, times: 0 });
    const placed = await order({ email });

    const notifications = store.runtime.registry.endpointOf('notifications');
    await eventually(async () =>
      expect(await notifications.deadLetters(10)).toMatchObject([
        {
          key: placed.id,
          attempts: 1,
          error: 'The mail server rejected the mail: EENVELOPE RCPT TO 550.',
        },
      ]),
    );
    await orderReaches(store.guest, placed, 'PAID');
  });

  it('is left to be tried again when the server drops connections, and then stops asking', async () => {
    const dropping = createServer((socket) => socket.destroy());
    await once(dropping.listen(0, '127.0.0.1'), 'listening');
    const post = smtpPost(`smtp://127.0.0.1:${dropping.address().port}`, {
      name: 'Test Store',
      address: 'shop@example.com',
    });

    const failures = [];
    while (failures.length < 6) {
      const mail = { id: randomUUID(), to: newEmail(), text: 'Hello' };
      failures.push(await post.send(mail).catch(String));
    }
    post.close();
    dropping.close();

    expect(failures).toEqual([
      ...Array(5).fill(expect.stringContaining('Error: The mail server did not take the mail')),
      'Error: The mail server keeps failing, and was not asked.',
    ]);
  });
});
