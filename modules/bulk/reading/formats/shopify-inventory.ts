import { wordsOf } from 'seamline';
import { readNumber } from '../cells/numbers.ts';
import type { Columns } from '../columns.ts';
import { BadRow, quoted } from '../problems.ts';
import type { Row } from '../row.ts';
import type { Draft, Format, Note, Rows } from './format.ts';

const NOT_STOCKED = /^not stocked$/i;

/** Keys of headings: a variant's whole stock, and figures that are kept beside it. */
const WHOLE_STOCK = /^(qty|quantity|available|onhand)$/;
const OTHER_FIGURE =
  /reorder|restock|threshold|safetystock|lowstock|parlevel|leadtime|incoming|onorder|committed|reserved|damaged|unavailable|^(min|max)(imum)?(stock|order)?(qty|quantity|level)?$|^(units|qty)?sold$|^(pack|case|box)(size|qty)$|^moq$/;

/** Whole words of headings, since a location can be in Costa Mesa or on Price Street. */
const NO_LOCATION = /\b(costs?|barcode|weight|grams|(sub)?totals?|sum|position)\b/;
const PRICE = /^price|price( \w{3})?$/;

const VARIANT_HEADINGS = {
  slug: ['handle', 'urlhandle'],
  name: ['title'],
  'optionName.$1': [/^option(\d)name$/],
  'optionValue.$1': [/^option(\d)value$/],
  sku: ['sku', 'variantsku'],
  customsCode: ['hscode'],
  madeIn: ['coo'],
};

const INVENTORY = {
  source: 'shopify',
  name: "Shopify's inventory",
  holdsOnlyStock: true,
  required: { slug: 'Handle' },
  groupOf: (row: Row) => (row.text('slug') ? `slug ${row.line('slug')?.toLowerCase()}` : undefined),
};

/** The export of all states, with a row for each variant in each location. */
export const shopifyStockByRow: Format = {
  ...INVENTORY,
  headings: {
    ...VARIANT_HEADINGS,
    location: ['location'],
    incoming: ['incoming', 'incomingnoteditable'],
    unavailable: ['unavailable', 'unavailablenoteditable'],
    committed: ['committed', 'committednoteditable'],
    quantity: ['available', 'availablenoteditable'],
    onHand: ['onhand', 'onhandcurrent'],
    recount: ['onhandnew'],
  },
  numberFields: /^(quantity|onHand|recount)$/,

  recognises: (columns) =>
    columns.has('slug') &&
    columns.has('location') &&
    !hasPrices(columns) &&
    ['quantity', 'onHand', 'recount'].some((field) => columns.has(field)),

  read: (rows, note) => stockIn(rows, (row) => [availableIn(row, note)]),
};

/** The export of what is available, with a column for each location, under the location's name. */
export const shopifyStockByColumn: Format = {
  ...INVENTORY,
  headings: {
    ...VARIANT_HEADINGS,
    'location.$1': [/^(?!(?:id|ean|upc|gtin|binname|published|status)$)(.+)$/],
  },
  numberFields: /^location\./,

  recognises(columns, firstValuesOf) {
    const locations = locationsOf(columns);
    const others = locations.filter((field) => isNoLocation(columns, field));
    if (!columns.has('slug') || locations.length === others.length) return false;
    if (hasPrices(columns)) return false;
    if (columns.has('customsCode') || columns.has('madeIn')) return true;

    const isCount = (cell: string): boolean => /^-?\d{1,6}$/.test(cell) || NOT_STOCKED.test(cell);
    return (
      columns.has('optionValue.1') &&
      others.length === 0 &&
      columns.headings.every((_, index) => columns.isRead(index)) &&
      locations.flatMap(firstValuesOf).every(isCount)
    );
  },

  straysAmong(columns, firstValuesOf) {
    const locations = locationsOf(columns);
    const whole = locations.find((field) => WHOLE_STOCK.test(columns.keyOf(field)));

    return locations.filter((field) => {
      if (isNoLocation(columns, field) || OTHER_FIGURE.test(columns.keyOf(field))) return true;
      if (whole && whole !== field) return true;
      const cells = firstValuesOf(field);
      return cells.length > 0 && !cells.some((cell) => readNumber(cell) ?? NOT_STOCKED.test(cell));
    });
  },

  read(rows, note) {
    const [{ columns }] = rows;
    const locations = locationsOf(columns);
    const names = locations.map((field) => quoted(columns.headingOf(field) ?? '')).join(', ');
    note(rows[0], `Stock is the sum of the locations ${names}`);
    return stockIn(rows, (row) => locations.map((field) => countIn(row, field)));
  },
};

function locationsOf(columns: Columns): string[] {
  return columns.fields.filter((field) => field.startsWith('location.'));
}

function isNoLocation(columns: Columns, field: string): boolean {
  return NO_LOCATION.test(wordsOf(columns.headingOf(field) ?? '').join(' '));
}

function hasPrices({ headings }: Columns): boolean {
  return headings.some((heading) => PRICE.test(wordsOf(heading).join(' ')));
}

function countIn(row: Row, field: string): number | undefined {
  return NOT_STOCKED.test(row.text(field) ?? '') ? undefined : row.quantity(field);
}

/** Units that Shopify holds for its own orders, or as damaged, are on hand and cannot be sold. */
function availableIn(row: Row, note: Note): number | undefined {
  const [available, onHand] = [countIn(row, 'quantity'), countIn(row, 'onHand')];
  const stated = ['committed', 'unavailable'].flatMap((field) => countIn(row, field) ?? []);
  const unstated = available !== undefined && onHand !== undefined ? onHand - available : 0;
  const held = stated.length > 0 ? stated.reduce((sum, units) => sum + units) : unstated;
  if (held > 0) note(row, 'Units that are committed or unavailable are not counted');

  // On hand is the figure that a merchant edits, so it comes before the one that follows from it.
  const counted = countIn(row, 'recount') ?? onHand;
  return counted === undefined ? available : counted - held;
}

function stockIn(rows: Rows, countsIn: (row: Row) => (number | undefined)[]): Draft {
  const [first] = rows;
  const isPlain = rows.every((row) => row.keyword('optionValue.1') === 'default title');
  const numbers = first.columns
    .suffixesOf('optionValue.')
    .filter((number) => !isPlain && rows.some((row) => row.text(`optionValue.${number}`)));
  const names = numbers.flatMap((number) => first.line(`optionName.${number}`) || []);
  const valuesIn = (row: Row): string[] =>
    numbers.map((number) => row.line(`optionValue.${number}`) ?? '');

  const byVariant = Map.groupBy(rows, (row) => valuesIn(row).join('\n') || row.text('sku'));
  const variants = [...byVariant.values()].map((places) => {
    const [row = first] = places;
    requireEachLocationOnce(places);

    // A variant that is stocked nowhere in the file keeps what it has.
    const counts = places.flatMap(countsIn).filter((count) => count !== undefined);
    const quantity = counts.length > 0 ? counts.reduce((sum, count) => sum + count) : undefined;
    return {
      row,
      sku: row.sku() || undefined,
      optionValues: valuesIn(row),
      prices: [],
      stock: { quantity },
    };
  });

  return {
    row: first,
    identity: { knownBy: 'slug', key: first.line('slug')?.toLowerCase() },
    slug: first.line('slug'),
    name: first.line('name') || undefined,
    optionNames: names.length > 0 && names.length === numbers.length ? names : undefined,
    variants,
  };
}

function requireEachLocationOnce(rows: readonly Row[]): void {
  for (const [, twin] of Map.groupBy(rows, (row) => row.keyword('location')).values()) {
    if (twin) throw new BadRow(twin.placeOf('location'), 'an earlier row counts the same stock');
  }
}
