import type { UserErrorFragment } from '../generated/graphql';

/** What the browser can tell is wrong without asking, in the shape of the server's errors. */
export function browserErrorsIn(form: HTMLFormElement): UserErrorFragment[] {
  const invalid = form.querySelectorAll<HTMLInputElement>(':is(input, select):invalid');

  return [...invalid].map(({ name, validationMessage }) => ({
    __typename: 'UserError',
    code: 'INVALID_INPUT',
    field: name.split('.'),
    message: validationMessage,
  }));
}
