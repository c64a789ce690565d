import { OperatorError } from 'seamline';
import { readNumber } from './cells/numbers.ts';
import {
  choicesFor,
  type ColumnOptions,
  mapOption,
  requireColumnsExist,
} from './column-options.ts';
import { type Choices, Columns, type Header, keyOf } from './columns.ts';
import type { CustomColumns } from './custom-columns.ts';
import type { Format } from './formats/format.ts';
import { magento } from './formats/magento.ts';
import { prestashop } from './formats/prestashop.ts';
import { sheet } from './formats/sheet.ts';
import { shopify } from './formats/shopify.ts';
import { shopifyStockByColumn, shopifyStockByRow } from './formats/shopify-inventory.ts';
import { unsupportedSystemOf } from './formats/unsupported.ts';
import { vendure } from './formats/vendure.ts';
import { namesProductType, woocommerce } from './formats/woocommerce.ts';
import { quoted } from './problems.ts';

/** The most particular first. */
const FORMATS = [
  magento,
  prestashop,
  shopify,
  shopifyStockByRow,
  shopifyStockByColumn,
  woocommerce,
  vendure,
  sheet,
];

export interface HeaderOptions extends ColumnOptions {
  format?: string;
  custom?: CustomColumns;
}

/** A row that may be the header, and the first rows below it. */
type Table = readonly (readonly string[])[];

/** Reads the first row of `table` as a header, if it is one. `row` is its number in the file. */
export function readHeader(
  table: Table,
  row: number,
  options: HeaderOptions,
): { format: Format; columns: Columns } | undefined {
  const [headings = []] = table;
  if (headings.length < 2) return undefined;

  const header = { headings, keys: headings.map(keyOf) };
  const system = options.format === undefined ? unsupportedSystemOf(header) : undefined;
  if (system) throw unsupported(system);

  const choices = choicesFor(header, options);
  const format = formatOf(table, header, { ...choices, ignored: new Set() }, options.format);
  if (!format) return undefined;

  const known = { ...(!format.holdsOnlyStock && options.custom?.known), ...format.headings };
  const columns = columnsOf(table, header, { ...format, headings: known }, choices);
  if (readNumber(columns.headingOf('price') ?? '')?.affix === '') {
    throw new OperatorError(
      `Row ${row} holds a price, so it is no header. Add a row of headings above it.`,
    );
  }

  const hasForeignVariations =
    format === sheet && options.format === undefined && hidesWooCommerce(table, columns);
  if (hasForeignVariations) throw unknownWooCommerce(headings);

  requireColumnsExist(header, options);
  columns.requireMappedRead(format.name);
  columns.requireDistinct(row);

  const [lacking] = lackingIn(columns, format);
  if (lacking === undefined) return { format, columns };
  throw new OperatorError(
    `The file was taken for ${format.name}, but has no column ${quoted(lacking)} that is read. Name it with ${mapOption('its heading', lacking)}.`,
  );
}

export function noHeader(problem: string, table: Table, options: HeaderOptions): OperatorError {
  const [headings = []] = table;
  requireColumnsExist({ headings, keys: headings.map(keyOf) }, options);

  const isWooCommerce = options.format
    ? options.format === woocommerce.source
    : headings.some((_, index) => holdsProductTypes(table, index));
  if (isWooCommerce) return unknownWooCommerce(headings);

  const named = FORMATS.find(({ source }) => source === options.format);
  const expected = Object.values((named ?? sheet).required);
  const maps = expected.map((heading) => mapOption('its heading', heading)).join(' ');
  return new OperatorError(
    `${problem}. Expected ${named ? '' : "a known system's export, or "}at least ${expected.map(quoted).join(' and ')}, ` +
      `but found ${headings.slice(0, 12).map(quoted).join(', ')}. Say which column is which, as in ${maps}.`,
  );
}

function formatOf(
  table: Table,
  header: Header,
  choices: Choices,
  named: string | undefined,
): Format | undefined {
  const readings = FORMATS.filter(({ source }) => named === undefined || source === named).map(
    (format) => ({ format, columns: new Columns(header, format.headings, choices) }),
  );
  const recognised = readings.find(({ format, columns }) =>
    format.recognises(columns, (field) => valuesIn(table, columns.indexOf(field))),
  );
  if (recognised || named === undefined) return recognised?.format;

  // Stock is summed only from a file that is known to hold it.
  return readings.find(
    ({ format, columns }) => !format.holdsOnlyStock && lackingIn(columns, format).length === 0,
  )?.format;
}

function columnsOf(table: Table, header: Header, format: Format, choices: Choices): Columns {
  const columns = new Columns(header, format.headings, choices);
  const strays = format.straysAmong?.(columns, (field) => valuesIn(table, columns.indexOf(field)));
  if (!strays?.length) return columns;

  const indexes = strays.map((field) => columns.indexOf(field) ?? -1);
  const ignored = new Set([...choices.ignored, ...indexes]);
  return new Columns(header, format.headings, { ...choices, ignored });
}

/** The headings of the required fields that no column holds. */
function lackingIn(columns: Columns, { required }: Format): string[] {
  const kinds = columns.fields.map((field) => field.split('.')[0]);
  return Object.entries(required).flatMap(([fields, heading]) =>
    fields.split('|').some((field) => kinds.includes(field)) ? [] : heading,
  );
}

function valuesIn([headings, ...rows]: Table, index = -1): string[] {
  return rows.flatMap((cells) => (cells[index] === headings?.[index] ? [] : cells[index] || []));
}

/** WooCommerce translates its headings, and not its types. */
function holdsProductTypes(table: Table, index: number): boolean {
  const values = valuesIn(table, index);
  return values.length > 0 && values.every(namesProductType);
}

function hidesWooCommerce(table: Table, columns: Columns): boolean {
  return columns.headings.some(
    (_, index) =>
      !columns.isRead(index) &&
      !columns.isSetAside(index) &&
      holdsProductTypes(table, index) &&
      (columns.isMapped('name') || valuesIn(table, index).some((type) => /^variation/i.test(type))),
  );
}

function unknownWooCommerce(headings: readonly string[]): OperatorError {
  const maps = Object.values(woocommerce.required).map((each) => mapOption('its heading', each));
  return new OperatorError(
    `The file looks like WooCommerce's export, under headings that are not known: ${headings.slice(0, 12).map(quoted).join(', ')}. ` +
      `Export it again with the user's language set to English, or give each column its English heading, as in ${maps.join(' ')}, ` +
      'and likewise ID, SKU, Published, Stock, Sale price and Parent. Nothing was imported.',
  );
}

function unsupported(system: string): OperatorError {
  return new OperatorError(
    `The file is ${system}, which cannot be imported: read as a plain sheet, it could give wrong prices or put hidden products on sale. ` +
      'Give it one row for each variant, with its own name and price, and pass --format sheet. Nothing was imported.',
  );
}
