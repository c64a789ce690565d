import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { type FieldPath, Refusal } from '../kernel/errors.ts';
import { invalidInput, parseInput } from '../kernel/input.ts';
import { type Field, type Item, KINDS, problemWith, type Value } from './field.ts';

/** The `customFields` of an input or a filter. `apply` and `condition` check what is in it. */
export const customFieldsInput = z.record(z.string(), z.unknown()).nullish();

export type CustomFieldsInput = z.output<typeof customFieldsInput>;

/** As `parseInput`, for the part of an input that is at `path`. */
export function parseAt<Output>(path: FieldPath, schema: z.ZodType<Output>, part: unknown): Output {
  try {
    return parseInput(schema, part);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;

    const { message, field = [] } = error as Refusal;
    throw invalidInput([...path, ...field], message.slice(message.indexOf(': ') + 2, -1));
  }
}

/**
 * What to store for `given`, or null to clear the field. A value that stays as it is need not meet
 * rules that came after it, so a form or a file can always send back what it was given.
 */
export function parseValue(
  field: Field,
  given: unknown,
  current: Value | null,
  path: FieldPath,
): Value | null {
  if (given === null || (typeof given === 'string' && given.trim() === '')) return null;

  const { list, maxItems } = field;
  if (list && !Array.isArray(given)) throw invalidInput(path, 'expected a list');

  const all: unknown[] = list ? (given as unknown[]) : [given];
  const tooMany = (): Refusal => invalidInput(path, `expected at most ${maxItems} items`);
  if (all.length > Math.max(maxItems, [current].flat().length)) throw tooMany();

  const pathOf = (index: number): FieldPath => (list ? [...path, String(index)] : path);
  const items = all.map((item, index) => parseItem(field, item, pathOf(index)));
  const value = list ? items : (items[0] ?? null);
  if (isDeepStrictEqual(value, current)) return value;

  if (items.length > maxItems) throw tooMany();
  for (const [index, item] of items.entries()) {
    const problem = problemWith(field, item);
    if (problem) throw invalidInput(pathOf(index), problem);
  }
  return value;
}

export function parseItem({ type }: Field, given: unknown, path: FieldPath): Item {
  const item = parseAt(path, KINDS[type].given, given);
  // JSON has no negative zero.
  return item === 0 ? 0 : item;
}
