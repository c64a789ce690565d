import {
  type FieldNode,
  getNamedType,
  type GraphQLCompositeType,
  type GraphQLResolveInfo,
  isAbstractType,
  isCompositeType,
} from 'graphql';
import { collectSubfields } from 'graphql/execution/collectFields.js';
import type { Amount } from './budget.ts';

/** `"":` and a comma around a field's name. */
const KEY_BYTES = 4;
const NULL_BYTES = 4;
const DATE_BYTES = 26;
/** Escapes are counted in a text of this length. In a shorter one, that would cost more than it tells. */
const LONG_TEXT = 200;

/** What a selection makes of one object. */
export interface Shape {
  /** Of the names and punctuation, which are the same for every object. */
  readonly bytes: number;
  readonly values: number;
  /** The properties that the executor reads with no resolver. The other fields weigh themselves. */
  readonly leaves: readonly string[];
  readonly objects: readonly (readonly [property: string, shape: Shape])[];
}

const shapes = new WeakMap<readonly FieldNode[], Shape>();

/** The shape of the objects that a field gives. A compiled query works each out once. */
export function shapeOf(info: GraphQLResolveInfo): Shape {
  let shape = shapes.get(info.fieldNodes);
  if (!shape) {
    shape = shapeUnder(
      info.fieldNodes,
      getNamedType(info.returnType) as GraphQLCompositeType,
      info,
    );
    shapes.set(info.fieldNodes, shape);
  }
  return shape;
}

/** An abstract type weighs as all of its types together, which spares resolving it twice. */
function shapeUnder(
  nodes: readonly FieldNode[],
  type: GraphQLCompositeType,
  info: GraphQLResolveInfo,
): Shape {
  const { schema, fragments, variableValues } = info;
  const keys = new Set<string>();
  const leaves: string[] = [];
  const objects: [string, Shape][] = [];
  let bytes = 1;

  for (const each of isAbstractType(type) ? schema.getPossibleTypes(type) : [type]) {
    for (const [key, below] of collectSubfields(schema, fragments, variableValues, each, nodes)) {
      if (keys.has(key)) continue;
      keys.add(key);
      bytes += key.length + KEY_BYTES;

      const field = each.getFields()[below[0]?.name.value ?? ''];
      const target = getNamedType(field?.type);
      if (!field) bytes += each.name.length + 2;
      else if (field.resolve) continue;
      else if (isCompositeType(target)) objects.push([field.name, shapeUnder(below, target, info)]);
      else leaves.push(field.name);
    }
  }
  return { bytes, values: keys.size, leaves, objects };
}

/** Adds what `value` will come to as JSON, before the executor builds any of it. */
export function weigh(value: unknown, shape: Shape | undefined, amount: Amount): void {
  if (!shape || value == null || value instanceof Error) return weighLeaf(value, amount);

  const source = value as Record<string, unknown>;
  amount.objects++;
  amount.values += shape.values;
  amount.bytes += shape.bytes;
  for (const property of shape.leaves) weighLeaf(source[property], amount);
  for (const [property, below] of shape.objects) weigh(source[property], below, amount);
}

/** The list items in an input, at any depth. One variable can be given to every alias to check. */
export function itemsIn(input: unknown): number {
  const unseen = [input];
  let items = 0;

  while (unseen.length > 0) {
    const value = unseen.pop();
    if (typeof value !== 'object' || value === null) continue;

    if (Array.isArray(value)) items += value.length;
    for (const part of Array.isArray(value) ? value : Object.values(value)) {
      if (typeof part === 'object') unseen.push(part);
    }
  }
  return items;
}

function weighLeaf(value: unknown, amount: Amount): void {
  if (typeof value === 'string') {
    amount.bytes +=
      value.length < LONG_TEXT
        ? Buffer.byteLength(value) + 2
        : Buffer.byteLength(JSON.stringify(value));
  } else if (typeof value === 'number' || typeof value === 'boolean') {
    amount.bytes += String(value).length;
  } else {
    amount.bytes += value instanceof Date ? DATE_BYTES : NULL_BYTES;
    if (value instanceof Error) amount.errors++;
  }
}
