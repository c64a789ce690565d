import { stat } from 'node:fs/promises';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { textOf } from './cells/text.ts';
import type { Columns } from './columns.ts';
import { encodingOf } from './csv/encoding.ts';
import { type Dialect, firstRecordsOf, recordsOf } from './csv/records.ts';
import type { Format } from './formats/format.ts';
import { type HeaderOptions, noHeader, readHeader } from './header.ts';
import { type Conventions, Row } from './row.ts';

const MAX_FILE_BYTES = 250_000_000;
const MAX_ROWS = 1_000_000;
const MAX_HEADER_ROW = 30;
const MAX_COLUMNS = 2000;

/** How many rows are looked at to tell whose a file is. */
const FIRST_ROWS = 60;

const DELIMITERS = [',', ';', '\t', '|'];

/** Where a file's table is, and whose it is. */
export interface Layout {
  readonly path: string;
  readonly dialect: Dialect;
  readonly format: Format;
  readonly columns: Columns;
  readonly headerRow: number;
}

/** Looks for the first row that some delimiter turns into the header of a known format. */
export async function layoutOf(
  path: string,
  options: HeaderOptions & { encoding?: string },
): Promise<Layout> {
  const encoding = await readable(path, () => encodingOf(path, options.encoding));
  const tables = [];
  for (const delimiter of DELIMITERS) {
    const dialect = { encoding, delimiter, bareQuotes: false };
    const records = await firstRecordsOf(path, { ...dialect, bareQuotes: true }, FIRST_ROWS);
    tables.push({ dialect, rows: records.map((cells) => cells.slice(0, MAX_COLUMNS).map(textOf)) });
  }

  let likeliest: string[][] = [];
  for (let headerRow = 1; headerRow <= MAX_HEADER_ROW; headerRow++) {
    for (const { dialect, rows } of tables) {
      const table = rows.slice(headerRow - 1);
      const found = readHeader(table, headerRow, options);
      if (found) return { path, dialect, ...found, headerRow };
      if (widthOf(table) > widthOf(likeliest)) likeliest = table;
    }
  }

  if (widthOf(likeliest) === 0) throw new OperatorError(`${path} is empty.`);
  throw noHeader(`${path} has no header in its first ${MAX_HEADER_ROW} rows`, likeliest, options);
}

/** The rows below the header, but for empty ones and repeats of the header. */
export async function* rowsOf(layout: Layout, conventions: Conventions): AsyncGenerator<Row> {
  const { path, dialect, headerRow, columns } = layout;
  let number = 0;

  for await (const cells of recordsOf(path, dialect)) {
    if (++number > MAX_ROWS) {
      throw new OperatorError(`${path} has more than the limit of 1,000,000 rows. Split it.`);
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

async function readable<Result>(path: string, read: () => Promise<Result>): Promise<Result> {
  try {
    const file = await stat(path);
    if (!file.isFile()) throw new OperatorError(`${path} is not a file on disk.`);
    if (file.size > MAX_FILE_BYTES) {
      throw new OperatorError(`${path} is larger than the limit of 250 MB. Split it.`);
    }
    return await read();
  } catch (cause) {
    if (cause instanceof OperatorError) throw cause;
    throw new OperatorError(`Cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
}
