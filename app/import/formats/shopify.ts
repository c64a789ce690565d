import { collectionsIn } from '../cells/slugs.ts';
import type { Row } from '../row.ts';
import type { Format, Note, StockFigures } from './format.ts';
import { imagesByRow, numberedOptions, requiredPrice, statusOf, UNTAXED } from './shared-fields.ts';

/** A row with none of these holds only an image. */
const VARIANT_FIELDS = ['optionValue.1', 'optionValue.2', 'optionValue.3', 'sku', 'price'];

/** Shopify's product CSV. Each field has its older heading first, then the current one. */
export const shopify: Format = {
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
    status: ['status'],
    'optionName.$1': [/^option(\d)name$/],
    'optionValue.$1': [/^option(\d)value$/],
    sku: ['variantsku', 'sku'],
    weightGrams: ['variantgrams', 'weightvaluegrams'],
    tracker: ['variantinventorytracker', 'inventorytracker'],
    quantity: ['variantinventoryqty', 'inventoryquantity', 'quantity', 'qty', 'stock'],
    oversell: ['variantinventorypolicy', 'continuesellingwhenoutofstock'],
    price: ['variantprice', 'price'],
    taxable: ['varianttaxable', 'chargetax'],
    images: ['imagesrc', 'productimageurl'],
    imagePosition: ['imageposition'],
    imageAlt: ['imagealttext'],
    imageUrl: ['variantimage', 'variantimageurl'],
  },
  numberFields: /^(price|weightGrams|quantity)$/,

  recognises: (columns) => ['slug', 'name', 'price'].every((field) => columns.has(field)),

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
    const options = numberedOptions(isPlain ? [] : [row, ...variantRows]);

    return {
      row,
      slug: row.line('slug') || undefined,
      name: row.line('name') || undefined,
      description: row.text('description'),
      status: statusOf(row),
      vendor: row.line('vendor'),
      tags: row.list('tags'),
      images: imagesByRow(rows),
      collections: collectionsIn([row.line('type') ?? '', row.line('collection') ?? '']),
      optionNames: options.names,
      variants: variantRows.map((each) => ({
        row: each,
        sku: each.line('sku'),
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

function stockOf(row: Row, note: Note): StockFigures {
  const quantity = row.quantity('quantity');
  const tracker = row.text('tracker');
  if (tracker === '') return { tracked: false, quantity };

  const policy = row.keyword('oversell');
  if (policy === 'continue' || (policy !== 'deny' && row.flag('oversell'))) {
    note(row, 'A variant that sells when out of stock is not tracked');
    return { tracked: false, quantity };
  }
  return { tracked: tracker === undefined ? undefined : true, quantity };
}
