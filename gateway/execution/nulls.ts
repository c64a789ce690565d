import type { GraphQLError } from 'graphql';
import { causeOf } from '#platform/graphql/present-error.ts';

export type Path = readonly (string | number)[];

/** Makes the nearest nullable field null. It never reaches a client: absence is no fault. */
export class EntityNotFound extends Error {}

/** Leaves out the errors of entities that do not exist, and of any field of one. */
export function faultsAmong(errors: readonly GraphQLError[]): GraphQLError[] {
  const absent = new Set(
    errors
      .filter((error) => causeOf(error) instanceof EntityNotFound)
      .map(({ path = [] }) => path.slice(0, -1).join('.')),
  );

  return errors.filter(
    ({ path = [] }) => !path.some((_, depth) => absent.has(path.slice(0, depth).join('.'))),
  );
}

/** How many steps of `path` lead to the first null on it. */
export function depthOfNull(value: unknown, [step, ...rest]: Path): number {
  if (value == null || step === undefined) return 0;
  return 1 + depthOfNull((value as Record<string, unknown>)[step], rest);
}
