import { currencyCode } from 'seamline';
import { collectionsIn } from '../cells/slugs.ts';
import type { Columns } from '../columns.ts';
import { BadRow, quoted } from '../problems.ts';
import type { Price, Row } from '../row.ts';
import type { Draft, Format, Identity, Note, StockFigures } from './format.ts';
import {
  draftIfUnmarked,
  imagesByRow,
  NO_REDUCTION,
  numberedOptions,
  statusOf,
  weightOf,
} from './shared-fields.ts';

const CURRENCY = `(${Intl.supportedValuesOf('currency').join('|').toLowerCase()})`;

const MAX_ID_LENGTH = 255;

/** The fields that a row with nothing but an image has. */
const IMAGE_ROW_FIELDS = new Set(['id', 'unsureId', 'slug', 'name', 'images', 'imageAlt']);

/** A sheet of name, SKU, price and quantity, and any of the columns that an export writes. */
export const sheet: Format = {
  source: 'sheet',
  name: 'a plain sheet',
  headings: {
    id: ['sourceid'],
    // It may be the product's, the variant's or the row's.
    unsureId: ['id', 'productid', 'itemid'],
    slug: ['slug', 'handle'],
    name: ['name', 'productname', 'title', 'producttitle', 'itemname', 'product', 'item'],
    description: ['description'],
    status: ['status'],
    published: ['published', 'active'],
    unpublished: ['isdraft'],
    vendor: ['vendor', 'brand', 'manufacturer'],
    tags: ['tags'],
    collections: ['collections', 'collection', 'categories', 'category'],
    'optionName.$1': [/^option(\d+)name$/],
    'optionValue.$1': [/^option(\d+)value$/, /^(size|colou?r|material)$/],
    variantName: ['variantname', 'variant'],
    sku: ['sku', 'productcode', 'itemcode', 'itemnumber', 'articlenumber', 'code'],
    price: ['price', 'unitprice', 'retailprice', 'sellingprice', 'regularprice'],
    'price.$1': [new RegExp(`^(?:unit)?price(?:in)?${CURRENCY}$`)],
    salePrice: ['reducedprice'],
    currency: ['currency'],
    quantity: [
      'quantity',
      'qty',
      'stock',
      'inventory',
      'onhand',
      'stockonhand',
      /^(stock|inventory)(quantity|qty)$/,
      'instock',
    ],
    tracked: ['trackstock', 'trackinventory', 'tracked'],
    'weight.$1': [/^weight(g|grams|kg|lbs?|oz)$/],
    taxClass: ['taxclass'],
    images: ['imageurl', 'image', 'images'],
    imageAlt: ['imagealttext'],
    imageUrl: ['variantimageurl'],
  },
  required: { 'name|slug|sku': 'Name', price: 'Price' },
  numberFields: /^(price|salePrice|quantity|weight)\b/,

  recognises: (columns) =>
    (namesProducts(columns) || columns.has('sku')) &&
    columns.fields.some((field) => field.startsWith('price')),

  groupOf(row, previous) {
    const [id, slug, name] = [row.id('id'), row.line('slug'), row.line('name')];
    if (id) return `id ${id}`;
    if (slug) return `slug ${slug.toLowerCase()}`;
    if (name) return `name ${name.normalize('NFKC').toLowerCase()}`;
    if (!namesProducts(row.columns)) return `row ${row.number}`;

    const labels = row.columns.fields.filter((field) => /^(optionValue|variantName)/.test(field));
    return labels.some((field) => row.text(field)) ? previous : undefined;
  },

  read(rows, note) {
    const row = rows.find((each) => each.text('name')) ?? rows[0];
    const variantRows = rows.filter((each) => each === row || !holdsOnlyAnImage(each));
    const options = numberedOptions(row.columns, variantRows);
    const isToldApartBySku = !options.names?.length && variantRows.length > 1;
    const identity = identityOf(row);
    const hasUnsureIds = identity?.knownBy === 'name' && Boolean(row.text('unsureId'));
    if (hasUnsureIds) checkUnsureIds(row, variantRows, note);
    noteLostTexts(row, variantRows, note);

    return {
      row,
      identity,
      slug: row.line('slug') || undefined,
      name: row.line('name') || undefined,
      description: row.text('description'),
      status: sharedStatusOf(row, variantRows, note),
      vendor: row.line('vendor'),
      tags: row.list('tags'),
      images: imagesByRow(rows),
      collections: collectionsIn(row.list('collections') ?? []),
      optionNames: options.names,
      mayLackOptions: true,
      incomplete: namesProducts(row.columns)
        ? undefined
        : row.unexpected(
            'sku',
            'the SKU of one variant in the store, or a column of names as with --map "its heading=Name"',
          ),
      variants: variantRows.map((each) => ({
        row: each,
        key: hasUnsureIds ? each.id('unsureId')?.slice(0, MAX_ID_LENGTH) : undefined,
        name: each.line('variantName') || (isToldApartBySku && each.sku()) || undefined,
        sku: each.sku(),
        optionValues: options.valuesIn(each),
        prices: pricesOf(each, note),
        imageUrl: each.text('imageUrl'),
        weightGrams: weightOf(each),
        taxClass: each.line('taxClass') || undefined,
        stock: stockOf(each, note),
      })),
    };
  },
};

function namesProducts(columns: Columns): boolean {
  return columns.has('name') || columns.has('slug');
}

function identityOf(row: Row): Identity | undefined {
  const key = row.id('id');
  if (key) return { knownBy: 'id', key };
  return row.text('slug') ? undefined : { knownBy: 'name' };
}

/** Rows of one name that differ in nothing but their ids are likely to be two products. */
function checkUnsureIds(first: Row, rows: readonly Row[], note: Note): void {
  const heading = first.columns.headingOf('unsureId') ?? '';
  const advice = `If ${quoted(heading)} holds the ids of products, pass --map ${quoted(`${heading}=Source ID`)}`;
  const labels = first.columns.fields.filter((field) =>
    /^(optionValue|variantName|sku)/.test(field),
  );

  const alike = Map.groupBy(rows, (row) => labels.map((field) => row.line(field)).join('\n'));
  for (const [one, twin] of alike.values()) {
    if (!one || !twin || one.id('unsureId') === twin.id('unsureId')) continue;
    const problem = `only its id tells it from row ${one.number}. ${advice}`;
    throw new BadRow(twin.placeOf('unsureId'), problem);
  }
  note(first, `Products are known by their SKUs and names. ${advice}`);
}

/** "In stock" can be a count, or the answer to a question. */
function stockOf(row: Row, note: Note): StockFigures {
  const tracked = row.flag('tracked');
  const { columns } = row;
  const mayBeFlag =
    columns.keyOf('quantity') === 'instock' && row.contentOf('quantity') === 'flags';
  if (!mayBeFlag || !row.text('quantity')) return { tracked, quantity: row.quantity('quantity') };

  const heading = columns.headingOf('quantity') ?? '';
  if (!heading.endsWith('?') && /\d/.test(row.text('quantity') ?? '')) {
    note(row, `${quoted(heading)} holds only 1 and 0, which are read as quantities`);
    return { tracked, quantity: row.quantity('quantity') };
  }
  if (!row.flag('quantity')) return { tracked: tracked ?? true, quantity: 0 };

  if (!tracked) note(row, 'A variant that is in stock, with no quantity, is not tracked');
  return { tracked: tracked ?? false };
}

/** A variant has no status of its own, so one that is marked as a draft must not go on sale. */
function sharedStatusOf(first: Row, rows: readonly Row[], note: Note): Draft['status'] {
  if (rows.every((row) => statusOf(row) === undefined)) return draftIfUnmarked(first, note);

  const status = statusOf(first);
  const other = rows.find((row) => {
    const own = statusOf(row);
    return own !== undefined && own !== (status ?? 'PUBLISHED');
  });
  if (!other) return status;

  const problem = `it is a variant of the product in row ${first.number}, but has another status. Give it a name or a slug of its own`;
  throw new BadRow({ row: other.number }, problem);
}

function noteLostTexts(first: Row, rows: readonly Row[], note: Note): void {
  const differs = (row: Row): boolean =>
    ['description', 'vendor'].some(
      (field) => row.text(field) && row.text(field) !== first.text(field),
    );
  const other = rows.find((row) => row !== first && differs(row));
  if (other) {
    note(
      other,
      "Rows of one product are its variants, with the first one's description and vendor",
    );
  }
}

function holdsOnlyAnImage(row: Row): boolean {
  const filled = row.columns.fields.filter((field) => row.text(field));
  return filled.includes('images') && filled.every((field) => IMAGE_ROW_FIELDS.has(field));
}

function mainPriceOf(row: Row, currency: string | undefined, note: Note): Price | undefined {
  const [regular, reduced] = [row.price('price', currency), row.price('salePrice', currency)];
  if (!reduced || Number(reduced.amount) === 0) return regular;
  if (!regular || Number(reduced.amount) < Number(regular.amount)) return reduced;

  note(row, NO_REDUCTION);
  return regular;
}

function pricesOf(row: Row, note: Note): Price[] {
  const currency = row.text('currency')?.toUpperCase() || undefined;
  if (currency && !currencyCode.safeParse(currency).success) {
    throw row.unexpected('currency', 'a currency code such as USD');
  }

  const codes = row.columns.suffixesOf('price.');
  const prices = [
    mainPriceOf(row, currency, note),
    ...codes.map((code) => row.price(`price.${code}`, code.toUpperCase())),
  ].filter((price) => price !== undefined);

  if (prices.length > 0) return prices;
  throw row.unexpected(row.columns.has('price') ? 'price' : `price.${codes[0]}`, 'a price');
}
