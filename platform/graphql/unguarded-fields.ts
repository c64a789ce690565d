import { Kind } from 'graphql';
import type { ModuleDescription } from '../modules/description.ts';
import { typeDefsIn } from './type-defs.ts';

type ByField = Partial<Record<string, Record<string, unknown>>>;

/** The ways into a module that have no access rule: root fields, and those on another's entity. */
export function unguardedFieldsOf(module: ModuleDescription): string[] {
  const resolvers = module.resolvers as ByField;
  const rules = (module.access ?? {}) as ByField;

  const entities = typeDefsIn(module.folder)
    .definitions.filter(
      (node) =>
        node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION,
    )
    .filter(({ directives }) => directives?.some(({ name }) => name.value === 'key'))
    .map(({ name }) => name.value);
  const othersEntities = entities.filter((type) => !resolvers[type]?.__resolveReference);

  return [...new Set(['Query', 'Mutation', ...othersEntities])].flatMap((type) =>
    Object.keys(resolvers[type] ?? {})
      .filter((field) => !rules[type]?.[field])
      .map((field) => `${type}.${field}`),
  );
}
