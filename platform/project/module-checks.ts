import { satisfies, validRange } from 'semver';
import { unguardedFieldsOf } from '../graphql/unguarded-fields.ts';
import { callCyclesAmong } from '../modules/call-cycles.ts';
import {
  type ModuleDescription,
  modulesCalledBy,
  modulesExtendedBy,
  webhooksOf,
} from '../modules/description.ts';
import type { ConfigProblem } from './config.ts';
import { problemWithModuleName } from './module-names.ts';
import { PACKAGE } from './package.ts';

/** A module, and the key of the config that brings it. */
export interface ListedModule {
  readonly module: ModuleDescription;
  readonly key: readonly PropertyKey[];
}

/** What no two modules can both have, by what an error calls it. */
const CLAIMS: Record<string, (module: ModuleDescription) => readonly string[]> = {
  'the webhook': (module) => Object.keys(webhooksOf(module)),
  'the rate limit': ({ allowances = [] }) => allowances.map(({ name }) => name),
  'the subscription': ({ subscriptions = {} }) => Object.keys(subscriptions),
};

/** All that keeps these modules from running as one store. */
export function problemsAmong(
  listed: readonly ListedModule[],
  commerce: readonly string[],
): ConfigProblem[] {
  const modules = listed.map(({ module }) => module);
  if (modules.length === 0) {
    return [{ key: ['modules'], problem: 'There is no module. List one, or set commerce: true.' }];
  }

  return listed.flatMap(({ module, key }, index) =>
    [
      ...(key[0] === 'modules'
        ? [...misfit(module), ...misnamed(module), ...unguarded(module, modules.slice(0, index))]
        : []),
      ...clashes(module, modules.slice(0, index)),
      ...unmetNeeds(module, modules, commerce),
      ...fulfilledTwice(module),
      ...cyclesFrom(module, modules),
    ].map((problem) => ({ key, problem })),
  );
}

function misfit({ name, fits, folder }: ModuleDescription): string[] {
  const { version } = PACKAGE;

  if (fits === undefined) {
    if (!folder.href.includes('/node_modules/')) return [];
    return [
      `${name} comes from a package, and does not say which releases of Seamline it fits. ` +
        `Its defineModule needs a range, such as fits: '^${version}'.`,
    ];
  }
  if (!validRange(fits)) {
    return [`${name} has fits: '${fits}'. Expected a range of releases, such as '^${version}'.`];
  }
  if (satisfies(version, fits, { includePrerelease: true })) return [];
  return [
    `${name} fits Seamline ${fits}, and this is ${version}. ` +
      `Install a release of ${name} that fits ${version}, or a Seamline in that range.`,
  ];
}

/** Its name is its schema, its route and the start of its events' names, so they must agree. */
function misnamed({ name, provides, publishes, listeners }: ModuleDescription): string[] {
  const unusable = problemWithModuleName(name);
  if (unusable) return [`A module cannot be named "${name}": ${unusable}. Rename it.`];

  const listenerNames = listeners.map((listener) => listener.name);
  return [
    ...(provides.module === name
      ? []
      : [`${name} provides the contract of ${provides.module}. Use defineContract('${name}', …).`]),
    ...publishes
      .filter(({ module }) => module !== name)
      .map(({ type }) => `${name} publishes ${type}. Begin the event's name with "${name}.".`),
    ...listenerNames
      .filter((each, index) => listenerNames.indexOf(each) < index)
      .map((each) => `${name} has two listeners named "${each}". Rename the newer one.`),
  ];
}

function unguarded(module: ModuleDescription, earlier: readonly ModuleDescription[]): string[] {
  return unguardedFieldsOf(module, earlier).map(
    (field) =>
      `${field} of ${module.name} has no access rule. Give it one in the module's "access", ` +
      'such as staffOnly, signedIn or anyone.',
  );
}

function clashes(module: ModuleDescription, earlier: readonly ModuleDescription[]): string[] {
  const { name } = module;
  if (earlier.some((other) => other.name === name)) {
    return [`There is a module named ${name} already. Rename this one, or list it only once.`];
  }

  return Object.entries(CLAIMS).flatMap(([what, claimsOf]) =>
    earlier.flatMap((other) =>
      claimsOf(module)
        .filter((claim) => claimsOf(other).includes(claim))
        .map((claim) => `${other.name} has ${what} "${claim}" already. Rename that of ${name}.`),
    ),
  );
}

function unmetNeeds(
  module: ModuleDescription,
  modules: readonly ModuleDescription[],
  commerce: readonly string[],
): string[] {
  const needs = { requires: modulesCalledBy(module), extends: modulesExtendedBy(module) };

  return Object.entries(needs).flatMap(([verb, others]) =>
    others
      .filter((needed) => !modules.some(({ name }) => name === needed))
      .map((needed) => {
        const key = commerce.includes(needed) ? 'commerce' : 'modules';
        return `${module.name} ${verb} ${needed}, which this project lacks. List it in "${key}".`;
      }),
  );
}

function fulfilledTwice({ name, extensions }: ModuleDescription): string[] {
  const points = extensions.map(({ point }) => point.name);
  return points
    .filter((point, index) => points.indexOf(point) < index)
    .map((point) => `${name} fulfils ${point} twice. Join the two in its "extensions".`);
}

function cyclesFrom({ name }: ModuleDescription, modules: readonly ModuleDescription[]): string[] {
  return callCyclesAmong(modules)
    .filter(([first]) => first === name)
    .map(
      (cycle) =>
        `${[...cycle, name].join(' calls ')}. Take one of them out of the other's "requires", ` +
        'and let it listen to an event or fulfil an extension point instead.',
    );
}
