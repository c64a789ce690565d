import type { Prices } from './prices.ts';
import { onOffer, type ProductAggregate } from './product-aggregate.ts';
import { comparable } from './search-terms.ts';

/** What a filter sees of one variant. */
export interface Offer {
  readonly options: Readonly<Record<string, string>>;
  readonly prices: Prices;
}

export function offersOf(aggregate: ProductAggregate): Offer[] {
  const names = aggregate.product.optionNames.map(comparable);
  return onOffer(aggregate).map(({ optionValues, prices }) => ({
    options: Object.fromEntries(
      names.map((name, index) => [name, comparable(optionValues[index] ?? '')]),
    ),
    prices,
  }));
}

/** By currency, each amount that one of a product's variants costs. */
export function amountsOf(aggregate: ProductAggregate): Map<string, Set<number>> {
  const amounts = new Map<string, Set<number>>();
  for (const [currency, units] of onOffer(aggregate).flatMap(({ prices }) =>
    Object.entries(prices),
  )) {
    amounts.set(currency, (amounts.get(currency) ?? new Set<number>()).add(units));
  }
  return amounts;
}
