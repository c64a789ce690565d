import { z } from 'zod';
import type { FieldPath } from './errors.ts';
import { invalidInput, text } from './input.ts';

const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

export const countryCode = z
  .string()
  .trim()
  .toUpperCase()
  .refine(
    (code) => /^[A-Z]{2}$/.test(code) && code !== 'ZZ' && regionNames.of(code) !== undefined,
    'expected a two-letter ISO 3166 country code such as US',
  );

/** The part of an address that decides tax and shipping. */
export const destinationSchema = z.object({ country: z.string(), region: z.string().nullable() });

export const addressSchema = destinationSchema.extend({
  name: z.string(),
  street: z.string(),
  city: z.string(),
  postalCode: z.string().nullable(),
});

export type Destination = z.infer<typeof destinationSchema>;
export type Address = z.infer<typeof addressSchema>;

/** Forms send an empty string for a line that was left out. */
function optionalLine(maxLength: number): z.ZodType<string | null> {
  return z
    .string()
    .trim()
    .max(maxLength)
    .nullish()
    .transform((line) => line || null);
}

/** GraphQL's `DestinationInput`. */
export const destinationInput = z.object({ country: countryCode, region: optionalLine(100) });

/** GraphQL's `AddressInput`, before its place is read. */
export const typedAddressInput = z.object({
  country: z.string().trim().toUpperCase(),
  region: optionalLine(100),
  name: text(200),
  street: text(300),
  city: text(100),
  postalCode: optionalLine(20),
});

/** GraphQL's `AddressInput`. */
export const addressInput = typedAddressInput.extend({ country: countryCode });

/** Reads the place of an address that was given in `field`, and refuses one in no country. */
export function resolveAddress(address: Address, field: FieldPath): Address {
  const { error } = countryCode.safeParse(address.country);
  if (error) throw invalidInput([...field, 'country'], error.issues[0]?.message ?? 'not accepted');
  return address;
}

/** Whether the region is one that no rate or zone can find too vague. */
export function hasKnownRegion({ region }: Destination): boolean {
  return region !== null;
}

/** A stored place, with codes for the names that are known. */
export function withCodes<Place extends Destination>(place: Place): Place {
  return place;
}
