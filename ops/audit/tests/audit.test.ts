import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { ordersContract } from 'seamline/modules/orders';
import { RequestContext } from '#platform/context/request-context.ts';
import { contractClient } from '#platform/contracts/client.ts';
import { messageAuditOf } from '#platform/messaging/audit.ts';
import { useStore } from '#tests/support/store.ts';
import { audit } from '../audit.ts';
import { captured, FAULTS } from './faults.ts';
import { salesOf } from './sales.ts';

const store = useStore();
const sales = salesOf(store);

async function auditNow(options = {}) {
  const violations = [];
  const report = (violation) => void violations.push(violation);
  return { ...(await audit(store.runtime, { patienceMs: 30, report, ...options })), violations };
}

/** What the audit finds after `statements`, in records that were sound before. */
async function violationsAfter(statements) {
  await sales.atRest();
  const before = new Set((await auditNow()).violations.map(({ subject }) => subject));
  await store.database.query(statements);
  return (await auditNow()).violations.filter(({ subject }) => !before.has(subject));
}

describe('a sound store', () => {
  it('passes with orders in every state', async () => {
    const { atRest, ...kinds } = sales;
    const orders = await Promise.all(Object.values(kinds).map((sell) => sell()));
    await atRest();

    expect(await auditNow({ acknowledged: orders.map(({ id }) => id) })).toEqual({
      violations: [],
      violationCount: 0,
      checked: {
        acknowledged: 9,
        orders: 9,
        batches: 9,
        wallets: 3,
        coupons: 3,
        events: expect.any(Number),
      },
      remarks: { ordersAwaitingBuyer: 1, paymentsAtOtherProviders: 0, eventsBeingHandled: 0 },
    });
  });

  it('raises no alarm about work in flight', async () => {
    const selling = Promise.all([
      sales.cancelled(),
      sales.returned(),
      sales.declined(),
      sales.paid(),
    ]);
    let isOver = false;
    void selling.finally(() => (isOver = true));

    while (!isOver) expect((await auditNow({ patienceMs: 15_000 })).violations).toEqual([]);
    await selling;
  });

  it('shows its books to no customer', async () => {
    const requestContext = new RequestContext({ kind: 'customer', accountId: randomUUID() });
    const clientOf = (contract) => contractClient(contract, store.runtime.registry, requestContext);

    await expect(clientOf(ordersContract).auditOrders([randomUUID()])).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
    await expect(clientOf(messageAuditOf('orders')).auditOutbox(['1'])).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });
});

describe('a store with a fault', () => {
  it('shows an acknowledged order that does not exist', async () => {
    const id = randomUUID();
    const { violations } = await auditNow({
      acknowledged: [(await sales.paid()).id, id],
      patienceMs: 1500,
    });

    expect(violations).toEqual([
      { check: 'order-missing', subject: `order ${id}`, problem: expect.any(String) },
    ]);
  });

  it('does not miss an event in an inbox that may have pruned it', async () => {
    const event = captured.replace(':order', `'${(await sales.paid()).id}'`);
    const found = await violationsAfter(`
      update payments.outbox set created_at = now() - interval '8 days' where ${event};
      delete from orders.inbox where ${event}
    `);

    expect(found).toEqual([]);
  });

  it.each(FAULTS)('shows %s', async (_fault, kind, statements, expected) => {
    const { id: order, customerId: customer, coupon, variant } = await sales[kind]();
    const values = { order, customer, coupon, batch: variant.batch };

    const found = await violationsAfter(
      statements.replace(/:(\w+)/g, (_, name) => `'${values[name]}'`),
    );
    expect(found.map(({ check, subject, problem }) => `${check}: ${subject}: ${problem}`)).toEqual(
      expected.map((line) => expect.stringMatching(line)),
    );
  });

  it('shows an event that is stuck in its outbox, and one that a listener got twice', async () => {
    const event = captured.replace(':order', `'${(await sales.paid()).id}'`);
    const found = await violationsAfter(`
      update payments.outbox set sent_at = null where ${event};
      alter table orders.inbox drop constraint inbox_message_id_listener_key;
      insert into orders.inbox (message_id, listener, type, version, payload, headers, status)
      select message_id, listener, type, version, payload, headers, status from orders.inbox where ${event}
    `);
    await store.database.query(`update payments.outbox set sent_at = now() where ${event}`);

    expect(found).toMatchObject([
      { check: 'event-unsent', problem: expect.stringMatching(/PaymentCaptured .* not left/) },
      { check: 'applied-twice', problem: expect.stringMatching(/saga in orders 2 times/) },
    ]);
  });

  it('shows a fault on any page of a long book', async () => {
    const found = await violationsAfter(`
      insert into payments.test_provider_charges
      select gen_random_uuid(), 'captured', 'USD', 1 from generate_series(1, 700);
      insert into pricing.redemptions
      select gen_random_uuid(), gen_random_uuid(), 'buyer', 'redeemed' from generate_series(1, 700)
    `);

    expect(new Set(found.map(({ subject }) => subject)).size).toBe(1400);
    expect(found).toHaveLength(1400);
  });
});
