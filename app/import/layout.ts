import { stat } from 'node:fs/promises';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { textOf } from './cells/text.ts';
import { Columns } from './columns.ts';
import { encodingOf } from './csv/encoding.ts';
import { type Dialect, firstRecordsOf, recordsOf } from './csv/records.ts';
import type { Format } from './formats/format.ts';
import { sheet } from './formats/sheet.ts';
import { shopify } from './formats/shopify.ts';
import { vendure } from './formats/vendure.ts';
import { woocommerce } from './formats/woocommerce.ts';
import { quoted } from './problems.ts';
import { type Conventions, Row } from './row.ts';

const MAX_FILE_BYTES = 250_000_000;
const MAX_ROWS = 1_000_000;
const MAX_HEADER_ROW = 30;
const MAX_COLUMNS = 2000;

const DELIMITERS = [',', ';', '\t', '|'];

/** The most particular first. */
const FORMATS = [shopify, woocommerce, vendure, sheet];

/** Where a file's table is, and whose it is. */
export interface Layout {
  readonly path: string;
  readonly dialect: Dialect;
  readonly format: Format;
  readonly columns: Columns;
  readonly headerRow: number;
}

/** Looks for the first row that some delimiter turns into the header of a known format. */
export async function layoutOf(path: string, givenEncoding: string | undefined): Promise<Layout> {
  const encoding = await readable(path, () => encodingOf(path, givenEncoding));
  let found: Layout | undefined;
  let likeliest: string[] = [];

  for (const delimiter of DELIMITERS) {
    const dialect = { encoding, delimiter, bareQuotes: false };
    const records = await firstRecordsOf(path, { ...dialect, bareQuotes: true }, MAX_HEADER_ROW);

    for (const [index, cells] of records.slice(0, (found?.headerRow ?? Infinity) - 1).entries()) {
      if (cells.length > likeliest.length) likeliest = cells;
      const header = headerIn(cells.slice(0, MAX_COLUMNS).map(textOf));
      if (!header) continue;

      found = { path, dialect, ...header, headerRow: index + 1 };
      break;
    }
  }

  if (!found) throw noHeader(path, likeliest);
  found.columns.requireDistinct(found.headerRow);
  return found;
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

/** Some programs end a file with Ctrl-Z. */
function isBlank(cell: string): boolean {
  return cell.trim() === '' || cell === '\x1a';
}

function headerIn(headings: string[]): Pick<Layout, 'format' | 'columns'> | undefined {
  const readings = FORMATS.map((format) => ({
    format,
    columns: new Columns(headings, format.headings),
  }));
  return readings.find(({ format, columns }) => format.recognises(columns));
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

function noHeader(path: string, cells: readonly string[]): OperatorError {
  if (cells.every(isBlank)) return new OperatorError(`${path} is empty.`);
  return new OperatorError(
    `${path} has no header in its first ${MAX_HEADER_ROW} rows. Expected the columns of Shopify, ` +
      `WooCommerce or Vendure, or at least "Name" and "Price", but found ${cells.slice(0, 6).map(quoted).join(', ')}.`,
  );
}
