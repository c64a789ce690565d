import { OperatorError } from 'seamline';
import { textOf } from './cells/text.ts';
import type { Columns } from './columns.ts';
import { encodingOf } from './csv/encoding.ts';
import { type Dialect, firstRecordsOf, recordsOf } from './csv/records.ts';
import type { Source } from './csv/source.ts';
import type { Format } from './formats/format.ts';
import { type HeaderOptions, noHeader, readHeader } from './header.ts';
import { type Conventions, Row } from './row.ts';

const MAX_ROWS = 1_000_000;
const MAX_HEADER_ROW = 30;
const MAX_COLUMNS = 2000;

/** How many rows are looked at to tell whose a file is. */
const FIRST_ROWS = 60;

const DELIMITERS = [',', ';', '\t', '|'];

/** Where a file's table is, and whose it is. */
export interface Layout {
  readonly source: Source;
  readonly dialect: Dialect;
  readonly format: Format;
  readonly columns: Columns;
  readonly headerRow: number;
}

export interface LayoutOptions extends HeaderOptions {
  encoding?: string;
  /** Hears of the likeliest header and the rows below it, also if the file is then refused. */
  onHeader?: (table: readonly string[][], columns: Columns | undefined) => Promise<void>;
}

/** Looks for the first row that some delimiter turns into the header of a known format. */
export async function layoutOf(source: Source, options: LayoutOptions): Promise<Layout> {
  const encoding = await encodingOf(source, options.encoding);
  const tables = [];
  for (const delimiter of DELIMITERS) {
    const dialect = { encoding, delimiter, bareQuotes: false };
    const records = await firstRecordsOf(source, { ...dialect, bareQuotes: true }, FIRST_ROWS);
    tables.push({ dialect, rows: records.map((cells) => cells.slice(0, MAX_COLUMNS).map(textOf)) });
  }

  let likeliest: string[][] = [];
  let found: ReturnType<typeof readHeader>;
  try {
    for (let headerRow = 1; headerRow <= MAX_HEADER_ROW; headerRow++) {
      for (const { dialect, rows } of tables) {
        const table = rows.slice(headerRow - 1);
        if (widthOf(table) > widthOf(likeliest)) likeliest = table;
        found = readHeader(table, headerRow, options);
        if (!found) continue;

        likeliest = table;
        return { source, dialect, ...found, headerRow };
      }
    }
  } finally {
    await options.onHeader?.(likeliest, found?.columns);
  }

  const { name } = source;
  if (widthOf(likeliest) === 0) throw new OperatorError(`${name} is empty.`);
  throw noHeader(`${name} has no header in its first ${MAX_HEADER_ROW} rows`, likeliest, options);
}

/** The rows below the header, but for empty ones and repeats of the header. */
export async function* rowsOf(layout: Layout, conventions: Conventions): AsyncGenerator<Row> {
  const { source, dialect, headerRow, columns } = layout;
  let number = 0;

  for await (const cells of recordsOf(source, dialect)) {
    if (++number > MAX_ROWS) {
      throw new OperatorError(
        `${source.name} has more than the limit of 1,000,000 rows. Split it.`,
      );
    }
    if (number <= headerRow || cells.every(isBlank)) continue;
    if (columns.headings.every((heading, index) => heading === textOf(cells[index] ?? ''))) {
      continue;
    }

    yield new Row(number, cells, conventions);
  }
}

/** Some programs end a file with Ctrl-Z, and a table copied from a chat comes between fences. */
function isBlank(cell: string): boolean {
  return cell.trim() === '' || cell === '\x1a' || cell === '```';
}

function widthOf([first = []]: readonly string[][]): number {
  return first.filter((cell) => !isBlank(cell)).length;
}
