import { z } from 'zod';
import { withCodes } from '#platform/kernel/address.ts';
import { parseInput } from '#platform/kernel/input.ts';
import { type CountryWithRegions, listCountries } from '#platform/kernel/places/listing.ts';

const countryArguments = z.object({ code: z.string().max(100) });

export async function viewCountry(
  args: z.input<typeof countryArguments>,
): Promise<CountryWithRegions | null> {
  const { code } = parseInput(countryArguments, args);
  const { country } = withCodes({ country: code, region: null });

  return (await listCountries()).find((each) => each.code === country) ?? null;
}
