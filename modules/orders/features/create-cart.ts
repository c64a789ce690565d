import { accountIdOf, currencyCode, invalidInput, parseInput } from 'seamline';
import { NEW_CARTS } from '../allowances.ts';
import { Cart } from '../domain/cart.ts';
import { unavailable } from '../domain/cart-problems.ts';
import type { OrdersScope } from '../scope.ts';
import type { CartView } from '../views.ts';
import { choicesInput, linesInput } from './cart-input.ts';
import { applyChoices, applyLineFields } from './change-cart.ts';
import { countCouponGuess } from './check-coupon.ts';
import { findOffers } from './price-cart.ts';
import { viewOfCart } from './view-cart.ts';

const createCartInput = choicesInput.extend({
  lines: linesInput,
  currency: currencyCode.nullish(),
});

/** Starts a cart for a customer or a guest, in one of the store's currencies. */
export async function createCart(scope: OrdersScope, input: unknown): Promise<CartView> {
  const { actor, store, transact } = scope;
  const { lines, currency, ...choices } = parseInput(createCartInput, input);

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
    cart.add(line, field);
    applyLineFields(scope, cart, line, field);
  }

  await transact(({ carts }) => carts.add(cart));
  return viewOfCart(scope, cart);
}
