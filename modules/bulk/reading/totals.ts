import { wordsOf } from 'seamline';
import { type DecimalMark, readNumber } from './cells/numbers.ts';
import type { Row } from './row.ts';

/** What spreadsheets call a total, in the folded words of their larger languages. */
const TOTAL =
  /(?:grand ?|sub ?|sous )?(?:totals?|totaa?l[et]?|totaux)|sum|summe|gesamt(?:summe|ergebnis)?|ergebnis|zwischensumme|eindtotaal|razem|celkem|toplam|i alt|итого?|всего|[合总總小][计計]|총?합계/;
const AFTER_TOTAL = /general|geral|complessivo|generale|\d+(?: (?:items?|products?|rows?))?/;

const IS_TOTAL = new RegExp(`^(?:${TOTAL.source})(?: (?:${AFTER_TOTAL.source}))?$`);
const NAMES_TOTAL = new RegExp(`(?:^| )(?:${TOTAL.source}|summa|somme|s[ou]ma)(?: |$)`);

const MARKS: readonly DecimalMark[] = ['.', ','];

/** Below half of the smallest unit of any currency. */
const TOLERANCE = 0.0005;

/** The sums of some rows' figures, by field and decimal mark. */
class Sums {
  rows = 0;
  readonly #sums = new Map<string, number>();

  add(figures: Figures): void {
    this.rows++;
    for (const [key, value] of figures) this.#sums.set(key, (this.#sums.get(key) ?? 0) + value);
  }

  /** How many of these fields hold their sum. */
  countIn(figures: Figures, fields: readonly string[]): number {
    const isSum = (key: string): boolean =>
      Math.abs((figures.get(key) ?? NaN) - (this.#sums.get(key) ?? NaN)) < TOLERANCE;
    return fields.filter((field) => MARKS.some((mark) => isSum(field + mark))).length;
  }
}

type Figures = ReadonlyMap<string, number>;

/** Finds the rows that add up those above them. It is shown each row of a file in turn. */
export class Totals {
  readonly rows = new Set<number>();
  readonly #fields: readonly string[];
  readonly #all = new Sums();
  #section = new Sums();
  #allHaveSkus = true;

  constructor(numberFields: readonly string[]) {
    this.#fields = numberFields;
  }

  see(row: Row): void {
    const figures = figuresIn(row, this.#fields);
    if (this.#holdsTotals(row, figures)) {
      this.rows.add(row.number);
      this.#section = new Sums();
    } else {
      this.#all.add(figures);
      this.#section.add(figures);
      this.#allHaveSkus &&= Boolean(row.text('sku'));
    }
  }

  /** A toothpaste can be called "Mint Total", so a longer label needs the figures to agree. */
  #holdsTotals(row: Row, figures: Figures): boolean {
    const label = onlyLabelIn(row);
    if (label === undefined) return false;
    if (IS_TOTAL.test(label)) return true;

    if (row.text('sku')) return false;

    const filled = this.#fields.filter((field) => row.text(field));
    const [isNamed, isOdd] = [NAMES_TOTAL.test(label), this.#allHaveSkus];
    return [this.#section, this.#all].some((sums) => {
      const agreeing = sums.countIn(figures, filled);
      if (isNamed && isOdd) return agreeing > 0;
      if (agreeing === 0 || agreeing < filled.length) return false;

      // One figure can be the same as in one row by chance.
      return isNamed ? sums.rows > 1 || agreeing > 1 : isOdd && sums.rows > 1 && agreeing > 1;
    });
  }
}

/** The words of a row's first cell, if the others hold nothing but numbers. */
function onlyLabelIn({ cells }: Row): string | undefined {
  const [first = '', ...others] = cells.filter(Boolean);
  const isFigure = (cell: string): boolean => /^\P{L}+$/u.test(cell) && Boolean(readNumber(cell));
  return others.every(isFigure) ? wordsOf(first).join(' ') : undefined;
}

function figuresIn(row: Row, fields: readonly string[]): Figures {
  const figures = new Map<string, number>();
  for (const field of fields) {
    const readings = readNumber(row.text(field) ?? '')?.readings;
    if (readings) for (const mark of MARKS) figures.set(field + mark, Number(readings[mark]));
  }
  return figures;
}
