/** The one reader of places, for what a request gives and for what is stored. */
import type { FieldPath } from '../errors.ts';
import { invalidInput } from '../input.ts';
import { countriesCalled } from './countries.ts';
import { childrenOf, localCodeOf, regionsCalled } from './regions.ts';

/** The part of an address that decides tax and shipping. */
export type Destination = { country: string; region: string | null };

/** A place with codes for its names. What is unknown or ambiguous stays as it is. */
export function withCodes<Place extends Destination>(place: Place): Place {
  const [country, impliedRegion = null] = theOnly(countriesCalled(place.country))?.split('-') ?? [];
  if (country === undefined) return place;
  if (place.region === null) return { ...place, country, region: impliedRegion };

  const region = theOnly(regionsCalled(country, place.region));
  return { ...place, country, region: region ? localCodeOf(region) : place.region };
}

/** Why a text is not read as a country, or null if it is. */
export function problemWithCountry(text: string): string | null {
  const found = countriesCalled(text);
  if (found.length === 0) return 'expected the ISO 3166 code or the name of a country, such as US';
  return found.length === 1 ? null : ambiguous(found);
}

/** Why a region is not read as one of its country's. Null if it is, or if none is given. */
export function problemWithRegion(place: Destination): string | null {
  const { country, region } = withCodes(place);
  if (region === null) return null;

  const found = regionsCalled(country, region);
  if (found.length === 0) return unknownIn(country);
  return found.length === 1 ? null : ambiguous(found.map(localCodeOf));
}

/** Refuses a place, given in `field`, that is no country and no region of one. */
export function requireRealPlace(place: Destination, field: FieldPath): void {
  const problems = { country: problemWithCountry(place.country), region: problemWithRegion(place) };

  for (const [part, problem] of Object.entries(problems)) {
    if (problem) throw invalidInput([...field, part], problem);
  }
}

function unknownIn(country: string): string {
  if (childrenOf(country).length === 0) return `${country} has no regions, so leave it out`;
  return `expected the ISO 3166 code or the name of a region of ${country}, as \`countries\` lists them`;
}

function ambiguous(codes: readonly string[]): string {
  return `this name can mean ${codes.toSorted().join(' or ')}, so give the code`;
}

function theOnly(found: readonly string[]): string | undefined {
  return found.length === 1 ? found[0] : undefined;
}
