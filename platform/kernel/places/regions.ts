/** ISO 3166-2. Here a region goes by its whole code, such as `US-FL`. */
import { iso31662 } from 'iso-3166/2.js';
import {
  LOCALITIES,
  POSTAL_REGIONS,
  REASSIGNED_CODE,
  REGION_CODES,
  REGION_LABELS,
  REGION_NAMES,
} from './aliases.ts';
import { isCountry } from './countries.ts';
import { NameIndex } from './names.ts';
import {
  once,
  readContainment,
  readEnglishNames,
  readPostalNames,
  readSuccessors,
} from './sources.ts';

/** The words around the name in "County Cork", "Washington State" and "Tokyo-to". */
const KIND_OF_REGION =
  /^(?:county|co\.?|(?:state|province) of)\s+|\s+(?:state|province|prefecture)$|-(?:to|fu|ken)$/gi;

const tree = once(() => {
  const children = readContainment();
  for (const [country, regions] of Object.entries(POSTAL_REGIONS)) {
    children.get(country)?.push(...regions);
  }

  const parents = new Map<string, string>();
  for (const [parent, regions] of children) {
    for (const region of regions) parents.set(region, parent);
  }
  return { children, parents };
});

const isoNames = once(() => new Map(iso31662.map(({ code, name }) => [code, name])));
const englishNames = once(
  () => new Map([...readEnglishNames()].filter(([code]) => !REASSIGNED_CODE.test(code))),
);
const successors = once(() => [...readSuccessors()]);

interface Indexes {
  readonly regions: NameIndex<string>;
  readonly localities: NameIndex<string>;
}

const indexesByCountry = new Map<string, Indexes>();

/** The region or the country that a region is directly within. */
export function parentOf(region: string): string | undefined {
  return tree().parents.get(region);
}

/** The regions directly within a country or a region. */
export function childrenOf(place: string): readonly string[] {
  return tree().children.get(place) ?? [];
}

/** The regions within a country or a region, at any depth. */
export function regionsWithin(place: string): string[] {
  return childrenOf(place).flatMap((region) => [region, ...regionsWithin(region)]);
}

/** The regions of a country that a region field can mean. */
export function regionsCalled(country: string, text: string): string[] {
  if (parentOf(`${country}-${text}`)) return [`${country}-${text}`];
  if (!isCountry(country) || regionAround(country, text)) return [];

  const found = lookUp(indexesOf(country).regions, text);
  // Asturias is a community and also its only province, which is one place.
  return found.filter((region) => !found.some((other) => onlyChildOf(other) === region));
}

/** The region that a county or an island with no code of its own lies in. */
export function regionAround(country: string, text: string): string | undefined {
  return isCountry(country) ? lookUp(indexesOf(country).localities, text)[0] : undefined;
}

export function onlyChildOf(region: string): string | undefined {
  const [first, second] = childrenOf(region);
  return second === undefined ? first : undefined;
}

/** The label with the code after it, for a region whose label is also another's. */
export function exactLabelOf(region: string): string {
  return `${labelOf(region)} (${localCodeOf(region)})`;
}

/** In English where CLDR has that, and else as ISO has it. */
export function labelOf(region: string): string {
  return REGION_LABELS[region] ?? englishNames().get(region) ?? isoNames().get(region) ?? region;
}

/** The part of the code that an address holds: `FL` of `US-FL`. */
export function localCodeOf(region: string): string {
  return region.slice(3);
}

function lookUp(index: NameIndex<string>, text: string): string[] {
  const found = index.find(text);
  return found.length > 0 ? found : index.find(text.replace(KIND_OF_REGION, ''));
}

function indexesOf(country: string): Indexes {
  const indexes = indexesByCountry.get(country) ?? indexRegions(country);
  indexesByCountry.set(country, indexes);
  return indexes;
}

function indexRegions(country: string): Indexes {
  const [regions, localities] = [new NameIndex<string>(), new NameIndex<string>()];
  const postalNames = readPostalNames(country);
  const withdrawn = successors().filter(([code]) => code.startsWith(country) && !parentOf(code));

  for (const region of regionsWithin(country)) {
    const former = withdrawn.filter(([, successor]) => successor === region).map(([code]) => code);
    const codes = [...[region, ...former].map(localCodeOf), ...(REGION_CODES[region] ?? [])];
    const names = [
      labelOf(region),
      isoNames().get(region),
      englishNames().get(region),
      ...(REASSIGNED_CODE.test(region) ? [] : codes.flatMap((code) => postalNames.get(code))),
      ...(REGION_NAMES[region] ?? []),
    ];

    for (const code of codes) {
      regions.addCode(code, region);
      regions.addNames([`${country}-${code}`], region);
    }
    regions.addCode(exactLabelOf(region), region);
    regions.addNames(
      names.filter((name) => name !== undefined),
      region,
    );
    localities.addNames(LOCALITIES[region] ?? [], region);
  }
  return { regions, localities };
}
