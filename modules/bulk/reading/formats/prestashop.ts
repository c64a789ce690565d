import { collectionsIn } from '../cells/slugs.ts';
import type { Row } from '../row.ts';
import type { Draft, Format, Note, StockFigures } from './format.ts';
import { draftIfUnmarked, SELLS_WHEN_OUT, UNTAXED, weightOf } from './shared-fields.ts';

const HARMLESS =
  /^(on sale|discount (from|to)|unit price|text when|label when|delivery|show price|product available date|available online|advanced stock|depends on stock|send me)/i;

/** The file that PrestaShop imports products from, and the shorter one that its list of them exports. */
export const prestashop: Format = {
  source: 'prestashop',
  name: 'PrestaShop',
  headings: {
    id: ['productid', 'id'],
    published: ['active01', 'active', 'status'],
    name: ['name'],
    collections: ['categoriesxyz', 'categories', 'category'],
    price: ['pricetaxexcluded', 'pricetaxexcl', 'pricetaxincluded', 'pricetaxincl'],
    taxRule: ['taxrulesid', 'taxruleid'],
    sku: ['reference'],
    vendor: ['manufacturer', 'brand'],
    'weight.$1': [/^weight(g|kg|lbs?|oz)$/],
    quantity: ['quantity'],
    visibility: ['visibility'],
    summary: ['summary', 'shortdescription'],
    description: ['description'],
    tags: ['tagsxyz'],
    urlKey: ['urlrewritten', 'rewrittenurl'],
    orderable: ['availablefororder0no1yes', 'availablefororder'],
    images: ['imageurlsxyz', 'imageurls', 'image'],
    whenOut: ['outofstockaction', 'outofstock', 'actionwhenoutofstock'],
  },
  required: { name: 'Name', price: 'Price tax excluded' },
  numberFields: /^(price|quantity|weight\.\w+)$/,
  isHarmless: (heading) => HARMLESS.test(heading),

  recognises: (columns) =>
    columns.has('name') &&
    (columns.keyOf('published') === 'active01' ||
      ((columns.has('id') || columns.has('sku')) &&
        columns.headings.some((heading) => /^price\W+tax\W+(in|ex)cl/i.test(heading)))),

  groupOf: (row) => `row ${row.number}`,

  read([row], note) {
    const price = row.roundedPrice('price', () => note(row, 'A price is rounded to its currency'));
    if (!price) throw row.unexpected('price', 'a price');

    const hasTax = /incl/i.test(row.columns.headingOf('price') ?? '');
    note(row, `The prices ${hasTax ? 'include' : 'exclude'} tax, so the store's should too`);
    note(row, 'Combinations are not in this file, so each product has one variant');

    const images = row.list('images') ?? [];
    return {
      row,
      identity: { knownBy: 'id', key: row.id('id') },
      slug: row.line('urlKey') || undefined,
      name: row.line('name'),
      description: row.text('description') || row.text('summary') || row.text('description'),
      status: statusOf(row, note),
      vendor: row.line('vendor'),
      tags: row.list('tags'),
      images: images.length > 0 ? images.map((url) => ({ url, alt: null })) : undefined,
      // A category can be given by its id, which is no name.
      collections: collectionsIn(row.list('collections')?.filter((name) => /\D/.test(name)) ?? []),
      variants: [
        {
          row,
          sku: row.sku(),
          optionValues: [],
          prices: [price],
          weightGrams: weightOf(row),
          taxClass: row.keyword('taxRule') === '0' ? UNTAXED : undefined,
          stock: stockOf(row, note),
        },
      ],
    };
  },
};

function statusOf(row: Row, note: Note): Draft['status'] {
  const visibility = row.keyword('visibility');
  if (visibility && !/^(both|catalog|search|none)$/.test(visibility)) {
    throw row.unexpected('visibility', 'both, catalog, search or none');
  }

  const active = row.flag('published');
  if (active === false) return 'DRAFT';
  if (visibility !== 'none' && row.flag('orderable') !== false) {
    return active ? 'PUBLISHED' : draftIfUnmarked(row, note);
  }

  note(row, 'A product that is shown nowhere, or cannot be ordered, is a draft');
  return 'DRAFT';
}

/** When a product is out of stock, 0 refuses orders, 1 takes them, and 2 does as the shop does. */
function stockOf(row: Row, note: Note): StockFigures {
  const quantity = row.quantity('quantity');
  if (row.keyword('whenOut') !== '1') return { quantity };

  note(row, SELLS_WHEN_OUT);
  return { tracked: false, quantity };
}
