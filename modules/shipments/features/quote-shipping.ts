import {
  type Destination,
  destinationInput,
  invalidInput,
  moneyInput,
  type Parcel,
  problemWithRegion,
} from 'seamline';
import { z } from 'zod';
import {
  needsRegion,
  optionsFor,
  type ShippingMethod,
  type ShippingOption,
} from '../domain/shipping-method.ts';
import type { ShipmentsScope } from '../scope.ts';
import { readMethods } from '../storage/methods.ts';

export const parcelArguments = z.object({
  destination: destinationInput,
  weightGrams: z.int().min(0),
  value: moneyInput,
  discountedValue: moneyInput.nullish(),
});

export async function quoteParcels(
  { db, services }: ShipmentsScope,
  parcels: readonly Parcel[],
): Promise<ShippingOption[][]> {
  const methods = await readMethods(db);
  return Promise.all(
    parcels.map(async (parcel) => optionsFor(parcel, methods, await services.askProviders(parcel))),
  );
}

export async function checkRegions(
  { db }: ShipmentsScope,
  destinations: readonly Destination[],
): Promise<boolean[]> {
  const methods = await readMethods(db);
  return destinations.map((destination) => needsRegion(destination, methods));
}

/** With no region, the options are the country's, as an estimate. */
export async function quoteParcel(
  { db, services }: ShipmentsScope,
  parcel: z.output<typeof parcelArguments>,
): Promise<ShippingOption[]> {
  const { destination, value, discountedValue } = parcel;

  if (discountedValue && discountedValue.currency !== value.currency) {
    throw invalidInput(['discountedValue', 'currency'], `the value is in ${value.currency}`);
  }
  if (discountedValue && discountedValue.minorUnits > value.minorUnits) {
    throw invalidInput(['discountedValue', 'amount'], 'must not be more than value');
  }

  const methods = await readMethods(db);
  const problem = needsRegion(destination, methods) ? problemWithRegion(destination) : null;
  if (problem) throw invalidInput(['destination', 'region'], problem);

  return optionsFor(parcel, methods, await services.askProviders(parcel));
}

export function listShippingMethods({ db }: ShipmentsScope): Promise<ShippingMethod[]> {
  return readMethods(db);
}
