import type { Destination } from '../kernel/address.ts';
import type { Money } from '../kernel/money.ts';
import type { Answer, ProviderCall } from './ask.ts';

/** Offers ways to send a parcel, each time that a cart with a destination is priced. */
export interface ShippingProvider {
  /** Part of each of its options' ids, so it cannot change. */
  readonly name: string;
  ratesFor(parcel: Parcel, call: ProviderCall): Answer<readonly ShippingRate[]>;
}

export interface Parcel {
  readonly destination: Destination;
  readonly weightGrams: number;
  /** The goods at their listed prices. */
  readonly value: Money;
  /** The goods after discounts, if there are any. */
  readonly discountedValue?: Money | null;
}

export interface ShippingRate {
  /** The same for every parcel, such as `express`: a cart remembers the buyer's choice by it. */
  readonly code: string;
  /** What buyers and staff read. */
  readonly name: string;
  /** In the currency of the parcel's value. */
  readonly price: Money;
}
