import type { Dice } from '../dice.ts';
import type { Caller } from './caller.ts';
import { LIMITED_COUPON, OPEN_COUPON, type Shop, usd } from './shop.ts';

const TOKENS = { test_approve: 75, test_decline: 10, test_timeout: 12, test_requires_action: 3 };

const ADDRESS = {
  name: 'Test Buyer',
  street: '1 Example Street',
  city: 'Springfield',
  postalCode: '12345',
  country: 'US',
};

/** An order, and all that the store has told of it. The end of the run holds the store to this. */
export interface Purchase {
  readonly id: string;
  readonly lines: readonly { variantId: string; quantity: number }[];
  readonly token: keyof typeof TOKENS;
  readonly usesCredit: boolean;
  isCancelled?: boolean;
  isDispatched?: boolean;
  /** Whatever had not left was cancelled. */
  isEnded?: boolean;
  isDelivered?: boolean;
  isReturned?: boolean;
  /** By `refundOrder`. */
  refunded?: string;
}

export async function purchase(shop: Shop, dice: Dice, key: string): Promise<Purchase> {
  const customer = dice.percent(30) ? dice.pick(shop.customers) : undefined;
  const buyer = customer?.caller ?? shop.guest;
  const token = dice.weighted(TOKENS);
  const usesCredit = customer !== undefined && dice.percent(60);
  const couponCode = dice.percent(25) ? dice.pick([OPEN_COUPON, LIMITED_COUPON]) : undefined;
  const lines = dice
    .shuffled(shop.variantIds)
    .slice(0, dice.between(1, 3))
    .map((variantId) => ({ variantId, quantity: dice.between(1, 3) }));

  if (usesCredit && dice.percent(50)) {
    const amount = usd(`${dice.between(1, 40)}.00`);
    await shop.staff.mutate('grantStoreCredit', {
      accountId: customer.id,
      amount,
      idempotencyKey: key,
    });
  }

  const { cart } = await buyer.mutate<{ cart: { id: string } }>(
    'createCart',
    { lines },
    'cart { id }',
  );
  const checkout = {
    cartId: cart.id,
    idempotencyKey: key,
    email: 'buyer@example.com',
    shippingAddress: ADDRESS,
    paymentToken: token,
    useStoreCredit: usesCredit,
    couponCode,
  };
  return { id: await checkOut(buyer, checkout), lines, token, usesCredit };
}

async function checkOut(buyer: Caller, checkout: object): Promise<string> {
  type Placed = { order: { id: string } };
  const placed = await buyer.attempt<Placed, 'COUPON_USED_UP'>(
    'placeOrder',
    checkout,
    'order { id }',
    ['COUPON_USED_UP'],
  );
  if (placed !== 'COUPON_USED_UP') return placed.order.id;

  return (
    await buyer.mutate<Placed>('placeOrder', { ...checkout, couponCode: undefined }, 'order { id }')
  ).order.id;
}
