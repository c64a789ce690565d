import { accountIdOf, id, Unavailable } from 'seamline';
import { z } from 'zod';
import { type CartContents, mayUseCart } from '../domain/cart.ts';
import { cartNotFound, type CartProblem, outOfStock } from '../domain/cart-problems.ts';
import { missingFields } from '../domain/custom-fields.ts';
import type { OrdersScope } from '../scope.ts';
import { readAreOrdered, readCarts, readOpenCartOf } from '../storage/cart-reads.ts';
import type { CartView } from '../views.ts';
import { aliasesOf } from './check-coupon.ts';
import { checkCart } from './extend-checkout.ts';
import { priceCart, type PricedCart } from './price-cart.ts';

export const cartArguments = z.object({ id });

export async function viewCart(
  scope: OrdersScope,
  { id }: z.output<typeof cartArguments>,
): Promise<CartView | null> {
  const cart = await findCart(scope, id);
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
    priced: () => (priced ??= priceForCaller(scope, cart)),
  };
}

/** What a checkout would be refused for, and then what its order would be rejected for. */
export async function problemsOf(scope: OrdersScope, cart: CartView): Promise<CartProblem[]> {
  const priced = await cart.priced();
  const { lines, problems } = priced;
  const variantIds = lines.map(({ variantId }) => variantId);
  const [levels, objections] = await Promise.all([
    unlessDown(scope.asSystem().contracts.inventory.stockLevels(variantIds)),
    checkCart(scope, cart, priced, null),
  ]);

  const shortages = lines.flatMap((line, index) => {
    const level = levels?.[index];
    return level?.tracked && level.available < line.quantity
      ? outOfStock(line, level.available)
      : [];
  });

  // What an ordered cart seems to lack is held by its own order.
  const lacks = [
    ...missingFields(scope.services.customFields, cart, scope.actor),
    ...objections,
    ...shortages,
  ];
  const isMoot = lacks.length > 0 && (await scope.load(readAreOrdered, cart.id));
  return isMoot ? [...problems] : [...problems, ...lacks];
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

async function priceForCaller(scope: OrdersScope, cart: CartContents): Promise<PricedCart> {
  const buyer = accountIdOf(scope.actor);
  if (buyer === null || cart.couponCode === null) return priceCart(scope, cart);

  const [account] = (await unlessDown(scope.asSystem().contracts.identity.accounts([buyer]))) ?? [];
  const buyerAliases = account ? await aliasesOf(scope, [account.email], cart.couponCode) : [];
  return priceCart(scope, cart, { buyer, buyerAliases });
}

/** For an early warning that checkout does not rely on. The cart is shown without it if need be. */
async function unlessDown<Answer>(asking: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await asking;
  } catch (error) {
    if (error instanceof Unavailable) return undefined;
    throw error;
  }
}
