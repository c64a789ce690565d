import { z } from 'zod';
import type { FieldPath } from '../kernel/errors.ts';
import { type Sql, sql } from '../kernel/sql.ts';
import type { Field, Item, ValueType } from './field.ts';
import { parseAt, parseItem } from './parse.ts';

export const MAX_ALTERNATIVES = 100;

const operators = z.strictObject({
  eq: z.unknown().optional(),
  in: z.array(z.unknown()).max(MAX_ALTERNATIVES).nullish(),
  min: z.unknown().optional(),
  max: z.unknown().optional(),
  isSet: z.boolean().nullish(),
});

/** Keeps out what an earlier type of the field stored, and this one reads as null. */
const READABLE: Record<ValueType, string> = {
  string: '@.type() == "string"',
  choice: '@.type() == "string"',
  int: '@.floor() == @ && @ >= -2147483648 && @ <= 2147483647',
  number: '@.type() == "number"',
  boolean: '@.type() == "boolean"',
  date: '@ like_regex "^[0-9]{4}-[0-9]{2}-[0-9]{2}$"',
  money: 'exists (@.minorUnits)',
};

/**
 * The conditions that one field's filter puts on `column`. Each is an SQL/JSON path, sent as a
 * parameter, whose `==` a GIN index can serve. Its strings are quoted as those of JSON are.
 */
export function conditionsOn(
  column: Sql,
  [name, field]: readonly [string, Field],
  filter: unknown,
  path: FieldPath,
): Sql[] {
  const { eq, in: among, min, max, isSet } = parseAt(path, operators, filter);

  function test(operator: string, given: unknown, ...place: string[]): string[] {
    return given == null ? [] : [compare(operator, parseItem(field, given, [...path, ...place]))];
  }

  function hasItem(tests: readonly string[]): Sql {
    const value = `$.${JSON.stringify(name)}.value`;
    const items = field.list ? `lax ${value}[*]` : `strict ${value}`;
    const jsonPath = `${items} ? (${[READABLE[field.type], ...tests].join(' && ')})`;
    return sql`${column} <> '{}' and ${column} @? ${jsonPath}::jsonpath`;
  }

  const alternatives = among?.flatMap((each, index) => test('==', each, 'in', String(index)));
  if (alternatives?.length === 0) return [sql`false`];

  const tests = [
    ...test('==', eq, 'eq'),
    ...test('>=', min, 'min'),
    ...test('<=', max, 'max'),
    ...(alternatives ? [`(${alternatives.join(' || ')})`] : []),
  ];
  return [
    ...(tests.length > 0 || isSet === true ? [hasItem(tests)] : []),
    ...(isSet === false ? [sql`(${hasItem([])}) is not true`] : []),
  ];
}

function compare(operator: string, item: Item): string {
  if (typeof item !== 'object') return `@ ${operator} ${JSON.stringify(item)}`;

  const currency = JSON.stringify(item.currency);
  return `(@.currency == ${currency} && @.minorUnits ${operator} ${item.minorUnits})`;
}
