import { type CountryWithRegions, listCountries, parseInput, withCodes } from 'seamline';
import { z } from 'zod';

const countryArguments = z.object({ code: z.string().max(100) });

export async function viewCountry(
  args: z.input<typeof countryArguments>,
): Promise<CountryWithRegions | null> {
  const { code } = parseInput(countryArguments, args);
  const { country } = withCodes({ country: code, region: null });

  return (await listCountries()).find((each) => each.code === country) ?? null;
}
