import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll } from '@jest/globals';
import { Connection, defaultPayloadConverter, WorkflowClient } from '@temporalio/client';
import { readTemporalSettings } from '#platform/temporal/settings.ts';
import { eventually } from '#tests/support/eventually.ts';
import { orderReaches, placeOrder, readOrder, stockVariant } from '#tests/support/shop.ts';
import { provideTemporal } from './support/temporal.ts';

/** A real server for the tests of a file. The object is filled in before they run. */
export function useTemporal(options?) {
  const temporal = {};
  let connection;

  beforeAll(async () => {
    const server = await provideTemporal(options);
    const settings = readTemporalSettings(server.settings, 'orders');
    connection = await Connection.connect(settings.connection);

    Object.assign(temporal, server, {
      client: new WorkflowClient({ connection, namespace: settings.namespace }),
      /** The settings for one store, which shares its task queue with no other. */
      newStoreSettings: () => ({ ...server.settings, TEMPORAL_TASK_QUEUE: randomUUID() }),
    });
  });

  afterAll(async () => {
    await connection?.close();
    await temporal.stop?.();
  });
  return temporal;
}

export function workflowOf({ client }, order) {
  return client.getHandle(`order-${order.id}`);
}

/** Waits for the order's latest workflow to complete, and returns its history. */
export async function historyOf(temporal, order) {
  const workflow = workflowOf(temporal, order);
  await eventually(async () => {
    const { status } = await workflow.describe();
    if (status.name !== 'COMPLETED') throw new Error(`The workflow is ${status.name}.`);
  });
  return workflow.fetchHistory();
}

/** Waits until the order's workflow has set its timer for the payment. */
export function timerIsSet(temporal, order) {
  return eventually(async () => {
    const history = await workflowOf(temporal, order).fetchHistory();
    if (eventsOf(history, 'timerStarted').length === 0) throw new Error('There is no timer yet.');
  });
}

export function eventsOf({ events }, kind) {
  return events.flatMap((event) => event[`${kind}EventAttributes`] ?? []);
}

export function inputOf({ input }) {
  return defaultPayloadConverter.fromPayload(input.payloads[0]);
}

/** The activities of a history, such as `run stock`. */
export function movesOf(history) {
  return eventsOf(history, 'activityTaskScheduled').map((scheduled) => {
    const { kind, step } = inputOf(scheduled);
    return kind ? `${kind} ${step}` : scheduled.activityType.name;
  });
}

/** A guest's order for the last unit of a new variant. */
export async function orderOne(store, overrides = {}) {
  const variant = await stockVariant(store, { stock: 1 });
  return { ...(await placeOrder(store.guest, [[variant, 1]], overrides)), variant };
}

export async function waitingOrder(store) {
  const order = await orderOne(store, { paymentToken: 'test_requires_action' });
  await eventually(async () => {
    const { saga } = await readOrder(store.staff, order, 'saga { state }');
    if (saga.state !== 'WAITING') throw new Error(`The saga is ${saga.state}.`);
  });
  return order;
}

/** The buyer acts at the provider, and `payments` makes its next check of the payment at once. */
export async function buyerActs({ database }, order, state = 'captured') {
  await database.query(
    `update payments.test_provider_charges set state = $2, reason = 'Test Buyer has no funds.'
     where order_id = $1`,
    [order.id, state],
  );
  await database.query(
    `update payments.inbox set run_at = now()
     where type = 'payments.CheckPayment' and payload->>'orderId' = $1`,
    [order.id],
  );
}

export function cancel({ guest }, { id, secret }) {
  return guest.mutate('cancelOrder', { id, secret });
}

/** Waits until the order has `status` and its saga has settled, and returns the saga's runner. */
export function finishes({ staff }, order, status) {
  return eventually(async () => {
    const { saga } = await orderReaches(staff, order, status, 'saga { runner state }');
    if (saga.state !== 'SETTLED') throw new Error(`The saga is ${saga.state}.`);
    return saga.runner;
  });
}
