import { readFileSync } from 'node:fs';
import {
  buildSchema,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
} from 'graphql';

export function fileInSchema(name) {
  return readFileSync(new URL(`../../schema/${name}`, import.meta.url), 'utf8');
}

const schema = buildSchema(fileInSchema('api.graphql'));

/** Every query and mutation of the API, with a document that asks for the least. */
export const OPERATIONS = [...operationsOf('query'), ...operationsOf('mutation')];

export const SUBSCRIPTIONS = operationsOf('subscription');

function operationsOf(kind) {
  return Object.values(schema.getRootType(kind).getFields()).map(({ name, args, type }) => {
    const selection = kind === 'mutation' ? '{ errors { code field } }' : '{ __typename }';
    const inside = isLeafType(getNamedType(type)) ? '' : selection;
    return { kind, name, args, type, document: documentFor({ kind, name, args }, inside) };
  });
}

/** A document that takes all of an operation's arguments as variables. */
export function documentFor({ kind, name, args }, selection) {
  const listed = (write) => (args.length > 0 ? `(${args.map(write).join(', ')})` : '');
  const declared = listed((each) => `$${each.name}: ${each.type}`);
  const passed = listed((each) => `${each.name}: $${each.name}`);
  return `${kind} ${declared} { answer: ${name}${passed} ${selection} }`;
}

/** A value for each of `fields`, from `valueFor(fieldName, scalarName)`. Undefined leaves it out. */
export function filledIn(fields, valueFor) {
  function fill(name, declared) {
    const type = getNullableType(declared);
    if (isListType(type)) return [fill(name, type.ofType)];
    if (isEnumType(type)) return type.getValues()[0].name;
    if (isInputObjectType(type)) return filledIn(Object.values(type.getFields()), valueFor);
    return valueFor(name, type.name);
  }

  return Object.fromEntries(fields.map(({ name, type }) => [name, fill(name, type)]));
}

/** The path and the name of the type of each scalar in `fields`. */
export function scalarsIn(fields, parent = []) {
  return fields.flatMap(({ name, type }) => {
    const path = [...parent, name, ...(isListType(getNullableType(type)) ? [0] : [])];
    const named = getNamedType(type);

    if (isInputObjectType(named)) return scalarsIn(Object.values(named.getFields()), path);
    return isEnumType(named) ? [] : [{ path, scalar: named.name }];
  });
}

export function withValueAt(holder, [step, ...rest], value) {
  const copy = structuredClone(holder);
  copy[step] = rest.length === 0 ? value : withValueAt(holder[step], rest, value);
  return copy;
}
