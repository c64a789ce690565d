import { mailboxOf, money } from 'seamline';
import { WRONG_COUPON_CODES } from '../allowances.ts';
import { buyerWith } from '../domain/attempt.ts';
import type { CartChoices, CartContents } from '../domain/cart.ts';
import type { OrdersScope } from '../scope.ts';
import { readAccountsUsing } from '../storage/buyers.ts';
import { quoteOf } from './price-cart.ts';

/**
 * Counts a code that is new to the cart and names no coupon. Past the limit a right code is refused
 * too, or the refusal would tell the two apart.
 */
export async function countCouponGuess(
  scope: OrdersScope,
  { couponCode: held, currency }: CartContents,
  { couponCode }: Pick<Partial<CartChoices>, 'couponCode'>,
): Promise<void> {
  const { allowances } = scope;
  if (!couponCode || couponCode === held || allowances.origin === null) return;

  const shipping = money(0n, currency);
  const basket = { currency, couponCode, shipping, lines: [], destination: null };
  const { couponProblem } = await quoteOf(scope, basket);

  await allowances.use(WRONG_COUPON_CODES, { field: ['couponCode'] });
  if (couponProblem?.code !== 'COUPON_NOT_FOUND') await allowances.giveBack(WRONG_COUPON_CODES);
}

/** Every name under which the owner of these addresses may have used a coupon, signed in or not. */
export async function aliasesOf(
  { db }: OrdersScope,
  emails: readonly string[],
  couponCode: string,
): Promise<string[]> {
  const addresses = new Set([...emails, ...emails.map(mailboxOf)]);
  return [...[...addresses].map(buyerWith), ...(await readAccountsUsing(db, emails, couponCode))];
}
