import { type Destination, hasKnownRegion } from '#platform/kernel/address.ts';
import { newId } from '#platform/kernel/ids.ts';
import type { Money } from '#platform/kernel/money.ts';

export interface Parcel {
  readonly destination: Destination;
  readonly weightGrams: number;
  readonly value: Money;
  readonly discountedValue?: Money;
}

/** A price, and the parcels that it is for. Every bound is inclusive, and null is none. */
export interface Rate {
  /** Countries, or regions of countries. An empty zone is the rest of the world. */
  readonly zone: Destination[];
  readonly minWeightGrams: number | null;
  readonly maxWeightGrams: number | null;
  readonly minOrderValue: Money | null;
  readonly maxOrderValue: Money | null;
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

const FIT = { none: 0, world: 1, country: 2, region: 3 };

/** The cheapest first. A store with no methods ships anywhere for free. */
export function optionsFor(parcel: Parcel, methods: readonly ShippingMethod[]): ShippingOption[] {
  if (methods.length === 0) {
    return [{ methodId: null, name: 'Free shipping', price: { ...parcel.value, minorUnits: 0n } }];
  }

  return methods
    .flatMap(({ id, name, rates }) => {
      const rate = rateFor(parcel, rates);
      return rate ? [{ methodId: id, name, price: rate.price }] : [];
    })
    .sort(cheapestFirst);
}

export function needsRegion(destination: Destination, methods: readonly ShippingMethod[]): boolean {
  if (hasKnownRegion(destination)) return false;

  const places = methods.flatMap(({ rates }) => rates.flatMap(({ zone }) => zone));
  return places.some(({ country, region }) => country === destination.country && region !== null);
}

/**
 * Only the narrowest zone that has the destination counts, so a parcel that is too heavy for its
 * country does not fall back on the rate for the world. There, the cheapest rate that fits wins.
 */
function rateFor(parcel: Parcel, rates: readonly Rate[]): Rate | undefined {
  const inCurrency = rates.filter(({ price }) => price.currency === parcel.value.currency);
  const byFit = Map.groupBy(inCurrency, ({ zone }) => fitOf(zone, parcel.destination));
  const narrowest = byFit.get(FIT.region) ?? byFit.get(FIT.country) ?? byFit.get(FIT.world);

  return narrowest?.filter((rate) => admits(rate, parcel)).sort(cheapestFirst)[0];
}

function fitOf(zone: readonly Destination[], { country, region }: Destination): number {
  if (zone.length === 0) return FIT.world;

  const regions = zone
    .filter((place) => place.country === country)
    .map((place) => place.region?.toUpperCase());
  if (region !== null && regions.includes(region.toUpperCase())) return FIT.region;
  return regions.includes(undefined) ? FIT.country : FIT.none;
}

function admits(rate: Rate, { weightGrams, value }: Parcel): boolean {
  return (
    weightGrams >= (rate.minWeightGrams ?? 0) &&
    weightGrams <= (rate.maxWeightGrams ?? Infinity) &&
    value.minorUnits >= (rate.minOrderValue?.minorUnits ?? 0n) &&
    value.minorUnits <= (rate.maxOrderValue?.minorUnits ?? Infinity)
  );
}

function cheapestFirst(a: { price: Money }, b: { price: Money }): number {
  return Number(a.price.minorUnits - b.price.minorUnits);
}
