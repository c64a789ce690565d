import { collectionsIn } from '../cells/slugs.ts';
import type { Row } from '../row.ts';
import type { Format, Identity, Note, StockFigures } from './format.ts';
import {
  draftIfUnmarked,
  imagesByRow,
  numberedOptions,
  requiredPrice,
  SELLS_WHEN_OUT,
  statusOf,
  UNTAXED,
} from './shared-fields.ts';

/** A row with none of these holds only an image. */
const VARIANT_FIELDS = ['optionValue.1', 'optionValue.2', 'optionValue.3', 'sku', 'price'];

/** Prices for other markets and for a unit of measure, and data for apps. None changes the base price. */
const HARMLESS = /^(google shopping|included|price) \/ |^unit price |metafields?\b/i;

const NO_QUANTITIES =
  'The file has no quantities, as when Shopify has several locations. Tracked variants keep their ' +
  "stock, and new ones are sold out until you import Shopify's inventory CSV";

/** Shopify's product CSV. Each field has its older heading first, then the current one. */
export const shopify: Format = {
  source: 'shopify',
  name: 'Shopify',
  headings: {
    slug: ['handle', 'urlhandle'],
    name: ['title'],
    description: ['bodyhtml', 'description'],
    vendor: ['vendor'],
    type: ['type', 'producttype'],
    collection: ['collection'],
    tags: ['tags'],
    published: ['published', 'publishedononlinestore'],
    unpublished: [],
    status: ['status'],
    'optionName.$1': [/^option(\d)name$/],
    'optionValue.$1': [/^option(\d)value$/],
    sku: ['variantsku', 'sku'],
    weightGrams: ['variantgrams', 'weightvaluegrams'],
    tracker: ['variantinventorytracker', 'inventorytracker'],
    quantity: ['variantinventoryqty', 'inventoryquantity', 'quantity', 'qty', 'stock'],
    oversell: ['variantinventorypolicy', 'continuesellingwhenoutofstock', 'inventorypolicy'],
    price: ['variantprice', 'price'],
    taxable: ['varianttaxable', 'chargetax'],
    images: ['imagesrc', 'productimageurl'],
    imagePosition: ['imageposition'],
    imageAlt: ['imagealttext'],
    imageUrl: ['variantimage', 'variantimageurl'],
  },
  required: { slug: 'Handle', price: 'Variant Price' },
  numberFields: /^(price|weightGrams|quantity)$/,
  isHarmless: (heading) => HARMLESS.test(heading),

  recognises: (columns) =>
    columns.keyOf('slug').endsWith('handle') &&
    columns.has('price') &&
    (columns.keyOf('name') === 'title' || columns.keyOf('price') === 'variantprice'),

  groupOf(row, previous) {
    const handle = row.line('slug')?.toLowerCase();
    if (handle) return `slug ${handle}`;
    if (row.text('name')) return `row ${row.number}`;
    return row.text('optionValue.1') ? previous : undefined;
  },

  read(rows, note) {
    const row = rows.find((each) => each.text('name')) ?? rows[0];
    const variantRows = rows.filter((each) => VARIANT_FIELDS.some((field) => each.text(field)));
    if (variantRows.length === 0) throw row.unexpected('price', 'a price');

    // Shopify gives a product without options the option "Title", with this value.
    const isPlain = variantRows.every((each) => each.keyword('optionValue.1') === 'default title');
    const options = numberedOptions(row.columns, isPlain ? [] : [row, ...variantRows]);

    return {
      row,
      identity: identityOf(row),
      slug: row.line('slug') || undefined,
      name: row.line('name') || undefined,
      description: row.text('description'),
      status: statusOf(row) ?? (row.text('name') ? draftIfUnmarked(row, note) : undefined),
      vendor: row.line('vendor'),
      tags: row.list('tags'),
      images: imagesByRow(rows),
      collections: collectionsIn([row.line('type') ?? '', row.line('collection') ?? '']),
      optionNames: options.names,
      // An export has the columns of all three options, also where they are empty.
      mayLackOptions: !row.columns.has('optionValue.3'),
      variants: variantRows.map((each) => ({
        row: each,
        sku: each.sku(),
        optionValues: options.valuesIn(each),
        prices: [requiredPrice(each)],
        imageUrl: each.text('imageUrl'),
        weightGrams: each.grams('weightGrams', 'g'),
        taxClass: each.flag('taxable') === false ? UNTAXED : undefined,
        stock: stockOf(each, note),
      })),
    };
  },
};

function identityOf(row: Row): Identity | undefined {
  const key = row.line('slug')?.toLowerCase();
  if (!key) return { knownBy: 'id' };

  // "Handle" beside "Price" is in no export. It is a sheet that gives the store's own slugs.
  const isSheet =
    row.columns.keyOf('slug') === 'handle' &&
    row.columns.keyOf('price') === 'price' &&
    !row.columns.has('tracker');
  return isSheet ? undefined : { knownBy: 'slug', key };
}

function stockOf(row: Row, note: Note): StockFigures {
  const quantity = row.quantity('quantity');
  const tracker = row.text('tracker');
  if (tracker === '') return { tracked: false, quantity };

  const policy = row.keyword('oversell');
  if (policy === 'continue' || (policy !== 'deny' && row.flag('oversell'))) {
    note(row, SELLS_WHEN_OUT);
    return { tracked: false, quantity };
  }

  if (tracker && quantity === undefined) {
    note(
      row,
      row.columns.has('quantity')
        ? 'A tracked variant with no quantity keeps its stock, or is sold out if it is new'
        : NO_QUANTITIES,
    );
  }
  return { tracked: tracker === undefined ? undefined : true, quantity };
}
