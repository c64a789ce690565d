/**
 * Which tax rates and shipping zones cover a destination. Each names an area: a country such as `GB`,
 * a region such as `GB-SCT`, or a text that is no region, such as `GB:highlands`. The places that
 * these functions take have been through `withCodes`.
 */
import { DEPENDENCIES, TERRITORIES } from './aliases.ts';
import { codesFor, countriesCalled } from './countries.ts';
import { foldName } from './names.ts';
import type { Destination } from './reading.ts';
import { childrenOf, onlyChildOf, parentOf, regionAround } from './regions.ts';

const REGIONS_BY_TERRITORY = Map.groupBy(Object.keys(TERRITORIES), (code) => TERRITORIES[code]);

export function areaOf({ country, region }: Destination): string {
  if (region === null) return country;

  const code = `${country}-${region}`;
  return parentOf(code) ? code : `${country}:${foldName(region) || region}`;
}

/** The areas that a place lies in, the narrowest first. */
export function areasAround(place: Destination): string[] {
  const { country, region } = place;
  const own = areaOf(place);

  const known = region === null || parentOf(own) ? own : (regionAround(country, region) ?? country);
  const areas = known === own ? [] : [own, ...dependenciesCalled(place)];

  let area: string | undefined = known === country ? country : (onlyChildOf(known) ?? known);
  for (; area !== undefined; area = parentOf(area)) areas.push(area, ...otherCodesOf(area));
  return areas;
}

/** Every country code under which the areas around a place can have been stored. */
export function countryCodesAround(place: Destination): string[] {
  const countries = new Set(areasAround(place).map((area) => area.slice(0, 2)));
  return [...countries].flatMap(codesFor);
}

/** Whether the place is a region with none within it, and so as exact as a place can be. */
export function isExact(place: Destination): boolean {
  if (place.region === null) return false;

  const area = areaOf(place);
  return parentOf(area) !== undefined && childrenOf(area).length === 0;
}

/**
 * Those of `places` that a destination may be in or not, because its region is missing, unknown or
 * too wide to tell. There are none in a country that has no regions to choose from.
 */
export function undecidedAmong<Place extends Destination>(
  places: readonly Place[],
  destination: Destination,
): Place[] {
  const { country } = destination;
  const regional = places.filter((place) => place.country === country && place.region !== null);
  if (regional.length === 0 || isExact(destination) || childrenOf(country).length === 0) return [];

  const around = areasAround(destination);
  const named = new Set(regional.map(areaOf));
  const narrowest = around.find((area) => named.has(area) || parentOf(area)) ?? country;

  return regional.filter(
    (place) => !around.includes(areaOf(place)) && areasAround(place).includes(narrowest),
  );
}

/** "Jersey, United Kingdom" is in the country `JE`. */
function dependenciesCalled({ country, region }: Destination): string[] {
  const dependencies = DEPENDENCIES[country];
  if (!dependencies || region === null) return [];
  return countriesCalled(region).filter((code) => dependencies.includes(code));
}

/** Puerto Rico is the country `PR` and the region `US-PR`. */
function otherCodesOf(area: string): string[] {
  const regions = REGIONS_BY_TERRITORY.get(area);
  if (regions) return regions.length === 1 ? regions : [];

  const country = TERRITORIES[area];
  return country ? [country] : [];
}
