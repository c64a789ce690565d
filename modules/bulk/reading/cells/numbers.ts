export type DecimalMark = '.' | ',';

/** A number as a person writes it, such as "-1.234,50 €". */
export interface WrittenNumber {
  /** A plain decimal such as "-1234.50", for each decimal mark that it can be read with. */
  readonly readings: Partial<Record<DecimalMark, string>>;
  /** What stands before or after the digits: a currency or a unit. */
  readonly affix: string;
}

const MAX_LENGTH = 60;
const PARTS =
  /^([-+]?) ?([^\d.,+-]*|\p{L}+\. ) ?([-+]?)([.,]?\d[\d.,' ]*?)(?:[.,]-+)? ?([^\d.,' ]\D*)?$/u;

/** As accountants write it: "(3)" or "3-". */
const NEGATIVE = /^\((.*)\)$|^(.*\d)-$/;

/** Digits in groups of three, or of two as in India, and then the decimals. */
const FORMS: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{2,3})*[,' ]\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d*))?$/,
};

export function readNumber(cell: string): WrittenNumber | undefined {
  if (cell.length > MAX_LENGTH) return undefined;

  const text = cell.normalize('NFKC').replace(/[−–]/g, '-').replaceAll('’', "'");
  const [, outerSign, before = '', innerSign, digits, after = ''] =
    PARTS.exec(withoutExponent(text.replace(/^'/, '')).replace(NEGATIVE, '-$1$2')) ?? [];
  if (digits === undefined) return undefined;

  const sign = outerSign === '-' || innerSign === '-' ? '-' : '';
  const readings = { '.': readWith('.', sign, digits), ',': readWith(',', sign, digits) };
  const isNumber = readings['.'] !== undefined || readings[','] !== undefined;
  return isNumber ? { readings, affix: `${before.trim()} ${after.trim()}`.trim() } : undefined;
}

/** The decimal mark that a number gives away: "12,50" has one, while "12" and "1,250" do not. */
export function markShownBy({ readings }: WrittenNumber): DecimalMark | undefined {
  if (readings[','] === undefined) return '.';
  return readings['.'] === undefined ? ',' : undefined;
}

/**
 * The number's value, or undefined if it could be either of two. `decimals` is how many the column
 * can hold, which settles "1,250" for a count, and "1.250" for a currency with three.
 */
export function valueOf(
  { readings }: WrittenNumber,
  mark: DecimalMark | undefined,
  decimals?: number,
): string | undefined {
  const { '.': byPoint, ',': byComma } = readings;
  if (byPoint === undefined || byComma === undefined || byPoint === byComma) {
    return byPoint ?? byComma;
  }

  if (mark !== undefined) return readings[mark];
  if (decimals === 0) return byPoint.includes('.') ? byComma : byPoint;
  return decimals === 3 && byPoint.includes('.') ? byPoint : undefined;
}

function readWith(mark: DecimalMark, sign: string, digits: string): string | undefined {
  const [, whole, fraction] = FORMS[mark].exec(digits.trim()) ?? [];
  if (whole === undefined) return undefined;

  const units = whole.replace(/\D/g, '') || '0';
  return sign + (fraction ? withoutFloatNoise(`${units}.${fraction}`) : units);
}

/** "4.299E+01" becomes "42.990000000000", whose zeros keep the point from being taken for a separator. */
function withoutExponent(text: string): string {
  if (!/^-?\d([.,]\d+)?e[-+]?0?\d$/i.test(text)) return text;
  return Number(text.replace(',', '.')).toFixed(12);
}

/** A spreadsheet can write 19.99 as 19.989999999999998. */
function withoutFloatNoise(decimal: string): string {
  return /\.\d{0,3}(0{6}|9{6})\d+$/.test(decimal) ? Number(decimal).toFixed(3) : decimal;
}

/** An id as its source wrote it. A spreadsheet makes "12.0", "1,024" or "1.2E+01" of a number. */
export function idIn(cell: string): string {
  const written = /^\d+$/.test(cell) ? undefined : readNumber(cell);
  const value = written?.affix === '' ? valueOf(written, undefined, 0) : undefined;
  return /^0*(\d+)(\.0*)?$/.exec(value ?? cell)?.[1] ?? cell;
}
