import * as fc from 'fast-check';
import { getNamedType, isObjectType, isRequiredArgument } from 'graphql';

const MAX_DEPTH = 4;

const directive = fc.oneof(
  { weight: 30, arbitrary: fc.constant('') },
  { weight: 1, arbitrary: fc.constantFrom('@include(if: true)', '@skip(if: true)') },
);

/**
 * Valid queries on `schema`, with aliases, repeated fields, fragments and directives. `roots` lists
 * the root fields to start from, each written with its arguments.
 */
export function queriesOn(schema, roots) {
  const selections = new Map();

  function selectionOn(type, depth) {
    const key = `${type.name} ${depth}`;
    if (!selections.has(key)) selections.set(key, makeSelection(type, depth));
    return selections.get(key);
  }

  function makeSelection(type, depth) {
    const fields = Object.values(type.getFields())
      .filter((field) => !field.args.some(isRequiredArgument))
      .filter((field) => depth < MAX_DEPTH || !isObjectType(getNamedType(field.type)))
      .map((field) => fieldOf(field, field.name, depth));

    const one = fc.oneof(fc.constant('__typename'), ...fields);
    const inFragment = fc
      .tuple(directive, one)
      .map(([condition, field]) => `... on ${type.name} ${condition} { ${field} }`);

    return fc
      .array(fc.oneof({ weight: 6, arbitrary: one }, inFragment), { minLength: 1, maxLength: 5 })
      .map((parts) => `{ ${parts.join(' ')} }`);
  }

  function fieldOf(field, written, depth) {
    const type = getNamedType(field.type);
    const inside = isObjectType(type) ? selectionOn(type, depth + 1) : fc.constant('');
    const alias = depth === 0 ? fc.constant('') : fc.constantFrom('', '', `${field.name}Too: `);

    return fc
      .tuple(alias, directive, inside)
      .map(([name, condition, selection]) => `${name}${written} ${condition} ${selection}`);
  }

  const rootFields = schema.getQueryType().getFields();
  const root = fc.oneof(
    ...roots.map((written) => fieldOf(rootFields[written.split('(')[0]], written, 0)),
  );

  return fc.array(root, { minLength: 1, maxLength: 2 }).map((parts) => {
    const aliased = parts.map((part, index) => `root${index}: ${part}`);
    return `query { ...Roots } fragment Roots on Query { ${aliased.join(' ')} }`;
  });
}
