import type { IRegularForbiddenRuleType } from 'dependency-cruiser';
import {
  type ModuleDescription,
  modulesCalledBy,
  modulesHeardBy,
} from '#platform/modules/description.ts';
import type { FaultKind } from '../findings.ts';

type Rule = IRegularForbiddenRuleType & { name: FaultKind };

const TESTS = '/tests/';
const SURFACE = '^modules/[^/]+/index\\.ts$';
const DESCRIPTION = '^modules/[^/]+/module\\.ts$';
const THE_LIST = '^app/modules\\.ts$';

/** Libraries that do no I/O. Packages go by their bare names, and Node's own without `node:`. */
const PURE_LIBRARIES = '^(crypto|ipaddr\\.js|sanitize-html|util|uuid|zod)$';
const PURE_PLATFORM = '^platform/(kernel/|access/opaque-tokens\\.ts$)';

/** What the platform puts behind its ports. A client of a module's own provider is not among it. */
const INFRASTRUCTURE = [
  '^(pg|kysely|kafkajs|redis|ioredis|fastify|pino|fs|child_process|cluster)(/|$)',
  '^@temporalio/(client|worker)',
  '^@opentelemetry/',
  '^platform/database/(connection-pool|direct-connection|notifications)\\.ts$',
  '^platform/messaging/(inbox|inbox-worker|outbox|relay)\\.ts$',
  '^platform/(modules/(host|directory)\\.ts$|remote/|topology/)',
];

/** The rules for dependency-cruiser. Each bears the name of the fault that it finds. */
export function rulesFor(modules: readonly ModuleDescription[]): Rule[] {
  return [...PRIVACY, ...declaredDependencies(modules), ...LAYERS, ...HYGIENE];
}

const PRIVACY: Rule[] = [
  {
    name: 'forbidden-reference',
    from: { path: '^modules/([^/]+)/' },
    to: { path: '^modules/', pathNot: ['^modules/$1/', SURFACE] },
  },
  {
    name: 'forbidden-reference',
    from: { path: '^app/', pathNot: THE_LIST },
    to: { path: '^modules/', pathNot: SURFACE },
  },
  {
    name: 'forbidden-reference',
    from: { path: THE_LIST },
    to: { path: '^modules/', pathNot: DESCRIPTION },
  },
  {
    name: 'leaked-internal',
    from: { path: '^modules/([^/]+)/index\\.ts$' },
    to: { path: '^modules/$1/' },
  },
];

function declaredDependencies(modules: readonly ModuleDescription[]): Rule[] {
  const listed = modules.map((module): Rule => {
    const declared = [module.name, ...modulesCalledBy(module), ...modulesHeardBy(module)];
    return {
      name: 'undeclared-dependency',
      from: { path: `^modules/${module.name}/`, pathNot: TESTS },
      to: { path: SURFACE, pathNot: declared.map(folderOf) },
    };
  });

  const unlisted: Rule = {
    name: 'undeclared-dependency',
    from: {
      path: '^modules/([^/]+)/',
      pathNot: [TESTS, ...modules.map(({ name }) => folderOf(name))],
    },
    to: { path: SURFACE, pathNot: '^modules/$1/' },
  };
  return [...listed, unlisted];
}

const LAYERS: Rule[] = [
  {
    name: 'upward-import',
    from: { path: '^platform/', pathNot: TESTS },
    to: { path: '^(modules|gateway|app)/' },
  },
  {
    name: 'upward-import',
    from: { path: '^gateway/', pathNot: TESTS },
    to: { path: '^(modules|app)/' },
  },
  {
    name: 'upward-import',
    from: { path: '^modules/', pathNot: TESTS },
    to: { path: '^(gateway|app)/' },
  },
  {
    name: 'impure-domain',
    from: { path: '^modules/([^/]+)/domain/' },
    to: { pathNot: ['^modules/$1/(domain/|views\\.ts$)', SURFACE, PURE_PLATFORM, PURE_LIBRARIES] },
  },
];

const HYGIENE: Rule[] = [
  {
    name: 'import-cycle',
    from: {},
    to: {
      circular: true,
      dependencyTypesNot: ['type-only'],
      viaOnly: { dependencyTypesNot: ['type-only'] },
    },
  },
  {
    name: 'direct-infrastructure',
    from: { path: '^modules/', pathNot: TESTS },
    to: { path: INFRASTRUCTURE, dependencyTypesNot: ['type-only'] },
  },
];

function folderOf(module: string): string {
  return `^modules/${module}/`;
}
