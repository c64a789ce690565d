import { setImmediate } from 'node:timers/promises';
import { allCountries, byName, type Country } from './countries.ts';
import {
  exactLabelOf,
  labelOf,
  localCodeOf,
  parentOf,
  regionsCalled,
  regionsWithin,
} from './regions.ts';
import { once } from './sources.ts';

export interface Region {
  readonly code: string;
  /** It is read back as this region, and no other. */
  readonly name: string;
  /** The region that it lies in, if any. */
  readonly parentCode: string | null;
}

export interface CountryWithRegions extends Country {
  /** In the order of their names. */
  readonly regions: Region[];
}

/** The first call reads five thousand regions' names, so it lets other work in between countries. */
export const listCountries = once(async (): Promise<CountryWithRegions[]> => {
  const list: CountryWithRegions[] = [];
  for (const country of allCountries()) {
    const regions = regionsWithin(country.code).map((region) => describe(country.code, region));
    list.push({ ...country, regions: regions.sort(byName) });
    await setImmediate();
  }
  return list;
});

function describe(country: string, region: string): Region {
  const parent = parentOf(region);
  const isClear = regionsCalled(country, labelOf(region)).join() === region;

  return {
    code: localCodeOf(region),
    name: isClear ? labelOf(region) : exactLabelOf(region),
    parentCode: parent && parent !== country ? localCodeOf(parent) : null,
  };
}
