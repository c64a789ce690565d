import { getNamedType, isLeafType, isNonNullType } from 'graphql';
import { documentFor, fileInSchema } from './operations.ts';

/** How many fields that lead to objects a path has. Every scalar on the way is asked for too. */
const MAX_STEPS = 4;

const ENTITIES = new Set(
  fileInSchema('supergraph.graphql')
    .match(/^type \w+(?=.* key: )/gm)
    .map((declaration) => declaration.slice('type '.length)),
);

/** One document that asks for every path from an operation. A payload counts as no step. */
export function everyPathFrom(operation) {
  const steps = operation.kind === 'mutation' ? MAX_STEPS : MAX_STEPS - 1;
  const type = getNamedType(operation.type);
  return documentFor(operation, isLeafType(type) ? '' : selectionOf(pathsFrom(type, steps)));
}

/** Whether a path from the type can get to another module's data. */
export function leadsToEntity(type, steps = MAX_STEPS) {
  const named = getNamedType(type);
  if (isLeafType(named) || steps < 0) return false;
  if (ENTITIES.has(named.name)) return true;
  return Object.values(named.getFields()).some((field) => leadsToEntity(field.type, steps - 1));
}

function pathsFrom(type, steps) {
  return Object.values(type.getFields()).flatMap((field) => {
    const target = getNamedType(field.type);
    if (isLeafType(target)) return [[field.name]];
    if (steps === 0 && target.name !== 'Money') return [];

    return pathsFrom(target, steps - 1).map((rest) => [stepTo(target, field, rest[0]), ...rest]);
  });
}

/**
 * An entity that is closed to the caller is null as soon as a non-null field of it is asked for,
 * which would hide what its other fields give away. So the two kinds go under separate aliases.
 */
function stepTo(target, { name }, next) {
  const isStrict =
    ENTITIES.has(target.name) && isNonNullType(target.getFields()[next.split(': ').at(-1)].type);
  return isStrict ? `${name}Strictly: ${name}` : name;
}

function selectionOf(paths) {
  const fields = [...Map.groupBy(paths, ([first]) => first)].map(([field, through]) => {
    const rests = through.map(([, ...rest]) => rest).filter((rest) => rest.length > 0);
    return rests.length > 0 ? `${field} ${selectionOf(rests)}` : field;
  });
  return `{ ${fields.join(' ')} }`;
}
