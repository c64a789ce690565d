import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isInterfaceType,
  isIntrospectionType,
  isListType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  valueFromASTUntyped,
} from 'graphql';
import { mutationsIn } from '#platform/allowances/mutations.ts';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '#platform/kernel/pages.ts';
import type { GraphQLRequest } from '../admission/request.ts';
import { Rejection } from '../admission/rejection.ts';
import { fragmentsIn } from './shape.ts';

const MUTATION_COST = 100;
const ASSUMED_LIST_SIZE = 10;
/** Going round a cycle, such as variants → product → variants, multiplies the longest lists. */
const ASSUMED_REVISITED_LIST_SIZE = 100;

type Field = GraphQLField<unknown, unknown>;

/** A page size that a variable gives, and the size when it is left out. */
interface VariableSize {
  readonly variable: string;
  readonly fallback: unknown;
}

/** A number of objects: `factor` times each of `sizes`. */
interface Count {
  readonly factor: number;
  readonly sizes: readonly VariableSize[];
}

/** What an operation asks of the store. */
export interface Demand {
  /** Their sum is the cost. */
  readonly counts: readonly Count[];
  /** How often it asks for each mutation. */
  readonly mutations: ReadonlyMap<string, number>;
}

interface Position {
  readonly type: GraphQLNamedType | undefined;
  readonly count: Count;
  /** Inside a connection, the size of the lists that hold its page. */
  readonly page?: number | VariableSize;
  readonly enclosingLists: readonly Field[];
}

/** The most objects that an answer is expected to hold. */
export function costOf({ counts }: Demand, variables: GraphQLRequest['variables']): number {
  let cost = 0;
  for (const { factor, sizes } of counts) {
    let count = factor;
    for (const { variable, fallback } of sizes) {
      const given = variables?.[variable];
      count *= pageSizeFrom(given === undefined ? fallback : given);
    }
    cost += count;
  }
  return cost;
}

/** Walks a valid operation once, so that a request only has to put its variables in. */
export function demandOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Demand {
  const fragments = fragmentsIn(document);
  const factors = new Map<Count['sizes'], number>();

  function add({ factor, sizes }: Count): void {
    factors.set(sizes, (factors.get(sizes) ?? 0) + factor);
  }

  function walk({ selections }: SelectionSetNode, position: Position): void {
    for (const selection of selections) {
      if (selection.kind === Kind.FIELD) {
        enterField(selection, position);
        continue;
      }

      const fragment =
        selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
      const condition = fragment?.typeCondition?.name.value;
      const type = condition === undefined ? position.type : schema.getType(condition);
      if (fragment) walk(fragment.selectionSet, { ...position, type });
    }
  }

  function enterField(node: FieldNode, parent: Position): void {
    const field = fieldOf(parent.type, node.name.value);
    if (!field) return;

    if (parent.type === schema.getMutationType()) add({ ...parent.count, factor: MUTATION_COST });
    if (!node.selectionSet) return;

    const position = positionInside(field, pageOf(field, node, operation), parent);
    add(position.count);
    walk(node.selectionSet, position);
  }

  const type = schema.getRootType(operation.operation);
  if (!type) {
    throw new Rejection('GRAPHQL_VALIDATION_FAILED', `The API has no ${operation.operation}s.`);
  }

  walk(operation.selectionSet, { type, count: { factor: 1, sizes: [] }, enclosingLists: [] });
  return {
    counts: [...factors].map(([sizes, factor]) => ({ factor, sizes })),
    mutations: mutationsIn(document, operation),
  };
}

function positionInside(field: Field, page: Position['page'], parent: Position): Position {
  const type = getNamedType(field.type);
  if (!isListType(getNullableType(field.type))) return { ...parent, type, page };

  const isRevisited = parent.enclosingLists.includes(field) && !isIntrospectionType(type);
  const size =
    page ?? parent.page ?? (isRevisited ? ASSUMED_REVISITED_LIST_SIZE : ASSUMED_LIST_SIZE);

  const { factor, sizes } = parent.count;
  const count =
    typeof size === 'number'
      ? { factor: factor * size, sizes }
      : { factor, sizes: [...sizes, size] };
  return { type, count, enclosingLists: [...parent.enclosingLists, field] };
}

function pageOf(
  field: Field,
  node: FieldNode,
  operation: OperationDefinitionNode,
): Position['page'] {
  const first = field.args.find(({ name }) => name === 'first');
  if (!first) return undefined;

  const given = node.arguments?.find(({ name }) => name.value === 'first')?.value;
  if (given?.kind !== Kind.VARIABLE) {
    return pageSizeFrom(given ? valueFromASTUntyped(given) : first.defaultValue);
  }

  const variable = given.name.value;
  const declared = operation.variableDefinitions?.find(
    (each) => each.variable.name.value === variable,
  )?.defaultValue;
  return { variable, fallback: declared ? valueFromASTUntyped(declared) : first.defaultValue };
}

/** A size out of range is refused by the module that is asked, in words that name the argument. */
function pageSizeFrom(value: unknown): number {
  if (typeof value !== 'number') return DEFAULT_PAGE_SIZE;
  return Math.min(Math.max(value, 1), MAX_PAGE_SIZE);
}

function fieldOf(type: GraphQLNamedType | undefined, name: string): Field | undefined {
  if (name === SchemaMetaFieldDef.name) return SchemaMetaFieldDef;
  if (name === TypeMetaFieldDef.name) return TypeMetaFieldDef;
  return isObjectType(type) || isInterfaceType(type) ? type.getFields()[name] : undefined;
}
