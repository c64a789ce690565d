import type { Destination } from '../kernel/address.ts';
import type { Money } from '../kernel/money.ts';
import type { Answer, ProviderCall } from './ask.ts';

/** Works out tax, each time that a cart with a destination is priced. It must change nothing. */
export interface TaxProvider {
  taxesFor(sale: TaxableSale, call: ProviderCall): Answer<Taxes>;
}

export interface TaxableSale {
  readonly currency: string;
  readonly destination: Destination;
  /** If so, each tax is the part of its amount that is tax. Otherwise it comes on top. */
  readonly pricesIncludeTax: boolean;
  readonly lines: readonly {
    readonly taxClass: string;
    readonly quantity: number;
    /** Before discounts. */
    readonly unitPrice: Money;
    /** The whole line after discounts, which is what is taxed. */
    readonly amount: Money;
  }[];
  /** After discounts. */
  readonly shipping: Money;
}

/** In the sale's currency. None is below zero, or above an amount that includes it. */
export interface Taxes {
  /** One for each line of the sale, in their order. */
  readonly lines: readonly Money[];
  readonly shipping: Money;
  /** The region decides the tax, and is missing or unknown. The checkout is refused until it is given. */
  readonly needsRegion?: boolean;
}
