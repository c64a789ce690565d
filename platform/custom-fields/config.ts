import { z } from 'zod';
import { messageOf } from '../kernel/errors.ts';
import { calendarDate } from '../kernel/input.ts';
import { type Field, VALUE_TYPES, type ValueType } from './field.ts';

const MAX_FIELDS = 100;
const MAX_OPTIONS = 1000;
const LENGTH = { usual: 2000, most: 50_000 };
const ITEMS = { usual: 100, most: 1000 };

const ITEM_TYPES = [...VALUE_TYPES, 'text'] as const;
const TYPE_NAMES = VALUE_TYPES.join(', ');

function upTo(most: number): z.ZodInt {
  const expected = `Expected a whole number from 1 to ${most}.`;
  return z.int(expected).min(1, expected).max(most, expected);
}

const option = z
  .string('Expected text.')
  .regex(/^\S(.{0,253}\S)?$/, 'Expected 1 to 255 characters, with no space at either end.');

const bound = z.union([z.number(), z.string()], 'Expected a number, or a date as text.');
const audience = z.enum(['public', 'staff'], "Expected 'public' or 'staff'.");
const flag = z.boolean('Expected true or false.');

const rules = {
  /** What a `choice` can be. */
  options: z
    .array(option, "Expected a list, such as ['matt', 'gloss'].")
    .min(1, 'Give at least one option.')
    .max(MAX_OPTIONS, `Give at most ${MAX_OPTIONS} options, or make the field a string.`)
    .refine((all) => new Set(all).size === all.length, 'An option is there twice. Remove one.')
    .readonly()
    .optional(),
  /** The least `int`, `number`, `date` or amount of `money`. */
  min: bound.optional(),
  max: bound.optional(),
  /** Of a `string`. 2,000 by default. */
  maxLength: upTo(LENGTH.most).optional(),
  /** What a `string` must match. */
  pattern: z.union([z.instanceof(RegExp), z.string()], 'Expected a regular expression.').optional(),
};

const TYPES_WITH: Record<keyof typeof rules, readonly ValueType[]> = {
  options: ['choice'],
  min: ['int', 'number', 'money', 'date'],
  max: ['int', 'number', 'money', 'date'],
  maxLength: ['string'],
  pattern: ['string'],
};

const itemType = z.enum(ITEM_TYPES);

const written = z.strictObject({
  type: z.enum([...ITEM_TYPES, 'list'], `Expected one of ${TYPE_NAMES}, list.`),
  ...rules,
  /** The items of a `list`: a type, or a type with its rules. */
  of: z
    .union(
      [itemType, z.strictObject({ type: itemType, ...rules })],
      `Expected one of ${TYPE_NAMES}, or one with its rules: { type: 'int', min: 1 }.`,
    )
    .optional(),
  /** Another way to write a list of `type`. */
  list: flag.optional(),
  /** Of a list. 100 by default. */
  maxItems: upTo(ITEMS.most).optional(),
  /** With 'staff', nobody else can read it, write it or filter by it. */
  access: audience.default('public'),
  /** With 'staff', others can only read it. */
  writableBy: audience.optional(),
  /** It must be given to what is new, and cannot be cleared. */
  required: flag.default(false),
  /** It is erased with the person. */
  personal: flag.default(false),
  label: z.string('Expected text.').optional(),
  description: z.string('Expected text.').optional(),
});

function toField(given: z.output<typeof written>, context: z.RefinementCtx): Field {
  function refuse(key: string, message: string): never {
    context.addIssue({ code: 'custom', path: [key], message });
    return z.NEVER;
  }

  const { of, ...own } = given;
  const field = { ...own, ...(typeof of === 'string' ? { type: of } : of) };
  const list = given.type === 'list' || given.list === true;
  if (field.type === 'list') return refuse('of', "Say what the list holds, such as of: 'string'.");
  if (of && given.type !== 'list') return refuse('of', "It is for type: 'list'. Remove it.");
  if (field.maxItems && !list) return refuse('maxItems', "It is for type: 'list'. Remove it.");

  const type = field.type === 'text' ? 'string' : field.type;
  for (const [rule, types] of Object.entries(TYPES_WITH)) {
    if (Reflect.get(field, rule) !== undefined && !types.includes(type)) {
      return refuse(rule, `It is for ${types.join(', ')}, and this is ${type}. Remove it.`);
    }
  }
  if (type === 'choice' && !field.options) {
    return refuse('options', "A choice needs them, such as options: ['matt', 'gloss'].");
  }
  if (field.access === 'staff' && field.writableBy === 'public') {
    return refuse('writableBy', "With access: 'staff', only staff can write it. Remove it.");
  }

  const [min, max] = (['min', 'max'] as const).map((key) => {
    const value = field[key];
    if (value === undefined) return undefined;
    if (type === 'date') {
      return calendarDate.safeParse(value).data ?? refuse(key, "Expected a date: '2027-03-01'.");
    }
    const isNumber = typeof value === 'number' || /^-?\d+(\.\d+)?$/.test(value);
    return isNumber ? Number(value) : refuse(key, 'Expected a number.');
  });
  if (context.issues.length > 0) return z.NEVER;
  if (min !== undefined && max !== undefined && min > max) {
    return refuse('min', `It is above max, which is ${max}. Lower it.`);
  }

  let { pattern } = field;
  try {
    if (typeof pattern === 'string') pattern = new RegExp(pattern);
  } catch (error) {
    return refuse('pattern', `${messageOf(error)}. Correct it.`);
  }

  const { maxLength = LENGTH.usual, maxItems = ITEMS.usual, writableBy = field.access } = field;
  return { ...field, type, list, min, max, pattern, maxLength, maxItems, writableBy };
}

function problemWithName(name: string): string | undefined {
  if (name in Object.prototype) return 'Every JavaScript object has this name. Choose another.';
  if (/^[a-z]\w{0,62}$/i.test(name)) return undefined;
  return 'Expected a letter, then at most 62 letters, digits and underscores, such as giftNote. Rename it.';
}

/** The names are checked first, because `z.record` passes over `__proto__` in silence. */
function byName<Schema extends z.ZodType>(schema: Schema, example: string) {
  const record = z.record(z.string(), schema);

  return z
    .custom<z.input<typeof record>>(
      (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
      `Expected an object, such as ${example}.`,
    )
    .superRefine((value, context) => {
      // In a literal, `__proto__: { … }` makes no key: it sets the prototype.
      const inherited = Object.keys((Object.getPrototypeOf(value) as object | null) ?? {});
      const names = [...Object.keys(value), ...(inherited.length > 0 ? ['__proto__'] : [])];

      for (const name of names) {
        const message = problemWithName(name);
        if (message) context.addIssue({ code: 'custom', path: [name], message });
      }
      if (names.length > MAX_FIELDS) context.addIssue(`At most ${MAX_FIELDS} fit. Remove some.`);
    })
    .pipe(record);
}

/** The `customFields` of a config: by type, then by name. */
export const customFieldsConfig = byName(
  byName(written.transform(toField), "{ material: { type: 'string' } }"),
  "{ Product: { material: { type: 'string' } } }",
);

export type CustomFieldsConfig = z.output<typeof customFieldsConfig>;
