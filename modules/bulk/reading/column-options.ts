import { OperatorError } from 'seamline';
import { type Choices, type Header, keyOf } from './columns.ts';
import { sheet } from './formats/sheet.ts';
import { printable, quoted } from './problems.ts';

/** `--map "Preis=Price"` and `--ignore "Sale price"`. Each can be given many times. */
export interface ColumnOptions {
  map?: readonly string[];
  ignore?: readonly string[];
}

/** The options as they apply to a row that may be the header. */
export function choicesFor(header: Header, { map = [], ignore = [] }: ColumnOptions): Choices {
  const mapped = map
    .map(splitMapping)
    .flatMap(([column, heading]) => indexesOf(column, header).map((at) => [at, heading] as const));
  const ignored = ignore.flatMap((column) => indexesOf(column, header));
  return { mapped: new Map(mapped), ignored: new Set(ignored), common: sheet.headings };
}

/** A mistyped option must not pass for one that was obeyed. */
export function requireColumnsExist(
  header: Header,
  { map = [], ignore = [] }: ColumnOptions,
): void {
  const named = { map: map.map((mapping) => splitMapping(mapping)[0]), ignore };
  for (const [option, columns] of Object.entries(named)) {
    const missing = columns.find((column) => indexesOf(column, header).length === 0);
    if (missing === undefined) continue;
    throw new OperatorError(`Bad option --${option}: the file has no column ${quoted(missing)}.`);
  }
}

export function mapOption(column: string, heading: string): string {
  return `--map ${shellWord(`${column}=${heading}`)}`;
}

export function ignoreOption(column: string): string {
  return `--ignore ${shellWord(column)}`;
}

/** What an option calls a column: its heading, or else its place. */
export function labelOf(headings: readonly string[], index: number): string {
  const heading = headings[index] ?? '';
  const isSole = headings.indexOf(heading) === headings.lastIndexOf(heading);
  return heading && isSole ? heading : `column ${index + 1}`;
}

function splitMapping(mapping: string): [column: string, heading: string] {
  const [, column, heading] = /^(.+)=(.+)$/s.exec(mapping) ?? [];
  if (column && heading) return [column, heading];
  throw new OperatorError(
    `Bad option --map: expected a column and the heading to read it under, as in --map "Preis=Price", but found ${quoted(mapping)}.`,
  );
}

/** The columns with exactly this heading, or else with one like it, or else "column 3". */
function indexesOf(column: string, { headings, keys }: Header): number[] {
  const [wanted, key] = [column.trim(), keyOf(column)];
  const all = [...headings.keys()];
  const matches = [
    all.filter((index) => headings[index] === wanted),
    all.filter((index) => key !== '' && keys[index] === key),
    all.filter((index) => key === `column${index + 1}`),
  ];
  return matches.find((indexes) => indexes.length > 0) ?? [];
}

/** Text that a shell passes on as it stands. */
function shellWord(text: string): string {
  const shown = printable(text);
  return /["$`\\!]/.test(shown) ? `'${shown.replaceAll("'", "'\\''")}'` : `"${shown}"`;
}
