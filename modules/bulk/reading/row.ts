import { decimalsOf, formatAmount, MAX_MINOR_UNITS, money, parseAmount } from 'seamline';
import { MAX_BATCH_QUANTITY } from 'seamline/modules/inventory';
import { currenciesOf } from './cells/currency-signs.ts';
import { type DecimalMark, idIn, readNumber, valueOf } from './cells/numbers.ts';
import { splitList, textOf } from './cells/text.ts';
import type { Columns } from './columns.ts';
import { Ambiguity, BadRow, type Place, quoted } from './problems.ts';

const YES = /^(true|yes|y|1|on|x|wahr|ja|vrai|oui|verdadero|s[ií]|vero|waar)$/;
const NO = /^(false|no|n|0|off|falsch|nein|faux|non|falso|onwaar|nee)$/;

export function isFlag(word: string): boolean {
  return YES.test(word) || NO.test(word);
}

/** What a spreadsheet leaves of a barcode: "4.00638E+12". */
const ROUNDED_CODE = /^\d([.,]\d+)?E\+[1-9]\d$/i;

const GRAMS_IN = new Map(
  Object.entries({ g: 1, grams: 1, kg: 1000, oz: 28.349523125, lb: 453.59237, lbs: 453.59237 }),
);

export const SURVEYED_FIELDS = ['published', 'quantity'] as const;

type SurveyedField = (typeof SURVEYED_FIELDS)[number];

export type Content = 'flags' | 'other';

/** How the cells of one file are to be read. */
export interface Conventions {
  readonly columns: Columns;
  readonly decimalMark?: DecimalMark;
  /** The currency of a price column that names none. */
  readonly currency: string;
  /** Set when the operator has named the currency, whatever the signs in the file say. */
  readonly ignoresCurrencySigns: boolean;
  /** What the filled cells hold, for fields whose cells depend on the rest of their column. */
  readonly contents?: ReadonlyMap<string, Content>;
}

/** One row of a file. A field reads as undefined when the file has no column for it. */
export class Row {
  /** As a spreadsheet counts, from 1. */
  readonly number: number;
  readonly cells: readonly string[];
  readonly columns: Columns;
  readonly #conventions: Conventions;

  constructor(number: number, cells: readonly string[], conventions: Conventions) {
    this.number = number;
    this.cells = cells;
    this.columns = conventions.columns;
    this.#conventions = conventions;
  }

  text(field: string): string | undefined {
    const index = this.columns.indexOf(field);
    return index === undefined ? undefined : textOf(this.cells[index] ?? '');
  }

  /** What the field holds in the whole file. Undefined, if it is empty throughout. */
  contentOf(field: SurveyedField): Content | undefined {
    return this.#conventions.contents?.get(field);
  }

  /** Text in which a line break counts as a space. */
  line(field: string): string | undefined {
    return this.text(field)
      ?.replace(/[\n\t]+/g, ' ')
      .normalize();
  }

  /** One of a fixed set of words or codes, in lower case. "1.0" is "1", and "(1)" is "-1". */
  keyword(field: string): string | undefined {
    const text = this.text(field)?.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    const written = text && text.length > 1 && /\d/.test(text) ? readNumber(text) : undefined;
    return written?.affix === ''
      ? String(Number(written.readings['.'] ?? written.readings[',']))
      : text;
  }

  /** A source's id for a product or a variant. Undefined, if the cell is empty. */
  id(field: string): string | undefined {
    const text = this.line(field);
    return text ? idIn(text) : undefined;
  }

  sku(): string | undefined {
    const text = this.line('sku');
    if (!text || !ROUNDED_CODE.test(text)) return text;

    const problem = `${quoted(text)} is a code that a spreadsheet has rounded. Format the column as text, and fill it again`;
    throw new BadRow(this.placeOf('sku'), problem);
  }

  list(field: string, separator?: ',' | '|'): string[] | undefined {
    const text = this.line(field);
    return text === undefined ? undefined : splitList(text, separator);
  }

  flag(field: string): boolean | undefined {
    const text = this.keyword(field);
    if (!text) return undefined;
    if (isFlag(text)) return YES.test(text);
    throw this.unexpected(field, 'true or false');
  }

  price(field: string, currency = this.#conventions.currency): Price | undefined {
    return this.#price(field, currency, (value) => value);
  }

  /** For a system that works out its prices, and so gives more decimals than the currency has. */
  roundedPrice(field: string, onRounded: () => void): Price | undefined {
    const { currency } = this.#conventions;
    return this.#price(field, currency, (value) => {
      const digits = { maximumFractionDigits: decimalsOf(currency), useGrouping: false };
      if (parseAmount(value, currency)) return value;

      onRounded();
      return new Intl.NumberFormat('en', digits).format(value as `${number}`);
    });
  }

  /** A whole number, which may be below zero. */
  quantity(field: string): number | undefined {
    const expected = `a whole number up to ${MAX_BATCH_QUANTITY}`;
    // "1.000" is one unit to some systems and a thousand to others, but "1.250" is never a fraction.
    const decimals = /[.,]000$/.test(this.text(field) ?? '') ? undefined : 0;
    const { value, affix = '' } = this.#number(field, expected, decimals) ?? {};
    if (value === undefined) return undefined;

    const quantity = Number(value);
    const isCount = Number.isInteger(quantity) && /^(pcs?\.?|units?|x)?$/i.test(affix);
    if (isCount && quantity <= MAX_BATCH_QUANTITY) return quantity;
    throw this.unexpected(field, expected);
  }

  /** A weight in `unit`, unless the cell names its own. */
  grams(field: string, unit: string | undefined): number | undefined {
    const { value, affix } = this.#number(field, 'a weight', unit === 'g' ? 0 : undefined) ?? {};
    if (value === undefined) return undefined;

    const factor = GRAMS_IN.get(affix?.toLowerCase() || (unit ?? ''));
    if (factor !== undefined) return Math.round(Number(value) * factor);
    throw this.unexpected(field, 'a weight in g, kg, oz or lb, named in the cell or the heading');
  }

  placeOf(field: string): Place {
    return { row: this.number, column: this.columns.headingOf(field) };
  }

  unexpected(field: string, expected: string): BadRow {
    const text = this.text(field);
    const found = text ? `found ${quoted(text)}` : 'the cell is empty';
    return new BadRow(this.placeOf(field), `expected ${expected}, but ${found}`);
  }

  #price(field: string, currency: string, fitted: (value: string) => string): Price | undefined {
    const expected = `a price in ${currency} with at most ${decimalsOf(currency)} decimals`;
    const { value, affix } = this.#number(field, expected, decimalsOf(currency)) ?? {};
    if (value === undefined) return undefined;

    // "Price (€)" gives the sign once for the whole column.
    const sign = affix || /\p{Sc}/u.exec(this.columns.headingOf(field) ?? '')?.[0];
    if (sign) this.#requireSignOf(currency, sign, field);

    const price = parseAmount(fitted(value), currency);
    if (!price) throw this.unexpected(field, `${expected}, and not below zero`);
    if (price.minorUnits <= MAX_MINOR_UNITS) return { amount: formatAmount(price), currency };
    throw this.unexpected(field, `at most ${formatAmount(money(MAX_MINOR_UNITS, currency))}`);
  }

  #number(
    field: string,
    expected: string,
    decimals: number | undefined,
  ): { value: string; affix: string } | undefined {
    const text = this.text(field);
    if (!text) return undefined;

    const written = readNumber(text);
    if (!written) throw this.unexpected(field, expected);

    const value = valueOf(written, this.#conventions.decimalMark, decimals);
    if (value !== undefined) return { value, affix: written.affix };

    const { '.': byPoint, ',': byComma } = written.readings;
    throw new Ambiguity(
      this.placeOf(field),
      `${quoted(text)} is ${Number(byPoint)} with --decimal point, and ${Number(byComma)} with --decimal comma. Pass one of them`,
    );
  }

  #requireSignOf(currency: string, sign: string, field: string): void {
    const meant = currenciesOf(sign);
    if (meant.size === 0) throw this.unexpected(field, `a price in ${currency}`);
    if (meant.has(currency) || this.#conventions.ignoresCurrencySigns) return;

    throw new Ambiguity(
      this.placeOf(field),
      `${quoted(this.text(field) ?? '')} is not in ${currency}. Name the file's currency with --currency; --currency ${currency} takes the amounts as they stand`,
    );
  }
}

export interface Price {
  amount: string;
  currency: string;
}
