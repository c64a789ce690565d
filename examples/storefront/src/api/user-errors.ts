import { graphql } from '../generated';
import type { UserErrorFragment } from '../generated/graphql';

graphql(`
  fragment UserError on UserError {
    code
    message
    field
  }
`);

type UserErrors = readonly UserErrorFragment[];

/** The message for the input at `path`, such as `shippingAddress.city`. */
export function errorAt(errors: UserErrors, path: string): string | undefined {
  const error = errors.find(({ field }) => field?.join('.') === path);

  // Beside its field, a message need not name it.
  return error?.message.replace(`Invalid ${path}: `, '');
}

/** The errors that none of `paths` will show. */
export function errorsOutside(errors: UserErrors, paths: readonly string[]): UserErrors {
  return errors.filter(({ field }) => !paths.includes(field?.join('.') ?? ''));
}

/** What to tell the buyer of a mutation that was refused, or that got no answer. */
export function failureOf(error: unknown, errors: UserErrors = []): string | undefined {
  return error ? 'The shop could not be reached. Please try again.' : errors[0]?.message;
}
