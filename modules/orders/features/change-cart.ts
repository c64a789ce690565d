import { type FieldPath, id, parseInput } from 'seamline';
import { z } from 'zod';
import { type Cart, mayUseCart } from '../domain/cart.ts';
import { cartAlreadyOrdered, cartNotFound, unavailable } from '../domain/cart-problems.ts';
import type { OrdersScope } from '../scope.ts';
import type { CartView } from '../views.ts';
import { choicesInput, lineInput } from './cart-input.ts';
import { countCouponGuess } from './check-coupon.ts';
import { findOffers } from './price-cart.ts';
import { requireCart, viewOfCart } from './view-cart.ts';

const cartLineInput = lineInput.extend({ cartId: id });
const removeCartLineInput = z.object({ cartId: id, variantId: id });
const updateCartInput = choicesInput.extend({ cartId: id });

export async function addCartLine(scope: OrdersScope, input: unknown): Promise<CartView> {
  const { cartId, ...line } = parseInput(cartLineInput, input);

  const { currency } = await requireCart(scope, cartId);
  const [offer] = await findOffers(scope, [line], currency);
  if (!offer) throw unavailable(line, currency, ['variantId']);

  return changeCart(scope, cartId, (cart) => {
    cart.add(line);
    applyLineFields(scope, cart, line);
  });
}

export async function changeCartLine(scope: OrdersScope, input: unknown): Promise<CartView> {
  const { cartId, ...line } = parseInput(cartLineInput, input);
  return changeCart(scope, cartId, (cart) => {
    cart.change(line);
    applyLineFields(scope, cart, line);
  });
}

export async function removeCartLine(scope: OrdersScope, input: unknown): Promise<CartView> {
  const { cartId, variantId } = parseInput(removeCartLineInput, input);
  return changeCart(scope, cartId, (cart) => cart.remove(variantId));
}

/** A coupon or a method that does not apply is kept, since it may once the lines have changed. */
export async function updateCart(scope: OrdersScope, input: unknown): Promise<CartView> {
  const { cartId, ...choices } = parseInput(updateCartInput, input);
  if (choices.couponCode) await countCouponGuess(scope, await requireCart(scope, cartId), choices);

  return changeCart(scope, cartId, (cart) => applyChoices(scope, cart, choices));
}

export function applyChoices(
  { actor, services }: OrdersScope,
  cart: Cart,
  { customFields, ...choices }: z.output<typeof choicesInput>,
): void {
  cart.choose(choices);
  cart.customFields = services.customFields.Cart.apply(cart.customFields, customFields, { actor });
}

/** A variant has one line, so all of its units share their custom fields. */
export function applyLineFields(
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
