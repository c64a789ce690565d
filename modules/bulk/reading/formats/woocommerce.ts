import { idIn } from '../cells/numbers.ts';
import { collectionsIn, slugOf } from '../cells/slugs.ts';
import { splitList } from '../cells/text.ts';
import { BadRow, quoted, UnsupportedRow } from '../problems.ts';
import type { Row } from '../row.ts';
import type { Draft, DraftVariant, Format, Note, Rows } from './format.ts';
import { priceWithSale, UNTAXED, urlsIn, weightOf } from './shared-fields.ts';
import { isHarmless, woocommerceHeadings } from './woocommerce-headings.ts';
import { stockOf } from './woocommerce-stock.ts';

/** The value of an option that a variation leaves to the buyer. */
const ANY = 'Any';

const TYPE = /^(simple|variable|variation|grouped|external|virtual|downloadable)(,|$)/i;

/** The fields that a wrong price, stock or visibility could hide in, if a language is not known. */
const DECIDING = [
  'id',
  'published',
  'visibility',
  'quantity',
  'inStock',
  'backorders',
  'salePrice',
];

/** The CSV of WooCommerce's own exporter, where variations can be far from their parent. */
export const woocommerce: Format = {
  source: 'woocommerce',
  name: 'WooCommerce',
  headings: woocommerceHeadings,
  required: { type: 'Type', name: 'Name', price: 'Regular price' },
  numberFields: /^(price|salePrice|quantity|weight\.\w+)$/,
  isHarmless,

  recognises(columns, firstValuesOf) {
    if (!['type', 'name', 'price'].every((field) => columns.has(field))) return false;
    if (areOwnTypes(firstValuesOf('type')) || columns.has('parent')) return true;
    return (
      firstValuesOf('type').length === 0 && (columns.has('inStock') || columns.has('published'))
    );
  },

  isComplete: (columns) => DECIDING.every((field) => columns.has(field)),

  groupOf: (row) => (is('variation', row) ? groupUnder(row.text('parent')) : `row ${row.number}`),

  aliasesOf(row) {
    if (!is('variable', row)) return [];
    const [id, sku] = [idOf(row), row.text('sku')];
    return [...(id ? [groupUnder(`id:${id}`)] : []), ...(sku ? [groupUnder(sku)] : [])];
  },

  read(rows, note) {
    const row = rows.find((each) => !is('variation', each));
    if (!row) return variationsAlone(rows, note);

    requireSupported(row);
    const description = row.text('description') || row.text('summary') || row.text('description');

    return {
      row,
      identity: { knownBy: 'id', key: idOf(row) },
      name: row.line('name'),
      description: description?.replace(/\\\\n|\\n/g, (mark) => (mark === '\\n' ? '\n' : '\\n')),
      status: statusOf(row, note),
      vendor: row.columns.has('vendor') ? (termsIn(row, 'vendor')?.[0] ?? null) : undefined,
      tags: termsIn(row, 'tags'),
      images: row.columns.has('images')
        ? urlsIn(row.text('images') ?? '').map((url) => ({ url, alt: null }))
        : undefined,
      collections: collectionsIn(termsIn(row, 'collections')?.flatMap(levelsOf) ?? []),
      ...(is('variable', row) ? variableOffer(rows, row, note) : simpleOffer(row, note)),
    };
  },
};

type Offer = Pick<Draft, 'optionNames' | 'variants' | 'withdrawn' | 'unsold'>;

type Labels = Pick<DraftVariant, 'key' | 'sku' | 'optionValues'>;

export function namesProductType(cell: string): boolean {
  return TYPE.test(cell);
}

/** Any sheet can call a product "Virtual" or "Simple". The exporter writes its types in lower case. */
function areOwnTypes(cells: readonly string[]): boolean {
  if (cells.some((cell) => /^(simple|variable|variation)(,|$)/.test(cell))) return true;

  const named = cells.filter(namesProductType);
  const saysMore = named.some((cell) => !/^(Virtual|Downloadable)$/.test(cell));
  return saysMore && named.length > cells.length / 2;
}

function is(type: string, row: Row): boolean {
  return typeOf(row) === type;
}

/** The cell also says whether a product is virtual or downloadable. */
function typeOf(row: Row): string {
  const words = splitList(row.keyword('type') ?? '');
  return words.find((word) => word !== 'virtual' && word !== 'downloadable') ?? 'simple';
}

/** A file for WooCommerce's importer can leave the id empty, or 0. */
function idOf(row: Row): string | undefined {
  const id = row.id('id');
  return id === '0' ? undefined : id;
}

/** A parent is named by "id:12" or by its SKU, which a spreadsheet may have taken for a number. */
function groupUnder(parent = ''): string {
  const id = parentIdIn(parent);
  return id ? `id ${id}` : `sku ${parent.replace(/^(\d+)[.,]0+$/, '$1').toLowerCase()}`;
}

function parentIdIn(parent = ''): string | undefined {
  const id = /^id: ?(.+)$/i.exec(parent)?.[1];
  return id && idIn(id);
}

/** 1 is published, 0 private, -1 a draft and 2 waiting for review. An empty cell makes a draft. */
function statusOf(row: Row, note: Note): Draft['status'] {
  const visibility = row.keyword('visibility');
  if (visibility && !/^(visible|catalog|search|hidden)$/.test(visibility)) {
    throw row.unexpected('visibility', 'visible, catalog, search or hidden');
  }

  const published = row.keyword('published');
  if (published === '') note(row, 'A product with nothing under Published is a draft');
  if (published !== undefined && (/^(-1|2)$/.test(published) || !row.flag('published'))) {
    return 'DRAFT';
  }
  if (visibility !== 'hidden') return published === undefined ? undefined : 'PUBLISHED';

  note(row, 'A product that is hidden from the catalog is a draft');
  return 'DRAFT';
}

/** WordPress keeps the names of categories and tags as HTML. */
function termsIn(row: Row, field: string): string[] | undefined {
  return row.list(field)?.map((term) => term.replaceAll('&amp;', '&'));
}

/** "Clothing > Hoodies" puts a product in both. */
function levelsOf(category: string): string[] {
  return category.split('>').map((level) => level.trim());
}

/** A partial file can list variations without their parent. They change what the store has of them. */
function variationsAlone(rows: Rows, note: Note): Draft {
  const [row] = rows;
  if (!row.text('parent')) throw row.unexpected('parent', 'the SKU or id of a variable product');
  const problem = `${quoted(row.text('parent') ?? '')} is no product in this file, and the store does not know each of its variations by their SKUs or ids. Add the product's row`;

  const labelsOf = (each: Row): Labels => ({
    key: idOf(each),
    sku: each.sku(),
    optionValues: [],
  });
  const { sold = [], off = [] } = Object.groupBy(rows, (each) =>
    hasPrice(each) && !isOff(each) ? 'sold' : 'off',
  );

  return {
    row,
    identity: { knownBy: 'id', key: parentIdIn(row.text('parent')) },
    slug: slugOf(`parent ${row.text('parent')}`),
    variants: sold.map((each) => ({
      ...labelsOf(each),
      row: each,
      prices: [priceWithSale(each, note)],
      weightGrams: weightOf(each),
      stock: each.keyword('quantity') === 'parent' ? {} : stockOf(each, each, [], note),
    })),
    withdrawn: off.map(labelsOf),
    incomplete: new BadRow(row.placeOf('parent'), problem),
  };
}

function requireSupported(row: Row): void {
  if (is('simple', row) || is('variable', row)) return;

  const problem = `a product of type ${quoted(row.text('type') ?? '')} is not supported`;
  throw new UnsupportedRow(row.placeOf('type'), problem);
}

function hasPrice(row: Row): boolean {
  return Boolean(row.text('price') || row.text('salePrice'));
}

function simpleOffer(row: Row, note: Note): Offer {
  if (hasPrice(row)) {
    const stock = stockOf(row, row, [], note);
    return {
      optionNames: [],
      variants: [{ ...variantOf(row, row, note), optionValues: [], stock }],
    };
  }

  const unsold = new UnsupportedRow(row.placeOf('price'), 'a product with no price is not on sale');
  return { variants: [], withdrawn: [{ sku: row.sku(), optionValues: [] }], unsold };
}

function variableOffer(rows: Rows, parent: Row, note: Note): Offer {
  const all = rows.filter((row) => row !== parent);
  if (all.length === 0) {
    throw new BadRow(parent.placeOf('type'), 'the variable product has no variation in this file');
  }

  const sold = enabledAmong(all, parent, note).filter((row) => {
    if (!hasPrice(row)) note(row, 'A variation with no price is left out');
    return hasPrice(row);
  });
  const optionNames = optionNamesOf(sold.length > 0 ? sold : all, note);
  const labelsOf = (row: Row): Labels => ({
    key: idOf(row),
    sku: row.sku(),
    optionValues: optionNames.map((name) => attributesOf(row).get(name) || ANY),
  });

  const isSold = new Set(sold);
  const problem = 'the variable product has no variation that is enabled and has a price';
  return {
    optionNames: parent.columns.suffixesOf('optionName.').length > 0 ? optionNames : undefined,
    variants: sold.map((row) => ({
      ...variantOf(row, parent, note),
      ...labelsOf(row),
      stock: stockOf(row, parent, sold, note),
    })),
    withdrawn: all.filter((row) => !isSold.has(row)).map(labelsOf),
    unsold: sold.length > 0 ? undefined : new UnsupportedRow(parent.placeOf('type'), problem),
  };
}

/** A disabled variation has 0. The exporter gives -1 to each variation of a draft, enabled or not. */
function isOff(row: Row): boolean {
  const published = row.keyword('published');
  return published === '2' || (published !== '-1' && row.flag('published') === false);
}

function enabledAmong(variations: readonly Row[], parent: Row, note: Note): readonly Row[] {
  const isParentOff = parent.keyword('published') === '-1' || isOff(parent);
  if (isParentOff && variations.every(isOff)) return variations;

  for (const row of variations.filter(isOff)) note(row, 'A disabled variation is left out');
  return variations.filter((row) => !isOff(row));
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
  const isUntaxed = /^(none|shipping|false)$/.test(parent.keyword('taxStatus') ?? '');

  return {
    row,
    sku: row.sku(),
    prices: [priceWithSale(row, note)],
    imageUrl: row === parent ? undefined : urlsIn(row.text('images') ?? '')[0],
    weightGrams: weightOf(row) ?? weightOf(parent),
    taxClass: isUntaxed ? UNTAXED : taxClass === '' ? 'standard' : taxClass,
  };
}
