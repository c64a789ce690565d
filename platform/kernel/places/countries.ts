import { iso31661 } from 'iso-3166/1.js';
import { COUNTRY_CODES, COUNTRY_LABELS, COUNTRY_NAMES } from './aliases.ts';
import { NameIndex } from './names.ts';
import { once, readOfficialLanguages } from './sources.ts';

export interface Country {
  readonly code: string;
  readonly name: string;
}

/** ISO 3166-1 has no code for Kosovo. Carriers, banks and the EU use this one. */
const KOSOVO = { alpha2: 'XK', alpha3: 'XKX', name: 'Kosovo' };

const ENTRIES = [...iso31661, KOSOVO];

/** Every country is known by its name in these, and in its own official languages. */
const LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt', 'ru', 'sv', 'zh'];

const PLACE_BY_CODE = new Map([
  ...ENTRIES.map(({ alpha2 }) => [alpha2, alpha2] as const),
  ...Object.entries(COUNTRY_CODES).flatMap(([place, codes]) =>
    codes.map((code) => [code, place] as const),
  ),
]);

const CODES_BY_COUNTRY = Map.groupBy(PLACE_BY_CODE.keys(), (code) =>
  PLACE_BY_CODE.get(code)?.slice(0, 2),
);

const index = once(indexCountries);

/** In the order of their English names. */
export const allCountries = once((): readonly Country[] => {
  const english = new Intl.DisplayNames('en', { type: 'region' });
  return ENTRIES.map(({ alpha2: code, name }) => ({
    code,
    name: COUNTRY_LABELS[code] ?? english.of(code) ?? name,
  })).sort(byName);
});

export function isCountry(code: string): boolean {
  return PLACE_BY_CODE.get(code) === code;
}

/** What a country field can mean: countries such as `GB`, or regions such as `GB-SCT`. */
export function countriesCalled(text: string): string[] {
  const coded = PLACE_BY_CODE.get(text);
  return coded ? [coded] : index().find(text);
}

/** Every code of two letters that is read as this country, or as a region of it. */
export function codesFor(country: string): string[] {
  return CODES_BY_COUNTRY.get(country) ?? [country];
}

export function byName(a: { name: string }, b: { name: string }): number {
  return a.name.localeCompare(b.name, 'en');
}

function indexCountries(): NameIndex<string> {
  const names = new NameIndex<string>();
  const officialLanguages = readOfficialLanguages();
  const translators = new Map<string, Intl.DisplayNames>();

  function nameIn(language: string, country: string): string {
    const translator =
      translators.get(language) ?? new Intl.DisplayNames([language, 'en'], { type: 'region' });
    translators.set(language, translator);
    return translator.of(country) ?? country;
  }

  for (const { alpha2, alpha3, name } of ENTRIES) {
    const languages = [...LANGUAGES, ...(officialLanguages.get(alpha2) ?? [])];
    names.addCode(alpha3, alpha2);
    names.addNames([name, ...languages.map((language) => nameIn(language, alpha2))], alpha2);
  }
  for (const [code, place] of PLACE_BY_CODE) names.addCode(code, place);
  for (const [place, aliases] of Object.entries(COUNTRY_NAMES)) names.addNames(aliases, place);
  return names;
}
