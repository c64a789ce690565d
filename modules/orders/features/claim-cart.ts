import { id, requireAccount } from 'seamline';
import { z } from 'zod';
import { mayUseCart } from '../domain/cart.ts';
import { cartAlreadyOrdered, cartNotFound } from '../domain/cart-problems.ts';
import type { OrdersScope } from '../scope.ts';
import type { CartView } from '../views.ts';
import { viewOfCart } from './view-cart.ts';

export const claimCartInput = z.object({ cartId: id });

/** Merges a guest's cart into the customer's active one. If they have none, it becomes theirs. */
export async function claimCart(
  scope: OrdersScope,
  { cartId }: z.output<typeof claimCartInput>,
): Promise<CartView> {
  const customerId = requireAccount(scope.actor);

  const claimed = await scope.transact(async ({ carts }) => {
    const active = await carts.lockActiveOf(customerId);
    const cart = await carts.lock(cartId);
    if (!cart || !mayUseCart(scope.actor, cart)) throw cartNotFound();
    if (await carts.isOrdered(cart)) throw cartAlreadyOrdered();

    // An empty cart would only force its currency on this one.
    const givesWay = active?.lines.length === 0 && active.currency !== cart.currency;
    if (!active || givesWay || cart.customerId === customerId) {
      cart.customerId = customerId;
      return cart;
    }
    active.absorb(cart);
    carts.remove(cart);
    return active;
  });
  return viewOfCart(scope, claimed);
}
