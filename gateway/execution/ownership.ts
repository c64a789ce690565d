import {
  type ConstDirectiveNode,
  type FieldDefinitionNode,
  Kind,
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
  readonly fields: readonly FieldDefinitionNode[];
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

    const { fields = [], directives = [] } = node;
    const allDirectives = [...directives, ...fields.flatMap((field) => field.directives ?? [])];
    const earlier = parts.get(node.name.value);

    parts.set(node.name.value, {
      subgraph,
      fields: [...(earlier?.fields ?? []), ...fields],
      keys: [...(earlier?.keys ?? []), ...directives.flatMap(keyOf)],
      needsPlan:
        earlier?.needsPlan === true ||
        allDirectives.some(({ name }) => NEEDS_A_PLAN.has(name.value.replace('federation__', ''))),
    });
  }
  return parts;
}

function keyOf({ name, arguments: args }: ConstDirectiveNode): string[] {
  const fields =
    name.value === 'key' ? args?.find((argument) => argument.name.value === 'fields') : undefined;
  return fields ? [String(valueFromASTUntyped(fields.value))] : [];
}
