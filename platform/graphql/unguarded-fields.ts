import { Kind } from 'graphql';
import type { ModuleDescription } from '../modules/description.ts';
import { typeDefsIn } from './type-defs.ts';

type ByField = Partial<Record<string, Record<string, unknown>>>;

/**
 * The ways into a module that have no access rule: root fields, and those on another's entity.
 * An entity belongs to the first module that resolves references to it.
 */
export function unguardedFieldsOf(
  module: ModuleDescription,
  earlier: readonly ModuleDescription[],
): string[] {
  const resolvers = module.resolvers as ByField;
  const rules = (module.access ?? {}) as ByField;

  const entities = typeDefsIn(module.folder)
    .definitions.filter(
      (node) =>
        node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION,
    )
    .filter(({ directives }) => directives?.some(({ name }) => name.value === 'key'))
    .map(({ name }) => name.value);
  const ownerOf = (type: string): ModuleDescription | undefined =>
    [...earlier, module].find((each) => (each.resolvers as ByField)[type]?.__resolveReference);
  const othersEntities = entities.filter((type) => ownerOf(type) !== module);

  return [...new Set(['Query', 'Mutation', ...othersEntities])].flatMap((type) =>
    Object.keys(resolvers[type] ?? {})
      .filter((field) => !field.startsWith('__') && !rules[type]?.[field])
      .map((field) => `${type}.${field}`),
  );
}
