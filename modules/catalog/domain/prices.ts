import { type FieldPath, invalidInput, type Money, money } from 'seamline';

/** Minor units by currency. The largest price is far below 2^53, so JSON holds each exactly. */
export type Prices = Readonly<Record<string, number>>;

export interface Currencies {
  readonly currency: string;
  readonly currencies: readonly string[];
}

export function listOf(prices: Prices): Money[] {
  return Object.entries(prices).map(([currency, units]) => money(BigInt(units), currency));
}

export function priceIn(prices: Prices, currency: string): Money | undefined {
  const units = prices[currency];
  return units === undefined ? undefined : money(BigInt(units), currency);
}

export function requireSoldIn(store: Currencies, currency: string, field: FieldPath): void {
  if (store.currencies.includes(currency)) return;
  throw invalidInput(field, `the store sells in ${store.currencies.join(', ')} only`);
}

/** The prices with those in `changes` put in. `path` leads to the variant in the input. */
export function repriced(
  prices: Prices,
  changes: { price?: Money; prices?: readonly Money[]; removePrices?: readonly string[] },
  store: Currencies,
  path: FieldPath,
): Prices {
  const given: Record<string, number> = {};

  function give({ minorUnits, currency }: Money, ...field: string[]): void {
    const currencyField = [...path, ...field, 'currency'];
    requireSoldIn(store, currency, currencyField);
    if (currency in given) throw invalidInput(currencyField, `${currency} has two prices`);
    given[currency] = Number(minorUnits);
  }

  if (changes.price) give(changes.price, 'price');
  changes.prices?.forEach((price, index) => give(price, 'prices', String(index)));

  if (changes.removePrices?.includes(store.currency)) {
    throw invalidInput([...path, 'removePrices'], `the price in ${store.currency} must stay`);
  }
  const kept = Object.entries(prices).filter(([code]) => !changes.removePrices?.includes(code));
  const result = { ...Object.fromEntries(kept), ...given };

  if (store.currency in result) return result;
  throw invalidInput([...path, 'price'], `expected a price in ${store.currency}`);
}

export function lowestOf(all: readonly Prices[]): Prices {
  const lowest: Record<string, number> = {};
  for (const [currency, units] of all.flatMap((prices) => Object.entries(prices))) {
    lowest[currency] = Math.min(lowest[currency] ?? units, units);
  }
  return lowest;
}
