import type { Finding } from '../findings.ts';
import type { Import } from '../source/imports.ts';
import type { Area, Place } from '../source/layout.ts';

/** The folders of `platform/`, from low to high. Each imports only from the lines above its own. */
const PLATFORM_LAYERS: readonly (readonly string[])[] = [
  ['kernel'],
  ['settings'],
  ['telemetry', 'budget'],
  ['redis', 'context'],
  ['database', 'access'],
  ['providers', 'custom-fields', 'allowances', 'cache', 'contracts', 'topology', 'storage'],
  ['messaging'],
  ['temporal'],
  ['modules'],
  ['graphql'],
  ['project', 'hosting'],
  ['kafka', 'remote'],
  ['runtime'],
];

/** What each area must not know. */
const ABOVE: Partial<Record<Area, readonly Area[]>> = {
  platform: ['sdk', 'gateway', 'module', 'ops', 'app', 'config', 'other'],
  sdk: ['gateway', 'module', 'ops', 'app', 'config'],
  gateway: ['module', 'ops', 'app', 'config'],
  module: ['gateway', 'ops', 'app', 'config'],
  ops: ['app', 'config'],
};

export function pointsUpward({ from, to }: Import): boolean {
  if (from.isTest || to.isTest) return false;
  if (from.area !== 'platform' || to.area !== 'platform') {
    return ABOVE[from.area]?.includes(to.area) ?? false;
  }

  const [own, other] = [layerOf(from), layerOf(to)];
  return (
    folderOf(from) !== folderOf(to) && own !== undefined && other !== undefined && other >= own
  );
}

export function unlistedLayers(places: readonly Place[]): Finding[] {
  const unlisted = places.filter(
    (place) => place.area === 'platform' && layerOf(place) === undefined,
  );

  return [...new Set(unlisted.map(folderOf))].map((folder) => ({
    kind: 'unlisted-layer',
    modules: [],
    problem: `platform/${folder} is in no layer.`,
  }));
}

function layerOf(place: Place): number | undefined {
  const layer = PLATFORM_LAYERS.findIndex((folders) => folders.includes(folderOf(place)));
  return layer === -1 ? undefined : layer;
}

function folderOf({ inner }: Place): string {
  return inner.replace(/\/.*/, '');
}
