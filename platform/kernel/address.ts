import { z } from 'zod';
import type { FieldPath } from './errors.ts';
import { invalidInput, text } from './input.ts';
import { isExact } from './places/areas.ts';
import { type Destination, problemWithCountry, withCodes } from './places/reading.ts';
import { labelOf, parentOf } from './places/regions.ts';

export { type Destination, withCodes };

export const destinationSchema = z.object({ country: z.string(), region: z.string().nullable() });

export const addressSchema = destinationSchema.extend({
  name: z.string(),
  street: z.string(),
  city: z.string(),
  postalCode: z.string().nullable(),
});

export type Address = z.infer<typeof addressSchema>;

/** Forms send an empty string for a line that was left out. */
function optionalLine(
  maxLength: number,
): z.ZodPipe<z.ZodOptional<z.ZodNullable<z.ZodString>>, z.ZodType<string | null>> {
  return z
    .string()
    .trim()
    .max(maxLength)
    .nullish()
    .transform((line) => line || null);
}

const typedCountry = z.string().trim().max(100).toUpperCase();

/** GraphQL's `DestinationInput`, before its place is read. */
export const typedDestinationInput = z.object({
  country: typedCountry,
  region: optionalLine(100),
});

/** GraphQL's `AddressInput`, before its place is read. */
export const typedAddressInput = typedDestinationInput.extend({
  name: text(200),
  street: text(300),
  city: text(100),
  postalCode: optionalLine(20),
});

/** GraphQL's `DestinationInput`. A region that is not known stays as typed. */
export const destinationInput = typedDestinationInput.transform(readPlace);

/** GraphQL's `AddressInput`. A region that is not known stays as typed. */
export const addressInput = typedAddressInput.transform(readPlace);

/** A country by itself, as its code. */
export const countryInput = typedCountry.transform((country, context) => {
  const message = problemWithCountry(country);
  if (message) context.addIssue({ code: 'custom', message });
  return withCodes({ country, region: null }).country;
});

function readPlace<Place extends Destination>(place: Place, context: z.RefinementCtx): Place {
  const message = problemWithCountry(place.country);
  if (message) context.addIssue({ code: 'custom', path: ['country'], message });
  return withCodes(place);
}

/** Reads the place of an address that was given in `field`, and refuses one in no country. */
export function resolveAddress(address: Address, field: FieldPath): Address {
  const problem = problemWithCountry(address.country);
  if (problem) throw invalidInput([...field, 'country'], problem);
  return withCodes(address);
}

/** Whether the region is one that no rate or zone can find too vague. */
export function hasKnownRegion(destination: Destination): boolean {
  return isExact(withCodes(destination));
}

/** The region as a label gives it: `Tokyo` for Japan's `13`. Other text stays as it is. */
export function regionNameOf({ country, region }: Destination): string | null {
  const code = `${country}-${region}`;
  return region !== null && parentOf(code) ? labelOf(code) : region;
}
