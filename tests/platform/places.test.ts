import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import {
  addressInput,
  destinationInput,
  hasKnownRegion,
  regionNameOf,
  withCodes,
} from '#platform/kernel/address.ts';
import { parseInput } from '#platform/kernel/input.ts';
import * as aliases from '#platform/kernel/places/aliases.ts';
import { areasAround, undecidedAmong } from '#platform/kernel/places/areas.ts';
import { listCountries } from '#platform/kernel/places/listing.ts';
import { requireRealPlace } from '#platform/kernel/places/reading.ts';

const SEEDED = { seed: 3166, numRuns: 300 };

const countries = await listCountries();
const regions = countries.flatMap((country) =>
  country.regions.map((region) => ({ ...region, country: country.code })),
);

/** Places are written here as `US`, or as `US/Florida`. */
function place(text) {
  const [country, region = null] = text.split(/\/(.*)/);
  return { country, region };
}

function read(text) {
  const { country, region } = parseInput(destinationInput, place(text));
  return region === null ? country : `${country}/${region}`;
}

describe('a country', () => {
  it.each([
    ['GB', ['gb', ' UK ', 'U.K.', 'GBR', 'Great Britain', 'the United Kingdom', 'Royaume-Uni']],
    ['US', ['USA', 'u.s.a.', 'U.S.', 'United States of America', 'Estados Unidos', 'ＵＳ']],
    ['US', ['United States (US)', 'США', 'EE.UU.']],
    ['GB', ['United Kingdom (UK)']],
    ['JP/13', ['JP/東京', 'JP/Tokyo-to']],
    ['CN/GD', ['CN/广东', 'CN/Guangdong Province']],
    ['GR', ['EL', 'Greece', 'Ελλάδα', 'ΕΛΛΑΔΑ']],
    ['DE', ['Deutschland', 'DEU', 'DD']],
    ['AT', ['Österreich', 'Osterreich', 'Oesterreich']],
    ['CI', ['Côte d’Ivoire', "cote d'ivoire", 'Ivory Coast']],
    ['TR', ['Türkiye', 'TÜRKİYE', 'Turkey']],
    ['KR', ['South Korea', 'Korea, Republic of', 'Republic of Korea', '대한민국']],
    ['KN', ['St Kitts & Nevis', 'Saint Kitts and Nevis']],
    ['CD', ['ZR', 'Democratic Republic of the Congo']],
    ['XK', ['XK', 'Kosovo']],
    ['PR', ['Puerto Rico']],
    ['ES/CN', ['IC', 'Canary Islands']],
    ['GB/NIR', ['XI', 'Northern Ireland']],
    ['GB/KEN', ['England/Kent']],
  ])('is %s when given as any of %j', (code, spellings) => {
    expect(spellings.map(read)).toEqual(spellings.map(() => code));
  });

  it.each(['EU', 'UN', 'EZ', 'QO', 'AN', 'SU', 'YU', 'EA', 'XA', 'ZZ', '', '.', 'n/a', 'America'])(
    'is not %j',
    (country) => {
      expect(() => parseInput(destinationInput, { country })).toThrow(
        'Invalid country: expected the ISO 3166 code or the name of a country',
      );
    },
  );

  it.each([
    ['Korea', 'KP or KR'],
    ['Congo', 'CD or CG'],
    ['Virgin Islands', 'VG or VI'],
  ])('is not guessed from %s', (name, codes) => {
    expect(() => read(name)).toThrow(`can mean ${codes}`);
  });
});

describe('a region', () => {
  it.each([
    ['US/FL', ['fl', 'Florida', 'US-FL', 'us-fl', 'Fla.', 'F.L.', 'State of Florida']],
    ['US/WA', ['Washington', 'Washington State']],
    ['US/DC', ['Washington, D.C.', 'District of Columbia']],
    ['US/AE', ['ae', 'Armed Forces Europe']],
    ['CA/QC', ['Québec', 'QUEBEC', 'PQ']],
    ['CA/BC', ['B.C.', 'Colombie-Britannique']],
    ['DE/BY', ['Bayern', 'Bavaria']],
    ['DE/TH', ['Thüringen', 'Thueringen', 'Thuringia']],
    ['AU/NSW', ['nsw', 'New South Wales']],
    ['JP/13', ['Tokyo', 'Tōkyō', '東京都']],
    ['CN/BJ', ['Beijing', '北京市', '11']],
    ['IE/CO', ['Cork', 'Co. Cork', 'County Cork']],
    ['ES/MD', ['Madrid', 'Comunidad de Madrid']],
    ['FR/IDF', ['Île-de-France', 'ile de france']],
    ['PL/10', ['Łódzkie', 'lodzkie']],
    ['IR/23', ['Tehran']],
  ])('is %s when given as any of %j', (code, spellings) => {
    const given = spellings.map((spelling) => `${code.slice(0, 2)}/${spelling}`);
    expect(given.map(read)).toEqual(spellings.map(() => code));
  });

  it.each([
    'US/Flordia',
    'US/CA-ON',
    'US/Kansas City',
    'US/Washington County',
    'IT/n/a',
    'GB/Middlesex',
    'GB/London',
    'AR/Buenos Aires',
    'HK/Kowloon',
  ])('stays as typed in %s, where no rate can be set', (text) => {
    expect(read(text)).toBe(text);
    expect(hasKnownRegion(place(text))).toBe(false);
    expect(() => requireRealPlace(place(text), ['zone'])).toThrow('Invalid zone.region: ');
  });

  it('has a name for a label', () => {
    const names = ['JP/13', 'GB/Middlesex', 'GB'].map(place).map(regionNameOf);
    expect(names).toEqual(['Tokyo', 'Middlesex', null]);
  });

  it('is read in an address too, whose other lines stay', () => {
    const lines = { name: 'A', street: 'B', city: 'C', postalCode: null };
    expect(parseInput(addressInput, { ...lines, ...place('usa/Ohio') })).toEqual({
      ...lines,
      ...place('US/OH'),
    });
  });
});

describe('every place', () => {
  it('that is listed is read back from its name', () => {
    expect(countries).toHaveLength(250);
    expect(countries.filter(({ code, name }) => read(name) !== code)).toEqual([]);

    expect(regions.length).toBeGreaterThan(5000);
    expect(
      regions.filter(
        ({ country, code, name }) => read(`${country}/${name}`) !== `${country}/${code}`,
      ),
    ).toEqual([]);
  });

  it('that has an alias is read from it', () => {
    const pairsOf = (...tables) =>
      tables
        .flatMap(Object.entries)
        .flatMap(([code, names]) => names.map((name) => [name, code.replace('-', '/')]));

    const pairs = [
      ...pairsOf(aliases.COUNTRY_CODES, aliases.COUNTRY_NAMES),
      ...pairsOf(aliases.REGION_CODES, aliases.REGION_NAMES).map(([name, code]) => [
        `${code.slice(0, 2)}/${name}`,
        code,
      ]),
    ];
    expect(pairs.filter(([name, code]) => read(name) !== code)).toEqual([]);
  });

  it('is the same in any case and Unicode form, and with spaces around it', async () => {
    const respellings = fc.subarray([
      (text) => text.toUpperCase(),
      (text) => text.toLowerCase(),
      (text) => text.normalize('NFD'),
      (text) => text.replaceAll(' ', '\u00a0'),
      (text) => ` ${text}. `,
    ]);

    const property = fc.property(fc.constantFrom(...regions), respellings, (region, changes) => {
      const typed = changes.reduce((text, change) => change(text), region.name);
      expect(read(`${region.country}/${typed}`)).toBe(`${region.country}/${region.code}`);
    });
    await fc.assert(property, SEEDED);
  });

  it('that is stored can be read, and reading it again changes nothing', async () => {
    const text = (...likely) => fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(...likely));
    const stored = fc.record({
      country: text('UK', 'IC', 'EU', 'US', 'ES', '__proto__', '../US'),
      region: fc.option(text('FLORIDA', 'Tenerife', 'Madrid', 'constructor', '-')),
    });

    const property = fc.property(stored, (given) => {
      const once = withCodes(given);
      expect(withCodes(once)).toEqual(once);
      expect(areasAround(once)).toContain(once.country);
    });
    await fc.assert(property, SEEDED);
  });
});

describe('the areas around a place', () => {
  it.each([
    ['GB/EDH', ['GB-EDH', 'GB-SCT', 'GB']],
    ['IT/MI', ['IT-MI', 'IT-25', 'IT']],
    ['ES/MD', ['ES-M', 'ES-MD', 'ES']],
    ['ES/Tenerife', ['ES:tenerife', 'ES-TF', 'ES-CN', 'ES']],
    ['US/PR', ['US-PR', 'PR', 'US']],
    ['PR/San Juan', ['PR:sanjuan', 'PR', 'US-PR']],
  ])('%s are %j', (text, areas) => {
    expect(areasAround(place(text))).toEqual(areas);
  });

  it.each([
    ['US', 'US/FL', true],
    ['US/Flordia', 'US/FL', true],
    ['GB/SCT', 'GB/HLD', true],
    ['GB/Midlands', 'GB/HIGHLANDS', true],
    ['US/NY', 'US/FL', false],
    ['US', 'PR', false],
    ['CA', 'US/FL', false],
    ['GB/SCT', 'GB/SCT', false],
    ['GB/WLS', 'GB/HLD', false],
    ['GB/London', 'GB/NIR', false],
    ['GB/Highlands', 'GB/HIGHLANDS', false],
    ['ES/MD', 'ES/M', false],
    ['HK', 'HK/KOWLOON', false],
  ])('%s leave it open whether it is in %s: %s', (destination, named, isOpen) => {
    expect(undecidedAmong([place(named)], place(destination)).length > 0).toBe(isOpen);
  });
});
