import { currencyCode } from '#platform/kernel/currency.ts';
import { collectionsIn } from '../cells/slugs.ts';
import type { Price, Row } from '../row.ts';
import type { Format } from './format.ts';
import { imagesByRow, numberedOptions, statusOf, weightOf } from './shared-fields.ts';

const CURRENCY = `(${Intl.supportedValuesOf('currency').join('|').toLowerCase()})`;

/** The fields that a row with nothing but an image has. */
const IMAGE_ROW_FIELDS = new Set(['slug', 'name', 'images', 'imageAlt']);

/** A sheet of name, SKU, price and quantity, and any of the columns that an export writes. */
export const sheet: Format = {
  name: 'a plain sheet',
  headings: {
    slug: ['slug', 'handle'],
    name: ['name', 'productname', 'title', 'producttitle', 'itemname', 'product', 'item'],
    description: ['description'],
    status: ['status'],
    published: ['published', 'active'],
    vendor: ['vendor', 'brand', 'manufacturer'],
    tags: ['tags'],
    collections: ['collections', 'collection', 'categories', 'category'],
    'optionName.$1': [/^option(\d+)name$/],
    'optionValue.$1': [/^option(\d+)value$/, /^(size|colou?r|material)$/],
    variantName: ['variantname', 'variant'],
    sku: ['sku', 'productcode', 'itemcode', 'itemnumber', 'articlenumber', 'code'],
    price: ['price', 'unitprice', 'retailprice', 'sellingprice', 'regularprice'],
    'price.$1': [new RegExp(`^(?:unit)?price(?:in)?${CURRENCY}$`)],
    currency: ['currency'],
    quantity: [
      'quantity',
      'qty',
      'stock',
      'inventory',
      'onhand',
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
  numberFields: /^(price|quantity|weight)\b/,

  recognises: (columns) =>
    (columns.has('name') || columns.has('slug')) &&
    columns.fields.some((field) => field.startsWith('price')),

  groupOf(row, previous) {
    const [slug, name] = [row.line('slug'), row.line('name')];
    if (slug) return `slug ${slug.toLowerCase()}`;
    if (name) return `name ${name.normalize('NFKC').toLowerCase()}`;

    const labels = row.columns.fields.filter((field) => /^(optionValue|variantName)/.test(field));
    return labels.some((field) => row.text(field)) ? previous : undefined;
  },

  read(rows) {
    const row = rows.find((each) => each.text('name')) ?? rows[0];
    const variantRows = rows.filter((each) => each === row || !holdsOnlyAnImage(each));
    const options = numberedOptions(variantRows);
    const isToldApartBySku = options.names.length === 0 && variantRows.length > 1;

    return {
      row,
      slug: row.line('slug') || undefined,
      name: row.line('name') || undefined,
      description: row.text('description'),
      status: statusOf(row),
      vendor: row.line('vendor'),
      tags: row.list('tags'),
      images: imagesByRow(rows),
      collections: collectionsIn(row.list('collections') ?? []),
      optionNames: options.names,
      variants: variantRows.map((each) => ({
        row: each,
        name: each.line('variantName') || (isToldApartBySku && each.line('sku')) || undefined,
        sku: each.line('sku'),
        optionValues: options.valuesIn(each),
        prices: pricesOf(each),
        imageUrl: each.text('imageUrl'),
        weightGrams: weightOf(each),
        taxClass: each.line('taxClass') || undefined,
        stock: { tracked: each.flag('tracked'), quantity: each.quantity('quantity') },
      })),
    };
  },
};

function holdsOnlyAnImage(row: Row): boolean {
  const filled = row.columns.fields.filter((field) => row.text(field));
  return filled.includes('images') && filled.every((field) => IMAGE_ROW_FIELDS.has(field));
}

function pricesOf(row: Row): Price[] {
  const currency = row.text('currency')?.toUpperCase() || undefined;
  if (currency && !currencyCode.safeParse(currency).success) {
    throw row.unexpected('currency', 'a currency code such as USD');
  }

  const codes = row.columns.suffixesOf('price.');
  const prices = [
    row.price('price', currency),
    ...codes.map((code) => row.price(`price.${code}`, code.toUpperCase())),
  ].filter((price) => price !== undefined);

  if (prices.length > 0) return prices;
  throw row.unexpected(row.columns.has('price') ? 'price' : `price.${codes[0]}`, 'a price');
}
