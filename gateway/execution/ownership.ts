import {
  type ConstDirectiveNode,
  type FieldDefinitionNode,
  Kind,
  print,
  valueFromASTUntyped,
} from 'graphql';
import type { Subgraph } from '#platform/graphql/subgraph.ts';

/** Directives that change which subgraph resolves a field, or what it must be given. */
const NEEDS_A_PLAN = new Set([
  'requires',
  'provides',
  'override',
  'external',
  'interfaceObject',
  'fromContext',
]);

/** What one subgraph says about an object type. */
export interface TypePart {
  readonly subgraph: Subgraph;
  /** Those that it resolves. */
  readonly fields: readonly FieldDefinitionNode[];
  /** By field, the flags that it `@requires`: another subgraph's fields of the type `Boolean`. */
  readonly requiredFlags: ReadonlyMap<string, readonly string[]>;
  /** Its `@key` field sets, as written. */
  readonly keys: readonly string[];
  readonly needsPlan: boolean;
}

/** An entity that can be fused: it has one flat key, and one subgraph loads it. */
export interface Entity {
  readonly home: Subgraph;
  readonly keyFields: readonly string[];
}

/** Which subgraphs define each object type and each of its fields. */
export class Ownership {
  readonly #parts: Map<string, TypePart[]>;

  constructor(subgraphs: readonly Subgraph[]) {
    const parts = subgraphs.flatMap((subgraph) => [...partsOf(subgraph)]);
    const byType = Map.groupBy(parts, ([type]) => type);
    this.#parts = new Map(
      [...byType].map(([type, found]) => [type, found.map(([, part]) => part)]),
    );
  }

  partsOf(type: string): readonly TypePart[] {
    return this.#parts.get(type) ?? [];
  }

  ownersOf(type: string, field: string): Subgraph[] {
    return this.partsOf(type)
      .filter((part) => part.fields.some(({ name }) => name.value === field))
      .map((part) => part.subgraph);
  }

  requiredFlags(): string[] {
    const parts = [...this.#parts.values()].flat();
    return parts.flatMap((part) => [...part.requiredFlags.values()].flat());
  }

  flagsRequiredBy(type: string, field: string): string[] {
    return this.partsOf(type).flatMap((part) => part.requiredFlags.get(field) ?? []);
  }

  hasKey(type: string): boolean {
    return this.partsOf(type).some((part) => part.keys.length > 0);
  }

  /** The type as an entity, unless it is none or uses more of federation than fusing covers. */
  entity(type: string): Entity | undefined {
    const parts = this.partsOf(type);
    const [key, ...otherKeys] = new Set(parts.flatMap((part) => part.keys));
    if (key === undefined || otherKeys.length > 0 || key.includes('{')) return undefined;

    const loaders = parts.filter(({ subgraph }) => subgraph.resolvers.get(type)?.resolveReference);
    const [home, ...otherHomes] = parts.length === 1 ? parts : loaders;
    if (!home || otherHomes.length > 0) return undefined;

    const keyFields = key.trim().split(/\s+/);
    const isComputed = keyFields.some((field) =>
      parts.some(({ subgraph }) => subgraph.resolvers.get(type)?.fields[field]),
    );
    return isComputed ? undefined : { home: home.subgraph, keyFields };
  }
}

function partsOf(subgraph: Subgraph): Map<string, TypePart> {
  const parts = new Map<string, TypePart>();

  for (const node of subgraph.typeDefs.definitions) {
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION && node.kind !== Kind.OBJECT_TYPE_EXTENSION) {
      continue;
    }

    const { fields, requiredFlags } = withoutFlags(node.fields ?? []);
    const { directives = [] } = node;
    const allDirectives = [...directives, ...fields.flatMap((field) => field.directives ?? [])];
    const earlier = parts.get(node.name.value);

    parts.set(node.name.value, {
      subgraph,
      fields: [...(earlier?.fields ?? []), ...fields],
      requiredFlags: new Map([...(earlier?.requiredFlags ?? []), ...requiredFlags]),
      keys: [...(earlier?.keys ?? []), ...directives.filter(named('key')).map(fieldSetOf)],
      needsPlan:
        earlier?.needsPlan === true ||
        allDirectives.some((directive) => NEEDS_A_PLAN.has(nameOf(directive))),
    });
  }
  return parts;
}

/** Takes out what fusing covers of `@external` and `@requires`. What is left of them needs a plan. */
function withoutFlags(
  written: readonly FieldDefinitionNode[],
): Pick<TypePart, 'fields' | 'requiredFlags'> {
  const flags = written
    .filter(
      ({ type, directives }) => print(type) === 'Boolean' && directives?.some(named('external')),
    )
    .map(({ name }) => name.value);
  const requiredFlags = new Map<string, string[]>();

  const fields = written
    .filter(({ name }) => !flags.includes(name.value))
    .map((field) => {
      const requires = field.directives?.find(named('requires'));
      const required = requires && fieldSetOf(requires).trim().split(/\s+/);
      if (!required?.every((name) => flags.includes(name))) return field;

      requiredFlags.set(field.name.value, required);
      return { ...field, directives: field.directives?.filter((each) => each !== requires) };
    });
  return { fields, requiredFlags };
}

function nameOf({ name }: ConstDirectiveNode): string {
  return name.value.replace('federation__', '');
}

function named(name: string): (directive: ConstDirectiveNode) => boolean {
  return (directive) => nameOf(directive) === name;
}

function fieldSetOf({ arguments: args }: ConstDirectiveNode): string {
  const fields = args?.find((argument) => argument.name.value === 'fields');
  return fields ? String(valueFromASTUntyped(fields.value)) : '';
}
