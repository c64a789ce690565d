import { z } from 'zod';
import { calendarDate } from '../kernel/input.ts';
import { formatAmount, money, moneyInput } from '../kernel/money.ts';

export const VALUE_TYPES = [
  'string',
  'int',
  'number',
  'boolean',
  'date',
  'money',
  'choice',
] as const;

export type ValueType = (typeof VALUE_TYPES)[number];

/** A custom field, as the config's check leaves it. */
export interface Field {
  /** Of its value, or of each item if it is a list. The rules below are also for each item. */
  readonly type: ValueType;
  readonly options?: readonly string[];
  readonly min?: number | string;
  readonly max?: number | string;
  readonly maxLength: number;
  readonly pattern?: RegExp;

  readonly list: boolean;
  readonly maxItems: number;
  readonly access: 'public' | 'staff';
  readonly writableBy: 'public' | 'staff';
  readonly required: boolean;
  readonly personal: boolean;
  readonly label?: string;
  readonly description?: string;
}

/** The fields of one type, by name. */
export type Fields = ReadonlyMap<string, Field>;

const plainItem = z.union([
  z.string(),
  z.number(),
  z.boolean(),
  z.object({ amount: z.string(), currency: z.string() }),
]);

/** Custom values in a contract, by name and as the API writes them. In a change, null clears one. */
export const customValuesSchema = z.record(
  z.string(),
  z.union([plainItem, z.array(plainItem)]).nullable(),
);

export type CustomValues = z.output<typeof customValuesSchema>;
export type PlainItem = z.output<typeof plainItem>;

/** Money is stored in minor units, which PostgreSQL can compare. */
export type Item = string | number | boolean | { minorUnits: number; currency: string };
export type Value = Item | Item[];

interface Kind {
  /** Its type in GraphQL. */
  readonly output: string;
  readonly input: string;
  /** From what a caller gives to what is stored. */
  readonly given: z.ZodType<Item>;
  /** What it can read, whichever type wrote it. */
  readonly stored: z.ZodType<Item>;
  readonly isOrdered: boolean;
}

function scalar(name: string, schema: z.ZodType<Item>, isOrdered: boolean): Kind {
  return { output: name, input: name, given: schema, stored: schema, isOrdered };
}

const TEXT = scalar('String', z.string('expected text').trim(), false);

export const KINDS: Readonly<Record<ValueType, Kind>> = {
  string: TEXT,
  choice: TEXT,
  int: scalar('Int', z.int32('expected a whole number from -2147483648 to 2147483647'), true),
  number: scalar('Float', z.number('expected a number'), true),
  boolean: scalar('Boolean', z.boolean('expected true or false'), false),
  date: scalar('Date', calendarDate, true),
  money: {
    output: 'Money',
    input: 'MoneyInput',
    given: moneyInput.transform(({ minorUnits, currency }) => ({
      minorUnits: Number(minorUnits),
      currency,
    })),
    stored: z.object({ minorUnits: z.int(), currency: z.string() }),
    isOrdered: true,
  },
};

/** Null if the field's type has changed to one that cannot hold what is stored. */
export function readValue({ type, list }: Field, stored: unknown): Value | null {
  if (stored === undefined) return null;

  const item = KINDS[type].stored;
  if (!list) return item.safeParse(stored).data ?? null;

  const items = [stored].flat().map((each) => item.safeParse(each).data);
  return items.every((each) => each !== undefined) ? items : null;
}

export function mapItems<From, To>(value: From | From[], map: (item: From) => To): To | To[] {
  return Array.isArray(value) ? value.map(map) : map(value);
}

export function plainOf(item: Item): PlainItem {
  if (typeof item !== 'object') return item;

  const { minorUnits, currency } = item;
  return { amount: formatAmount(money(BigInt(minorUnits), currency)), currency };
}

/** Which of the field's rules an item breaks, if any. */
export function problemWith(field: Field, item: Item): string | undefined {
  const { type, options, maxLength, pattern, min, max } = field;

  if (typeof item === 'string' && type !== 'date') {
    if (options) {
      return options.includes(item) ? undefined : `expected one of ${options.join(', ')}`;
    }
    if (item === '') return 'must not be blank';
    if (item.length > maxLength) return `expected at most ${maxLength} characters`;
    if (pattern && item.search(pattern) < 0) return `expected text that matches ${pattern.source}`;
  }

  const plain = plainOf(item);
  const size = typeof plain === 'object' ? Number(plain.amount) : plain;
  if (min !== undefined && size < min) {
    return `expected ${min} or ${type === 'date' ? 'later' : 'more'}`;
  }
  if (max !== undefined && size > max) {
    return `expected ${max} or ${type === 'date' ? 'earlier' : 'less'}`;
  }
  return undefined;
}

/** Such as "a list of int", for an error. */
export function describeType({ type, list }: Field): string {
  return list ? `a list of ${type}` : type;
}
