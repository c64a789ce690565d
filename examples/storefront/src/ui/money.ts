import { graphql } from '../generated';
import type { MoneyFragment } from '../generated/graphql';

graphql(`
  fragment Money on Money {
    amount
    currency
  }
`);

/** `Intl` formats a decimal string exactly, so an amount never passes through a float. */
export function formatMoney({ amount, currency }: MoneyFragment): string {
  const format = new Intl.NumberFormat(undefined, { style: 'currency', currency });
  return format.format(amount as Intl.StringNumericLiteral);
}

export function formatShipping(price: MoneyFragment): string {
  return isZero(price) ? 'Free' : formatMoney(price);
}

export function isZero({ amount }: MoneyFragment): boolean {
  return Number(amount) === 0;
}
