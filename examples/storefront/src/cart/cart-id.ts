import { makeVar } from '@apollo/client';

const KEY = 'cart-id';

/** A guest's cart belongs to whoever knows its id, so the id stays in this browser. */
export const cartId = makeVar(localStorage.getItem(KEY));

export function rememberCart(id: string): void {
  localStorage.setItem(KEY, id);
  cartId(id);
}

// Another tab may start a cart.
window.addEventListener('storage', () => cartId(localStorage.getItem(KEY)));
