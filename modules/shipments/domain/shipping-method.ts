import {
  areaOf,
  areasAround,
  type Destination,
  type Money,
  newId,
  type Parcel,
  type ShippingProvider,
  type ShippingRate,
  undecidedAmong,
  withCodes,
} from 'seamline';

export const ORDER_VALUE_BASES = ['BEFORE_DISCOUNTS', 'AFTER_DISCOUNTS'] as const;

/** A price, and the parcels that it is for. Every bound is inclusive, and null is none. */
export interface Rate {
  /** Countries, or regions of countries. An empty zone is the rest of the world. */
  readonly zone: Destination[];
  readonly minWeightGrams: number | null;
  readonly maxWeightGrams: number | null;
  readonly minOrderValue: Money | null;
  readonly maxOrderValue: Money | null;
  /** Which value of the goods those two bound. */
  readonly orderValueBasis: (typeof ORDER_VALUE_BASES)[number];
  readonly price: Money;
}

export interface ShippingOption {
  readonly methodId: string | null;
  readonly name: string;
  readonly price: Money;
}

export class ShippingMethod {
  readonly id = newId();
  name: string;
  rates: Rate[];

  constructor(name: string, rates: Rate[]) {
    this.name = name;
    this.rates = rates;
  }
}

/** The built-in shipping provider: the methods that staff have set. A rate's code is its method's id. */
export class MethodTable implements ShippingProvider {
  readonly name = 'methods';
  readonly #methods: readonly ShippingMethod[];

  constructor(methods: readonly ShippingMethod[]) {
    this.#methods = methods;
  }

  ratesFor(parcel: Parcel): ShippingRate[] {
    const areas = areasAround(withCodes(parcel.destination));
    return this.#methods.flatMap(({ id, name, rates }) => {
      const rate = rateFor(parcel, areas, rates);
      return rate ? [{ code: id, name, price: rate.price }] : [];
    });
  }
}

/**
 * The cheapest first. `quoted` has the options of each provider in the config. A store with no
 * method and no such provider ships anywhere for free.
 */
export function optionsFor(
  parcel: Parcel,
  methods: readonly ShippingMethod[],
  quoted: readonly ShippingOption[][] = [],
): ShippingOption[] {
  if (methods.length === 0 && quoted.length === 0) {
    return [{ methodId: null, name: 'Free shipping', price: { ...parcel.value, minorUnits: 0n } }];
  }

  const own = new MethodTable(methods)
    .ratesFor(parcel)
    .map(({ code, name, price }) => ({ methodId: code, name, price }));
  return [...own, ...quoted.flat()].sort(cheapestFirst);
}

/** Whether a zone names a region that the destination is too vague to be in or out of. */
export function needsRegion(destination: Destination, methods: readonly ShippingMethod[]): boolean {
  const places = methods.flatMap(({ rates }) => rates.flatMap(({ zone }) => zone));
  return undecidedAmong(places, withCodes(destination)).length > 0;
}

/**
 * Only the narrowest zone that has the destination counts, so a parcel that is too heavy for its
 * country does not fall back on the rate for the world. There, the cheapest rate that fits wins.
 */
function rateFor(
  parcel: Parcel,
  areas: readonly string[],
  rates: readonly Rate[],
): Rate | undefined {
  const inCurrency = rates.filter(({ price }) => price.currency === parcel.value.currency);
  const narrowest =
    areas
      .map((area) => inCurrency.filter(({ zone }) => zone.some((place) => areaOf(place) === area)))
      .find((found) => found.length > 0) ?? inCurrency.filter(({ zone }) => zone.length === 0);

  return narrowest.filter((rate) => admits(rate, parcel)).sort(cheapestFirst)[0];
}

function admits(rate: Rate, { weightGrams, value, discountedValue }: Parcel): boolean {
  const counted = rate.orderValueBasis === 'AFTER_DISCOUNTS' ? (discountedValue ?? value) : value;
  return (
    weightGrams >= (rate.minWeightGrams ?? 0) &&
    weightGrams <= (rate.maxWeightGrams ?? Infinity) &&
    counted.minorUnits >= (rate.minOrderValue?.minorUnits ?? 0n) &&
    counted.minorUnits <= (rate.maxOrderValue?.minorUnits ?? Infinity)
  );
}

function cheapestFirst(a: { price: Money }, b: { price: Money }): number {
  return Number(a.price.minorUnits - b.price.minorUnits);
}
