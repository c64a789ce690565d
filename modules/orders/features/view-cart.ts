import { z } from 'zod';
import { accountIdOf } from '#platform/kernel/actor.ts';
import { id, parseInput } from '#platform/kernel/input.ts';
import { type CartContents, mayUseCart } from '../domain/cart.ts';
import { cartNotFound } from '../domain/cart-problems.ts';
import type { OrdersScope } from '../scope.ts';
import { readCarts, readOpenCartOf } from '../storage/cart-reads.ts';
import type { CartView } from '../views.ts';
import { priceCart, type PricedCart } from './price-cart.ts';

const cartArguments = z.object({ id });

export async function viewCart(scope: OrdersScope, args: unknown): Promise<CartView | null> {
  const cart = await findCart(scope, parseInput(cartArguments, args).id);
  return cart && viewOfCart(scope, cart);
}

/** Lets a customer carry on from another device. */
export async function viewActiveCart(scope: OrdersScope): Promise<CartView | null> {
  const customerId = accountIdOf(scope.actor);
  const cart = customerId === null ? undefined : await readOpenCartOf(scope.db, customerId);
  return cart ? viewOfCart(scope, cart) : null;
}

/** The cart is priced only if the caller asks for a price, and then once. */
export function viewOfCart(scope: OrdersScope, cart: CartContents): CartView {
  let priced: Promise<PricedCart> | undefined;
  return {
    ...cart,
    priced: () => (priced ??= priceCart(scope, cart, accountIdOf(scope.actor) ?? undefined)),
  };
}

export async function requireCart(scope: OrdersScope, cartId: string): Promise<CartContents> {
  const cart = await findCart(scope, cartId);
  if (!cart) throw cartNotFound();
  return cart;
}

async function findCart(
  { actor, load }: OrdersScope,
  cartId: string,
): Promise<CartContents | null> {
  const cart = await load(readCarts, cartId);
  return cart && mayUseCart(actor, cart) ? cart : null;
}
