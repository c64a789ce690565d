import { randomUUID } from 'node:crypto';
import { expect, it } from '@jest/globals';
import { PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { allMailTo, mailTo } from '#tests/support/mailbox.ts';
import { orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';

export default function notifications(store) {
  it('mails a buyer once for each of an order, its cancellation and its refund', async () => {
    const email = `${randomUUID()}@example.com`;
    const order = await placeOrder(store.guest, [[await stockVariant(store), 3]], { email });
    await orderReaches(store.guest, order, 'PAID');
    await store.staff.mutate('cancelOrder', { id: order.id });

    await eventually(async () => {
      const kinds = (await allMailTo(store, email)).map(({ kind }) => kind);
      expect(kinds.sort()).toEqual(['ORDER_CANCELLED', 'ORDER_CONFIRMED', 'ORDER_REFUNDED']);
    });
    const { subject, text } = await mailTo(store, email, 'ORDER_CONFIRMED');
    expect(subject).toContain(order.number);
    expect(text).toContain('Total: 30.00 USD');
  });

  it('erases the mail of an account that is deleted', async () => {
    const customer = await store.signUp();
    await mailTo(store, customer.email, 'VERIFY_EMAIL');

    await customer.mutate('deleteAccount', { password: PASSWORD });
    await eventually(async () => expect(await allMailTo(store, customer.email)).toEqual([]));
  });
}
