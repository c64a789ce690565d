import { collectionsIn } from '../cells/slugs.ts';
import { BadRow, quoted, UnsupportedRow } from '../problems.ts';
import type { Price, Row } from '../row.ts';
import type { DraftVariant, Format, Note, Rows } from './format.ts';
import { requiredPrice, UNTAXED, urlsIn, weightOf } from './shared-fields.ts';
import { stockOf } from './woocommerce-stock.ts';

/** The value of an option that a variation leaves to the buyer. */
const ANY = 'Any';

/** The CSV of WooCommerce's own exporter, where variations can be far from their parent. */
export const woocommerce: Format = {
  name: 'WooCommerce',
  headings: {
    id: ['id'],
    type: ['type'],
    sku: ['sku'],
    name: ['name'],
    published: ['published'],
    description: ['description'],
    summary: ['shortdescription'],
    saleStart: ['datesalepricestarts'],
    saleEnd: ['datesalepriceends'],
    taxStatus: ['taxstatus'],
    taxClass: ['taxclass'],
    inStock: ['instock'],
    quantity: ['stock'],
    backorders: ['backordersallowed'],
    'weight.$1': [/^weight(g|kg|lbs|oz)$/],
    salePrice: ['saleprice'],
    price: ['regularprice'],
    collections: ['categories'],
    tags: ['tags'],
    vendor: ['brands'],
    images: ['images'],
    parent: ['parent'],
    'optionName.$1': [/^attribute(\d+)name$/],
    'optionValue.$1': [/^attribute(\d+)values?$/],
  },
  numberFields: /^(price|salePrice|quantity|weight\.\w+)$/,

  recognises: (columns) =>
    ['type', 'name', 'price'].every((field) => columns.has(field)) &&
    ['parent', 'inStock', 'published'].some((field) => columns.has(field)),

  groupOf: (row) => (is('variation', row) ? `parent ${row.text('parent')}` : `row ${row.number}`),

  aliasesOf(row) {
    if (!is('variable', row)) return [];
    const [id, sku] = [row.text('id'), row.text('sku')];
    return [...(id ? [`parent id:${id}`] : []), ...(sku ? [`parent ${sku}`] : [])];
  },

  read(rows, note) {
    const row = parentIn(rows);
    const variations = is('variable', row) ? variationsIn(rows, row, note) : [];
    const optionNames = optionNamesOf(variations, note);
    const description = row.text('description') || row.text('summary') || row.text('description');

    return {
      row,
      name: row.line('name'),
      description: description?.replace(/(?<!\\)\\n/g, '\n'),
      status: row.text('published') ? (isPublished(row) ? 'PUBLISHED' : 'DRAFT') : undefined,
      vendor: row.columns.has('vendor') ? (row.list('vendor')?.[0] ?? null) : undefined,
      tags: row.list('tags'),
      images: row.columns.has('images')
        ? urlsIn(row.text('images') ?? '').map((url) => ({ url, alt: null }))
        : undefined,
      collections: collectionsIn(row.list('collections')?.flatMap(levelsOf) ?? []),
      optionNames,
      variants: (variations.length > 0 ? variations : [row]).map((each) => ({
        ...variantOf(each, row, note),
        optionValues: optionNames.map((name) => attributesOf(each).get(name) || ANY),
        stock: stockOf(each, row, variations, note),
      })),
    };
  },
};

function is(type: string, row: Row): boolean {
  return row.list('type')?.some((each) => each.toLowerCase() === type) ?? false;
}

/** 1 is published, 0 private and -1 a draft. */
function isPublished(row: Row): boolean {
  return row.keyword('published') !== '-1' && row.flag('published') !== false;
}

/** "Clothing > Hoodies" puts a product in both. */
function levelsOf(category: string): string[] {
  return category.split('>').map((level) => level.trim());
}

function parentIn(rows: Rows): Row {
  const row = rows.find((each) => !is('variation', each));
  if (!row) throw rows[0].unexpected('parent', 'the SKU or id of a variable product in this file');
  if (!row.text('type') || is('simple', row) || is('variable', row)) return row;

  const problem = `a product of type ${quoted(row.text('type') ?? '')} is not supported`;
  throw new UnsupportedRow(row.placeOf('type'), problem);
}

function variationsIn(rows: Rows, parent: Row, note: Note): Row[] {
  // The variations of a draft are drafts too, so only a published product has disabled ones.
  const isDisabled = (row: Row): boolean => isPublished(parent) && !isPublished(row);
  for (const row of rows.filter(isDisabled)) note(row, 'A disabled variation is left out');

  const variations = rows.filter((row) => row !== parent && !isDisabled(row));
  if (variations.length > 0) return variations;
  throw new BadRow(parent.placeOf('type'), 'the variable product has no variation that is enabled');
}

function attributesOf(row: Row): Map<string, string> {
  const attributes = row.columns
    .suffixesOf('optionName.')
    .map((number): [string, string] => [
      row.line(`optionName.${number}`) ?? '',
      row.list(`optionValue.${number}`)?.join(', ') ?? '',
    ]);
  return new Map(attributes.filter(([name]) => name !== ''));
}

function optionNamesOf(variations: readonly Row[], note: Note): string[] {
  const names = new Set<string>();
  for (const row of variations) {
    for (const [name, value] of attributesOf(row)) {
      if (value) names.add(name);
      else note(row, `A variation for any ${quoted(name)} is one variant, with no choice of it`);
    }
  }
  return [...names];
}

function variantOf(
  row: Row,
  parent: Row,
  note: Note,
): Omit<DraftVariant, 'optionValues' | 'stock'> {
  const taxClass = (row.keyword('taxClass') === 'parent' ? parent : row).line('taxClass');
  const isUntaxed = /^(none|shipping)$/.test(parent.keyword('taxStatus') ?? '');

  return {
    row,
    sku: row.line('sku'),
    prices: [priceOf(row, note)],
    imageUrl: row === parent ? undefined : urlsIn(row.text('images') ?? '')[0],
    weightGrams: weightOf(row) ?? weightOf(parent),
    taxClass: isUntaxed ? UNTAXED : taxClass === '' ? 'standard' : taxClass,
  };
}

/** A sale with no dates is what the shop charges. One with dates must not become permanent. */
function priceOf(row: Row, note: Note): Price {
  const sale = row.price('salePrice');
  if (!sale) return requiredPrice(row);

  const hasDates = Boolean(row.text('saleStart') || row.text('saleEnd'));
  note(row, hasDates ? 'A sale with dates is left out' : 'A sale price with no dates is the price');
  return hasDates ? requiredPrice(row) : sale;
}
