import { describe, expect, it, afterEach } from '@jest/globals';
import { nextOf, STREAM_CLIENTS } from '#gateway/tests/requests.ts';
import { addBatch, placeOrder, stockVariant } from '#tests/support/shop.ts';

const ORDER = `subscription ($id: ID!, $secret: String) {
  orderUpdated(id: $id, secret: $secret) { status payment { captured { amount } } }
}`;
const STOCK = 'subscription ($id: ID!) { stockChanged(variantId: $id) { available } }';

export default function subscriptions(store) {
  describe.each(Object.entries(STREAM_CLIENTS))('over %s', (_name, createClient) => {
    const clients = [];
    afterEach(() => Promise.all(clients.splice(0).map((client) => client.dispose())));

    function subscribe({ headers }, query, variables) {
      clients.push(createClient(store, headers));
      return clients.at(-1).iterate({ query, variables });
    }

    async function orderAt(stream, status) {
      for (;;) {
        const { data, errors } = await nextOf(stream);
        expect(errors).toBeUndefined();
        if (data.orderUpdated.status === status) return data.orderUpdated;
      }
    }

    it('shows a buyer, and nobody else, an order being paid and cancelled', async () => {
      const buyer = await store.signUp();
      const { id } = await placeOrder(buyer, [[await stockVariant(store), 1]]);
      const stream = subscribe(buyer, ORDER, { id });

      expect((await orderAt(stream, 'PAID')).payment.captured.amount).toMatch(/^[1-9]/);
      await buyer.mutate('cancelOrder', { id });
      await orderAt(stream, 'CANCELLED');

      expect((await nextOf(subscribe(store.guest, ORDER, { id }))).data).toBeUndefined();
    });

    it('shows stock as it changes', async () => {
      const variant = await stockVariant(store, { stock: 5 });
      const stream = subscribe(store.guest, STOCK, { id: variant.id });
      expect((await nextOf(stream)).data).toEqual({ stockChanged: { available: 5 } });

      await addBatch(store, variant.id, 2);
      expect((await nextOf(stream)).data).toEqual({ stockChanged: { available: 7 } });
    });
  });
}
