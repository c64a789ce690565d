import { isDeepStrictEqual } from 'node:util';
import { accountIdOf, currencyCode, type FieldPath, id, invalidInput } from 'seamline';
import { z } from 'zod';
import { NEW_CARTS } from '../allowances.ts';
import { Cart, mayUseCart } from '../domain/cart.ts';
import { cartAlreadyOrdered, cartNotFound, unavailable } from '../domain/cart-problems.ts';
import type { OrdersScope } from '../scope.ts';
import type { CartView } from '../views.ts';
import { countCouponGuess } from './check-coupon.ts';
import { choicesInput, lineInput, linesInput } from './inputs.ts';
import { findOffers } from './price-cart.ts';
import { requireCart, viewOfCart } from './view-cart.ts';

export const createCartInput = choicesInput.extend({
  lines: linesInput,
  currency: currencyCode.nullish(),
});

export const cartLineInput = lineInput.extend({ cartId: id });
export const removeCartLineInput = z.object({ cartId: id, variantId: id });
export const updateCartInput = choicesInput.extend({ cartId: id });

/** Starts a cart for a customer or a guest, in one of the store's currencies. */
export async function createCart(
  scope: OrdersScope,
  { lines, currency, ...choices }: z.output<typeof createCartInput>,
): Promise<CartView> {
  const { actor, store, transact } = scope;

  const cart = new Cart(accountIdOf(actor), currency ?? store.currency);
  if (!store.currencies.includes(cart.currency)) {
    throw invalidInput(['currency'], `the store sells in ${store.currencies.join(', ')}`);
  }

  await scope.allowances.use(NEW_CARTS, { field: ['lines'] });
  await countCouponGuess(scope, cart, choices);
  applyChoices(scope, cart, choices);

  const offers = await findOffers(scope, lines, cart.currency);
  for (const [index, line] of lines.entries()) {
    const field = ['lines', String(index)];
    if (!offers[index]) throw unavailable(line, cart.currency, [...field, 'variantId']);
    addUnits(scope, cart, line, field);
  }

  await transact(({ carts }) => carts.add(cart));
  return viewOfCart(scope, cart);
}

export async function addCartLine(
  scope: OrdersScope,
  { cartId, ...line }: z.output<typeof cartLineInput>,
): Promise<CartView> {
  const { currency } = await requireCart(scope, cartId);
  const [offer] = await findOffers(scope, [line], currency);
  if (!offer) throw unavailable(line, currency, ['variantId']);

  return changeCart(scope, cartId, (cart) => addUnits(scope, cart, line));
}

export async function changeCartLine(
  scope: OrdersScope,
  { cartId, ...line }: z.output<typeof cartLineInput>,
): Promise<CartView> {
  return changeCart(scope, cartId, (cart) => {
    cart.change(line);
    applyLineFields(scope, cart, line);
  });
}

export async function removeCartLine(
  scope: OrdersScope,
  { cartId, variantId }: z.output<typeof removeCartLineInput>,
): Promise<CartView> {
  return changeCart(scope, cartId, (cart) => cart.remove(variantId));
}

/** A coupon or a method that does not apply is kept, since it may once the lines have changed. */
export async function updateCart(
  scope: OrdersScope,
  { cartId, ...choices }: z.output<typeof updateCartInput>,
): Promise<CartView> {
  if (choices.couponCode) await countCouponGuess(scope, await requireCart(scope, cartId), choices);

  return changeCart(scope, cartId, (cart) => applyChoices(scope, cart, choices));
}

function applyChoices(
  { actor, services }: OrdersScope,
  cart: Cart,
  { customFields, ...choices }: z.output<typeof choicesInput>,
): void {
  cart.choose(choices);
  cart.customFields = services.customFields.Cart.apply(cart.customFields, customFields, { actor });
}

/** A variant has one line, so other values for the new units would change the earlier ones too. */
function addUnits(
  scope: OrdersScope,
  cart: Cart,
  line: z.output<typeof lineInput>,
  field: FieldPath = [],
): void {
  const valuesOfLine = (): object => cart.lineCustomFields[line.variantId] ?? {};
  const earlier =
    cart.lines.some(({ variantId }) => variantId === line.variantId) && valuesOfLine();

  cart.add(line, field);
  applyLineFields(scope, cart, line, field);
  if (earlier && !isDeepStrictEqual(earlier, valuesOfLine())) {
    throw invalidInput(
      [...field, 'customFields'],
      'the cart has this variant with other values, which all of its units share',
    );
  }
}

function applyLineFields(
  { actor, services }: OrdersScope,
  cart: Cart,
  { variantId, customFields }: z.output<typeof lineInput>,
  field: FieldPath = [],
): void {
  if (!customFields) return;

  const path = [...field, 'customFields'];
  const stored = cart.lineCustomFields[variantId] ?? {};
  const values = services.customFields.CartLine.apply(stored, customFields, { actor, path });
  cart.setLineFields(variantId, values, path);
}

async function changeCart(
  scope: OrdersScope,
  cartId: string,
  change: (cart: Cart) => void,
): Promise<CartView> {
  const changed = await scope.transact(async ({ carts }) => {
    const cart = await carts.lock(cartId);
    if (!cart || !mayUseCart(scope.actor, cart)) throw cartNotFound();
    if (await carts.isOrdered(cart)) throw cartAlreadyOrdered();

    change(cart);
    return cart;
  });
  return viewOfCart(scope, changed);
}
