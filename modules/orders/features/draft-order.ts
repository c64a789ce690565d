import { z } from 'zod';
import { accountIdOf } from '#platform/kernel/actor.ts';
import { addressInput } from '#platform/kernel/address.ts';
import { AccessDenied } from '#platform/kernel/errors.ts';
import { newId } from '#platform/kernel/ids.ts';
import { email, id, invalidInput, text } from '#platform/kernel/input.ts';
import { formatMoney, type Money, moneyInput } from '#platform/kernel/money.ts';
import { withChoices } from '../domain/cart.ts';
import { entryOf } from '../domain/journal.ts';
import type { NewOrder } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import type { OrdersScope } from '../scope.ts';
import { choicesInput } from './cart-input.ts';
import { priceCart } from './price-cart.ts';
import { requireCart } from './view-cart.ts';

export const checkoutInput = choicesInput.omit({ destination: true }).extend({
  cartId: id,
  idempotencyKey: text(200),
  email: email.nullish(),
  shippingAddress: addressInput,
  paymentToken: text(500).nullish(),
  useStoreCredit: z.boolean().nullish().transform(Boolean),
  expectedTotal: moneyInput.nullish(),
});

type Checkout = z.output<typeof checkoutInput>;

/** Works out the order that a checkout would make. Every price is the server's, none the buyer's. */
export async function draftOrder(
  scope: OrdersScope,
  checkout: Checkout,
  buyer: string,
): Promise<NewOrder> {
  const { shippingAddress, paymentToken = null, useStoreCredit } = checkout;
  const contact = await contactOf(scope, checkout);

  const cart = await requireCart(scope, checkout.cartId);
  if (cart.lines.length === 0) throw refusal('CART_EMPTY', 'The cart is empty.', ['cartId']);

  const { lines, quote, shippingMethod, problems } = await priceCart(
    scope,
    withChoices(cart, { ...checkout, destination: shippingAddress }),
    buyer,
  );
  if (problems[0]) throw problems[0];
  if (!shippingMethod) {
    throw new Error('Expected a cart with no problems to have a shipping method.');
  }
  if (checkout.expectedTotal) requireTotal(checkout.expectedTotal, quote.total);

  const placedAt = new Date();
  return {
    ...quote,
    ...contact,
    id: newId(),
    status: 'PENDING',
    placedAt,
    buyer,
    lines,
    shippingAddress,
    shippingMethod: shippingMethod.name,
    paymentToken,
    useStoreCredit,
    runner: scope.services.runner,
    usesCoupon: quote.coupon !== null,
    journal: [entryOf({ fact: 'order.placed' }, placedAt)],
  };
}

async function contactOf(
  scope: OrdersScope,
  { email, useStoreCredit }: Checkout,
): Promise<{ customerId: string | null; email: string }> {
  const customerId = accountIdOf(scope.actor);

  if (customerId === null) {
    if (!email) throw invalidInput(['email'], 'a guest must give an email address');
    if (useStoreCredit) throw invalidInput(['useStoreCredit'], 'a guest has no store credit');
    return { customerId, email };
  }

  // An access token outlives its account by some minutes.
  const [account] = await scope.asSystem().contracts.identity.accounts([customerId]);
  if (!account) throw new AccessDenied('UNAUTHENTICATED', 'This account no longer exists.');
  return { customerId, email: email ?? account.email };
}

function requireTotal(expected: Money, total: Money): void {
  if (expected.minorUnits === total.minorUnits && expected.currency === total.currency) return;

  const message = `The total is ${formatMoney(total)}, not ${formatMoney(expected)}.`;
  throw refusal('TOTAL_CHANGED', message, ['expectedTotal']);
}
