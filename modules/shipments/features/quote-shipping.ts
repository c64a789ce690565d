import { z } from 'zod';
import { requireStaff } from '#platform/kernel/actor.ts';
import { type Destination, destinationInput } from '#platform/kernel/address.ts';
import { parseInput } from '#platform/kernel/input.ts';
import { moneyInput } from '#platform/kernel/money.ts';
import {
  needsRegion,
  optionsFor,
  type Parcel,
  type ShippingMethod,
  type ShippingOption,
} from '../domain/shipping-method.ts';
import type { ShipmentsScope } from '../scope.ts';
import { readMethods } from '../storage/methods.ts';

const parcelArguments = z.object({
  destination: destinationInput,
  weightGrams: z.int().min(0),
  value: moneyInput,
});

export async function quoteParcels(
  { db }: ShipmentsScope,
  parcels: readonly Parcel[],
): Promise<ShippingOption[][]> {
  const methods = await readMethods(db);
  return parcels.map((parcel) => optionsFor(parcel, methods));
}

export async function checkRegions(
  { db }: ShipmentsScope,
  destinations: readonly Destination[],
): Promise<boolean[]> {
  const methods = await readMethods(db);
  return destinations.map((destination) => needsRegion(destination, methods));
}

export async function quoteParcel(
  { db }: ShipmentsScope,
  args: unknown,
): Promise<ShippingOption[]> {
  const parcel = parseInput(parcelArguments, args);
  return optionsFor(parcel, await readMethods(db));
}

export function listShippingMethods({ actor, db }: ShipmentsScope): Promise<ShippingMethod[]> {
  requireStaff(actor);
  return readMethods(db);
}
