import { randomUUID } from 'node:crypto';
import { parse } from 'graphql';
import { RequestContext } from '#platform/context/request-context.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import { money } from '#platform/kernel/money.ts';
import { usd } from '#tests/support/shop.ts';
import { paymentsContract } from '../index.ts';

const PAYMENT = `status captured { amount } refunded { amount } fromStoreCredit { amount }
  refunds { amount { amount } toStoreCredit status } declineReason clientSecret providerReference
  redirectUrl providerError stalled`;

const paymentOfOrder = (selection) => `query ($orders: [_Any!]!) {
  _entities(representations: $orders) { ... on Order { payment { ${selection} } } }
}`;

/** An order for 100.00, as the saga would describe it. */
export function anOrder(details = {}) {
  return {
    orderId: randomUUID(),
    customerId: null,
    amount: money(100_00n, 'USD'),
    paymentToken: 'test_approve',
    useStoreCredit: false,
    ...details,
  };
}

/** Drives the payments module of a store directly, in the place of the saga. */
export function tillOf(store) {
  const payments = () => store.runtime.clientOf(paymentsContract);

  /** Goes straight to the subgraph, so that only this module decides what `actor` may do. */
  function sendAs(actor, text, variables?) {
    const subgraph = store.runtime.registry.endpointOf('payments');
    return subgraph.execute({ document: parse(text), variables }, new RequestContext(actor));
  }

  return {
    payments,
    sendAs,
    charge: async (order) => (await payments().charge(order)).outcome,
    cancel: ({ orderId }) => payments().cancel({ orderId }),

    /** Refunds as staff, and gives the mutation's payload. */
    refund({ orderId }, amount, rest = {}) {
      const input = { orderId, amount: usd(amount), idempotencyKey: randomUUID(), ...rest };
      return store.staff.attempt('refundOrder', input, `payment { ${PAYMENT} }`);
    },

    async paymentOf({ orderId }, actor = SYSTEM, selection = PAYMENT) {
      const orders = [{ __typename: 'Order', id: orderId }];
      const { data, errors } = await sendAs(actor, paymentOfOrder(selection), { orders });

      if (errors) throw errors[0];
      return data._entities[0].payment;
    },

    /** The names of the events published about an order, in order. */
    async eventsOf({ orderId }) {
      const text = 'select type from payments.outbox where key = $1 order by id';
      return (await store.database.query(text, [orderId])).map(({ type }) => type.split('.')[1]);
    },
  };
}
