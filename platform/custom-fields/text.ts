import type { FieldPath } from '../kernel/errors.ts';
import { invalidInput } from '../kernel/input.ts';
import type { CustomValues, Field, PlainItem } from './field.ts';

type PlainValue = CustomValues[string];

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const MONEY = /^(\d+(?:\.\d+)?) *([a-z]{3})$/i;

/** A value as one cell. A list is `a|b`, or a JSON array where that would be read as another. */
export function toText(value: PlainValue | undefined): string {
  if (value == null) return '';
  if (!Array.isArray(value)) return textOf(value);

  const items = value.map(textOf);
  const isPlain = items.length > 0 && !items.some((item) => /^\[|\|/.test(item));
  return isPlain ? items.join('|') : JSON.stringify(items);
}

/** An empty cell is null. The field's rules are left to whoever stores the value. */
export function fromText(field: Field, cell: string, path: FieldPath): PlainValue {
  const text = cell.trim();
  if (text === '') return null;
  if (!field.list) return itemFrom(field, text, path);

  const items = jsonListIn(text) ?? text.split('|').filter((item) => item.trim() !== '');
  return items.map((item, index) => itemFrom(field, item.trim(), [...path, String(index)]));
}

function textOf(item: PlainItem): string {
  return typeof item === 'object' ? `${item.amount} ${item.currency}` : String(item);
}

function jsonListIn(text: string): string[] | undefined {
  if (!text.startsWith('[')) return undefined;
  try {
    const items = JSON.parse(text) as unknown[];
    return items.some((item) => typeof item === 'object') ? undefined : items.map(String);
  } catch {
    return undefined;
  }
}

function itemFrom({ type }: Field, text: string, path: FieldPath): PlainItem {
  switch (type) {
    case 'int':
    case 'number':
      if (NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
      throw invalidInput(path, `expected a number such as ${type === 'int' ? '12' : '12.5'}`);
    case 'boolean':
      if (/^(true|yes|1)$/i.test(text)) return true;
      if (/^(false|no|0)$/i.test(text)) return false;
      throw invalidInput(path, 'expected true or false');
    case 'money': {
      const [, amount, currency] = MONEY.exec(text) ?? [];
      if (amount && currency) return { amount, currency: currency.toUpperCase() };
      throw invalidInput(path, 'expected an amount and its currency, such as 19.99 USD');
    }
    case 'string':
    case 'choice':
    case 'date':
      return text;
  }
}
