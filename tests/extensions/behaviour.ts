import { afterEach, describe, expect, it } from '@jest/globals';
import { money, Refusal, sql } from 'seamline';
import { eventually } from '#tests/support/eventually.ts';
import { mailTo } from '#tests/support/mailbox.ts';
import {
  ADDRESS,
  availableStock,
  checkoutInput,
  fillCart,
  placeOrder,
  readOrder,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
import { fail, ledgerOf, passStepDeadline, resetScript, sagaIsAt, script } from './scripted.ts';

const LINES = 'lines { unitPrice { amount } adjustments { label amount { amount } } }';
const FAILURE = 'failure { code message }';

const priced = (label, price) => (cart) =>
  cart.lines.map(({ variantId, unitPrice }) => ({
    variantId,
    label,
    unitPrice: money(price(unitPrice.minorUnits), unitPrice.currency),
  }));

/** What the extension points of orders do, wherever the modules run. */
export function extensionSuite(store) {
  afterEach(resetScript);

  const newCart = async (buyer = store.guest) => fillCart(buyer, [[await stockVariant(store), 2]]);
  const readCart = async (id, selection) =>
    (await store.guest.query(`{ cart(id: "${id}") { ${selection} } }`)).cart;
  const refusalsOf = async (cartId) =>
    (await store.guest.attempt('placeOrder', checkoutInput(cartId))).errors;

  async function orderOne(overrides = {}) {
    const variant = await stockVariant(store, { stock: 1 });
    return { ...(await placeOrder(store.guest, [[variant, 1]], overrides)), variant };
  }

  describe('a checkout check', () => {
    it('sees the priced cart and its buyer', async () => {
      const customer = await store.signUp();
      const seen = [];
      script.points.check = (cart) => void seen.push(cart);

      await customer.mutate('placeOrder', checkoutInput(await newCart(customer)));

      expect(seen).toMatchObject([
        {
          customerId: customer.id,
          lines: [{ quantity: 2, unitPrice: money(1000n, 'USD'), total: money(2000n, 'USD') }],
          total: money(2000n, 'USD'),
          checkout: { email: 'buyer@example.com', shippingAddress: ADDRESS },
        },
      ]);
    });

    it('refuses with its own code, in the cart and at checkout, in the order of the config', async () => {
      const cartId = await newCart();
      const first = { code: 'TOO_FEW_POINTS', message: 'You have too few points.' };
      script.points.check = () => first;
      script.vouchers.check = () => ({ code: 'NO_VOUCHER', message: 'No.', field: ['email'] });

      expect((await readCart(cartId, 'problems { code field }')).problems).toEqual([
        { code: 'TOO_FEW_POINTS', field: ['cartId'] },
        { code: 'NO_VOUCHER', field: ['email'] },
      ]);
      expect(await refusalsOf(cartId)).toEqual([{ ...first, field: ['cartId'] }]);
    });

    it('does not refuse the repeat of a checkout that it let through', async () => {
      const input = checkoutInput(await newCart());
      const { order } = await store.guest.mutate('placeOrder', input, 'order { id }');
      script.points.check = () => ({ code: 'SPENT', message: 'The points are spent.' });

      expect(await store.guest.mutate('placeOrder', input, 'order { id }')).toMatchObject({
        order,
      });
      expect(await readCart(input.cartId, 'problems { code }')).toEqual({ problems: [] });
    });

    it.each([
      ['throws', fail],
      ['hangs', () => new Promise(() => {})],
      ['answers nonsense', () => ({ code: 'no good', message: '' })],
    ])('that %s refuses that checkout alone', async (_what, check) => {
      const cartId = await newCart();
      script.points.check = check;

      const [refusals, cart] = await Promise.all([
        refusalsOf(cartId),
        readCart(cartId, 'total { amount } problems { code }'),
      ]);
      expect(refusals).toMatchObject([{ code: 'EXTENSION_FAILED' }]);
      expect(refusals[0].message).not.toContain('secret');
      expect(cart).toEqual({
        total: { amount: '20.00' },
        problems: [{ code: 'EXTENSION_FAILED' }],
      });

      resetScript();
      expect(await refusalsOf(cartId)).toEqual([]);
    });
  });

  describe('price adjustments', () => {
    it('apply in turn and before the coupon, the same in the cart and the order', async () => {
      script.points.adjust = priced('Member price', (price) => price - 200n);
      script.vouchers.adjust = priced('Half off', (price) => price / 2n);
      await store.staff.mutate('createCoupon', {
        code: 'TEN',
        kind: 'PERCENTAGE',
        percentOff: '10',
      });
      const cartId = await newCart();
      await store.guest.mutate('updateCart', { cartId, couponCode: 'TEN' });

      const selection = `${LINES} subtotal { amount } total { amount }`;
      const cart = await readCart(cartId, selection);
      const input = checkoutInput(cartId, { expectedTotal: usd('7.20') });
      const { order } = await store.guest.mutate('placeOrder', input, 'order { id }');

      expect(cart).toEqual({
        lines: [
          {
            unitPrice: { amount: '4.00' },
            adjustments: [
              { label: 'Member price', amount: { amount: '-2.00' } },
              { label: 'Half off', amount: { amount: '-4.00' } },
            ],
          },
        ],
        subtotal: { amount: '8.00' },
        total: { amount: '7.20' },
      });
      expect(await readOrder(store.staff, order, selection)).toEqual(cart);

      await sagaIsAt(store, order, null);
      const { order: reduced } = await store.staff.mutate(
        'cancelOrderLines',
        {
          orderId: order.id,
          idempotencyKey: 'one',
          lines: [{ ...(await readCart(cartId, 'lines { variantId }')).lines[0], quantity: 1 }],
        },
        'order { cancellations { refundDue { amount } } }',
      );
      expect(reduced.cancellations).toEqual([{ refundDue: { amount: '3.60' } }]);
    });

    it.each([
      ['below zero', priced('Bad', () => -1n)],
      ['past the limit', priced('Bad', () => 10n ** 12n)],
      ['with a NUL in its label', priced('\0', () => 1n)],
      ['twice for a line', (cart) => [1n, 2n].flatMap((price) => priced('Bad', () => price)(cart))],
      [
        'for another line',
        ({ id }) => [{ variantId: id, label: 'Bad', unitPrice: money(1n, 'USD') }],
      ],
      [
        'in another currency',
        ({ lines }) => [{ ...lines[0], label: 'Bad', unitPrice: money(1n, 'EUR') }],
      ],
      ['by throwing', fail],
    ])(
      'that answer %s are left out of the cart, and refuse its checkout',
      async (_what, adjust) => {
        const cartId = await newCart();
        script.points.adjust = adjust;

        expect(await readCart(cartId, `${LINES} problems { code }`)).toEqual({
          lines: [{ unitPrice: { amount: '10.00' }, adjustments: [] }],
          problems: [{ code: 'EXTENSION_FAILED' }],
        });
        expect(await refusalsOf(cartId)).toMatchObject([{ code: 'EXTENSION_FAILED' }]);
      },
    );
  });

  describe('a saga step', () => {
    it('runs before the payment, and is compensated on a cancellation', async () => {
      const order = await orderOne();
      expect(await sagaIsAt(store, order, null)).toMatchObject({
        status: 'PAID',
        facts: [
          'order.placed',
          'stock.allocated',
          'extension:points.done',
          'extension:vouchers.done',
          'payment.captured',
          'shipment.prepared',
        ],
      });

      await store.staff.mutate('cancelOrder', { id: order.id });
      await sagaIsAt(store, order, null);
      expect(await ledgerOf(store, 'points', order)).toEqual(['run', 'compensate']);
    });

    it('is compensated before a decline shows', async () => {
      const order = await orderOne({ paymentToken: 'test_decline' });

      const { status, facts } = await sagaIsAt(store, order, null);
      expect(status).toBe('PAYMENT_FAILED');
      expect(facts.slice(-3)).toEqual([
        'extension:vouchers.compensated',
        'extension:points.compensated',
        'stock.released',
      ]);
      expect(await ledgerOf(store, 'vouchers', order)).toEqual(['run', 'compensate']);
    });

    it('refuses the order with its own reason, which the buyer is mailed, and keeps nothing', async () => {
      const failure = { code: 'VOUCHER_SPENT', message: 'This voucher has been spent.' };
      script.vouchers.run = () => Promise.reject(new Refusal(failure.code, failure.message));
      const email = 'refused@example.com';
      const order = await orderOne({ email });

      expect(await sagaIsAt(store, order, null, FAILURE)).toMatchObject({
        status: 'REJECTED',
        failure,
      });
      expect(await ledgerOf(store, 'vouchers', order)).toEqual([]);
      expect(await ledgerOf(store, 'points', order)).toEqual(['run', 'compensate']);
      expect(await availableStock(store, order.variant)).toBe(1);
      expect((await mailTo(store, email, 'ORDER_FAILED')).text).toContain(failure.message);
    });

    it('takes effect once though it loses its database midway', async () => {
      script.points.run = async (_order, { db }) => {
        resetScript();
        await db.run(sql`select pg_terminate_backend(pg_backend_pid())`);
      };
      const order = await orderOne();

      expect(await sagaIsAt(store, order, null)).toMatchObject({ status: 'PAID' });
      expect(await ledgerOf(store, 'points', order)).toEqual(['run']);
    });

    it('that keeps failing turns the order back in the end', async () => {
      script.vouchers.run = fail;
      const order = await orderOne();
      expect(await sagaIsAt(store, order, 'extension:vouchers')).toMatchObject({
        status: 'PENDING',
      });

      await passStepDeadline(store, order);
      expect(await sagaIsAt(store, order, null, FAILURE)).toMatchObject({
        status: 'REJECTED',
        failure: { code: 'EXTENSION_FAILED' },
      });
      expect(await ledgerOf(store, 'vouchers', order)).toEqual([]);
      expect(await ledgerOf(store, 'points', order)).toEqual(['run', 'compensate']);
      expect(await availableStock(store, order.variant)).toBe(1);
    });

    it('holds up neither stock nor status while its compensation fails', async () => {
      script.vouchers.compensate = fail;
      const order = await orderOne({ paymentToken: 'test_decline' });

      await eventually(async () =>
        expect(await sagaIsAt(store, order, 'extension:vouchers')).toMatchObject({
          status: 'PAYMENT_FAILED',
          saga: { state: 'UNDOING' },
        }),
      );
      expect(await availableStock(store, order.variant)).toBe(1);
      expect(await ledgerOf(store, 'points', order)).toEqual(['run', 'compensate']);

      resetScript();
      await sagaIsAt(store, order, null);
      expect(await ledgerOf(store, 'vouchers', order)).toEqual(['run', 'compensate']);
    });
  });
}
