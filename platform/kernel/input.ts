import { z } from 'zod';
import { type FieldPath, Refusal } from './errors.ts';

export const MAX_QUANTITY = 1_000_000;

export const id = z.uuid('expected an id, which is a UUID').toLowerCase();

export const quantity = z.int().min(1).max(MAX_QUANTITY);

/** Addresses are compared in lower case, so that one mailbox is one person. */
export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email({ pattern: z.regexes.html5Email, error: 'expected an email address' }));

export const calendarDate = z.iso
  .date('expected a date such as 2027-03-01')
  .refine((date) => !date.startsWith('0000'), 'expected a year from 0001');

/** Text that is not blank, without the spaces around it. */
export function text(maxLength: number): z.ZodString {
  return z.string().trim().min(1, 'must not be blank').max(maxLength);
}

export function invalidInput(field: FieldPath, problem: string): Refusal<'INVALID_INPUT'> {
  if (field.length === 0) return new Refusal('INVALID_INPUT', `Invalid input: ${problem}.`);
  return new Refusal('INVALID_INPUT', `Invalid ${field.join('.')}: ${problem}.`, field);
}

/** Checks what a caller sent, and refuses it with `INVALID_INPUT`, naming the first bad field. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  refuseUnstorableText(input, []);

  const result = schema.safeParse(input);
  if (result.success) return result.data;

  const [issue] = result.error.issues;
  throw invalidInput(issue?.path.map(String) ?? [], lowerFirst(issue?.message ?? 'not accepted'));
}

/** Parses at the edge, for a use case that takes typed input. Bad input rejects as a refusal would. */
export async function withInput<Schema extends z.ZodType, Result>(
  schema: Schema,
  input: z.input<Schema>,
  useCase: (input: z.output<Schema>) => Promise<Result>,
): Promise<Result> {
  return useCase(parseInput(schema, input));
}

/** PostgreSQL cannot store a NUL character or half a surrogate pair. */
function refuseUnstorableText(value: unknown, path: (string | number)[]): void {
  if (typeof value === 'string') {
    if (value.includes('\0')) {
      throw invalidInput(path.map(String), 'must not contain a NUL character');
    }
    if (!value.isWellFormed()) throw invalidInput(path.map(String), 'must be well-formed Unicode');
  } else if (typeof value === 'object' && value !== null) {
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      path.push(key);
      refuseUnstorableText(Reflect.get(value, key), path);
      path.pop();
    }
  }
}

function lowerFirst(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1);
}
