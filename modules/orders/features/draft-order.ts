import {
  AccessDenied,
  accountIdOf,
  email,
  formatMoney,
  httpUrl,
  id,
  invalidInput,
  type Money,
  moneyInput,
  newId,
  resolveAddress,
  text,
  typedAddressInput,
} from 'seamline';
import { z } from 'zod';
import { withChoices } from '../domain/cart.ts';
import { carryToOrder, missingFields } from '../domain/custom-fields.ts';
import { entryOf } from '../domain/journal.ts';
import type { NewOrder } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import { sagaStep } from '../index.ts';
import type { OrdersScope } from '../scope.ts';
import { choicesInput } from './cart-input.ts';
import { aliasesOf, countCouponGuess } from './check-coupon.ts';
import { checkCart } from './extend-checkout.ts';
import { priceCart } from './price-cart.ts';
import { requireCart } from './view-cart.ts';

/** A repeat is known by what this gives, so it reads nothing that can change, such as place names. */
export const checkoutInput = choicesInput.omit({ destination: true }).extend({
  cartId: id,
  idempotencyKey: text(200),
  email: email.nullish(),
  shippingAddress: typedAddressInput,
  paymentToken: text(500).nullish(),
  returnUrl: httpUrl.max(2000).nullish(),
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
  const { paymentToken = null, returnUrl = null, useStoreCredit } = checkout;
  const shippingAddress = resolveAddress(checkout.shippingAddress, ['shippingAddress']);
  const { emails, ...contact } = await contactOf(scope, checkout);

  const cart = await requireCart(scope, checkout.cartId);
  if (cart.lines.length === 0) throw refusal('CART_EMPTY', 'The cart is empty.', ['cartId']);
  await countCouponGuess(scope, cart, checkout);

  const fields = scope.services.customFields;
  const { ofOrder, ofCart } = carryToOrder(fields, cart, checkout.customFields, scope.actor);
  const chosen = withChoices(
    { ...cart, customFields: ofCart },
    { ...checkout, destination: shippingAddress },
  );
  const [missing] = missingFields(fields, chosen, scope.actor);
  if (missing) throw missing.refusal;

  const buyerAliases =
    chosen.couponCode === null ? [] : await aliasesOf(scope, emails, chosen.couponCode);
  const priced = await priceCart(scope, chosen, { buyer, buyerAliases });
  const { lines, quote, shippingMethod, problems } = priced;
  if (problems[0]) throw problems[0].refusal;
  if (!shippingMethod) {
    throw new Error('Expected a cart with no problems to have a shipping method.');
  }
  if (checkout.expectedTotal) requireTotal(checkout.expectedTotal, quote.total);

  const [objection] = await checkCart(scope, chosen, priced, {
    email: contact.email,
    shippingAddress,
    customFields: fields.Order.values(ofOrder.customFields),
  });
  if (objection) throw objection.refusal;

  const placedAt = new Date();
  return {
    ...quote,
    ...contact,
    ...ofOrder,
    cart,
    id: newId(),
    status: 'PENDING',
    placedAt,
    claimedBy: null,
    buyer,
    buyerAliases,
    lines,
    shippingAddress,
    shippingMethod: shippingMethod.name,
    paymentToken,
    returnUrl,
    useStoreCredit,
    mustPayAtOnce: false,
    runner: scope.services.runner,
    usesCoupon: quote.coupon !== null,
    extensionSteps: scope.extenders(sagaStep).map(({ module }) => module),
    journal: [entryOf({ fact: 'order.placed' }, placedAt)],
  };
}

/** `emails` are all of the buyer's addresses: a customer can have mail sent to another. */
async function contactOf(
  scope: OrdersScope,
  { email, useStoreCredit }: Checkout,
): Promise<{ customerId: string | null; email: string; emails: string[] }> {
  const customerId = accountIdOf(scope.actor);

  if (customerId === null) {
    if (!email) throw invalidInput(['email'], 'a guest must give an email address');
    if (useStoreCredit) throw invalidInput(['useStoreCredit'], 'a guest has no store credit');
    return { customerId, email, emails: [email] };
  }

  // An access token outlives its account by some minutes.
  const [account] = await scope.asSystem().contracts.identity.accounts([customerId]);
  if (!account) throw new AccessDenied('UNAUTHENTICATED', 'This account no longer exists.');

  email ??= account.email;
  return { customerId, email, emails: [email, account.email] };
}

function requireTotal(expected: Money, total: Money): void {
  if (expected.minorUnits === total.minorUnits && expected.currency === total.currency) return;

  const message = `The total is ${formatMoney(total)}, not ${formatMoney(expected)}.`;
  throw refusal('TOTAL_CHANGED', message, ['expectedTotal']);
}
