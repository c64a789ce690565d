import { fold } from 'seamline';
import { collectionsIn } from '../cells/slugs.ts';
import { BadRow, quoted, UnsupportedRow } from '../problems.ts';
import type { Row } from '../row.ts';
import type { Draft, DraftVariant, Format, Note, Rows, StockFigures } from './format.ts';
import { priceWithSale, SELLS_WHEN_OUT, UNTAXED, weightOf } from './shared-fields.ts';

const HARMLESS =
  /^(use.config|map|msrp|bundle|gift|display|hide.from|notify|deferred|is.qty|enable.qty|qty.increments|out.of.stock.qty)/i;

/** The export gives these in the language of whoever made it. */
const SHOWN_IN = /[ck]atalog\w*|search|recherche|suche|busqueda|busca|ricerca|zoeken/.source;
const VISIBLE = new RegExp(`^([2-4]|(${SHOWN_IN})(, ?(${SHOWN_IN}))?)$`);
const NOT_VISIBLE = /^1$|\b(not|non?|nao|nicht|niet|pas)\b.{0,30}(visi[bv]|sichtbar|zichtbaar)/;

/** What a store view can set for itself, and a buyer would notice. */
const SCOPED = ['price', 'salePrice', 'published', 'visibility'];

/** Magento 2's product export. A configurable product lists the SKUs of the rows that are its variants. */
export const magento: Format = {
  source: 'magento',
  name: 'Magento',
  headings: {
    sku: ['sku'],
    storeView: ['storeviewcode'],
    attributeSet: ['attributesetcode'],
    type: ['producttype'],
    collections: ['categories'],
    name: ['name'],
    description: ['description'],
    summary: ['shortdescription'],
    'weight.$1': [/^weight(g|kg|lbs?|oz)$/],
    published: ['productonline'],
    taxClass: ['taxclassname'],
    visibility: ['visibility'],
    price: ['price'],
    salePrice: ['specialprice'],
    saleStart: ['specialpricefromdate'],
    saleEnd: ['specialpricetodate'],
    urlKey: ['urlkey'],
    imageUrl: ['baseimage'],
    images: ['additionalimages'],
    quantity: ['qty'],
    inStock: ['isinstock'],
    managed: ['managestock'],
    managedByDefault: ['useconfigmanagestock'],
    backorders: ['allowbackorders'],
    customOptions: ['customoptions'],
    variations: ['configurablevariations'],
    optionLabels: ['configurablevariationlabels'],
  },
  required: { sku: 'sku', price: 'price' },
  numberFields: /^(price|salePrice|quantity|weight\.\w+)$/,
  isHarmless: (heading) => HARMLESS.test(heading),

  recognises: (columns) =>
    columns.has('sku') &&
    (['storeView', 'attributeSet', 'variations'].some((field) => columns.has(field)) ||
      columns.keyOf('published') === 'productonline'),

  groupOf: (row) => (row.text('sku') ? groupOfSku(row.text('sku')) : `row ${row.number}`),

  aliasesOf: (row) => variationsOf(row).map((values) => groupOfSku(values.get('sku'))),

  read(rows, note) {
    const own = withoutStoreViews(rows, note);
    const row = own.find((each) => each.keyword('type') === 'configurable') ?? own[0];
    requireSupported(row);
    if (row.text('customOptions')) note(row, 'Custom options, and what they cost, are left out');

    const images = [row.text('imageUrl') || [], row.list('images') ?? []].flat();
    return {
      row,
      identity: { knownBy: 'id', key: row.sku() },
      slug: row.line('urlKey') || undefined,
      name: row.line('name') || undefined,
      description: row.text('description') || row.text('summary') || row.text('description'),
      status: statusOf(row, note),
      asVariant: isEnabled(row) === false ? 'disabled' : 'sold',
      images:
        images.length > 0
          ? [...new Set(images)].map((file) => ({ url: pathOf(file), alt: null }))
          : undefined,
      collections: collectionsIn(row.list('collections')?.flatMap(levelsOf) ?? []),
      ...(row.keyword('type') === 'configurable'
        ? configurableOffer(row, own, note)
        : { variants: [{ ...variantOf(row, note), optionValues: [] }] }),
    };
  },
};

function groupOfSku(sku = ''): string {
  return `sku ${sku.toLowerCase()}`;
}

/** Reads "sku=T-S,size=S|sku=T-M,size=M". */
function variationsOf(row: Row): Map<string, string>[] {
  return row.list('variations', '|')?.map(pairsIn) ?? [];
}

/** A value can hold a comma, so only one before another "name=" divides two. */
function pairsIn(text: string): Map<string, string> {
  const pairs = text.split(/,(?= ?\w+=)/).map((pair): [string, string] => {
    const [name = '', ...value] = pair.split('=');
    return [name.trim(), value.join('=').trim()];
  });
  return new Map(pairs);
}

/** The rows with each SKU's default values. A store view's row has only what differs from them. */
function withoutStoreViews(rows: Rows, note: Note): Rows {
  const own = new Map<string, Row>();
  for (const row of rows.toSorted((a, b) => Number(isView(a)) - Number(isView(b)))) {
    const usual = own.get(groupOfSku(row.text('sku')));
    if (!usual) own.set(groupOfSku(row.text('sku')), row);
    else if (isView(row)) requireSameOffer(row, usual, note);
    else throw new BadRow(row.placeOf('sku'), 'an earlier row has the same one');
  }

  const [first = rows[0], ...others] = own.values();
  return [first, ...others];
}

function isView(row: Row): boolean {
  return Boolean(row.text('storeView'));
}

function requireSameOffer(view: Row, usual: Row, note: Note): void {
  const field = SCOPED.find((each) => view.text(each) && view.text(each) !== usual.text(each));
  if (field === undefined) return note(view, "A store view's own texts are left out");

  const problem = `the store view ${quoted(view.text('storeView') ?? '')} has its own value. Put the one to keep in row ${usual.number}, and delete this row`;
  throw new BadRow(view.placeOf(field), problem);
}

function requireSupported(row: Row): void {
  if (!row.text('sku')) throw row.unexpected('sku', 'an SKU');
  if (/^(simple|virtual|downloadable|configurable|)$/.test(row.keyword('type') ?? '')) return;

  const problem = `a product of type ${quoted(row.text('type') ?? '')} is not supported`;
  throw new UnsupportedRow(row.placeOf('type'), problem);
}

/** 1 is enabled, and 2 disabled. */
function isEnabled(row: Row): boolean | undefined {
  return row.keyword('published') === '2' ? false : row.flag('published');
}

function statusOf(row: Row, note: Note): Draft['status'] {
  const visibility = row.keyword('visibility');
  if (visibility && !isOnlyAVariant(row) && !VISIBLE.test(fold(visibility))) {
    throw row.unexpected('visibility', 'Catalog, Search, both, or Not Visible Individually');
  }

  const enabled = isEnabled(row);
  if (enabled === false) return 'DRAFT';
  if (!isOnlyAVariant(row)) return enabled && 'PUBLISHED';

  note(row, 'A product that is not visible individually, and is no variant, is a draft');
  return 'DRAFT';
}

function isOnlyAVariant(row: Row): boolean {
  return NOT_VISIBLE.test(fold(row.keyword('visibility') ?? ''));
}

/** "Default Category/Gear/Bags" puts a product in Gear and Bags. The first level is no category. */
function levelsOf(path: string): string[] {
  const levels = path.split(/(?<!\\)\//).map((level) => level.replaceAll('\\/', '/').trim());
  return levels.length > 1 || levels[0] === 'Default Category' ? levels.slice(1) : levels;
}

/** "/m/b/bag.jpg" is inside the folder of product images, and not at the root of the host. */
function pathOf(file: string): string {
  return file.replace(/^\/(?!\/)/, '');
}

function configurableOffer(
  parent: Row,
  rows: Rows,
  note: Note,
): Pick<Draft, 'optionNames' | 'variants' | 'withdrawn' | 'unsold'> {
  const variations = variationsOf(parent);
  const codes = [...(variations[0]?.keys() ?? [])].filter((code) => !/^(sku|default)$/.test(code));
  if (codes.length === 0) {
    throw parent.unexpected('variations', 'the SKUs and options of its variants');
  }

  const bySku = new Map(rows.map((row) => [groupOfSku(row.text('sku')), row]));
  const children = variations.map((values) => {
    const row = bySku.get(groupOfSku(values.get('sku')));
    const optionValues = codes.map((code) => values.get(code) ?? '');
    if (row) return { row, labels: { key: row.sku(), sku: row.sku(), optionValues } };

    const problem = `its variant ${quoted(values.get('sku') ?? '')} has no row, or is another product's too`;
    throw new BadRow(parent.placeOf('variations'), problem);
  });

  const isSold = ({ row }: { row: Row }): boolean => isEnabled(row) !== false;
  const keepsAll = isEnabled(parent) === false && !children.some(isSold);
  const { sold = [], off = [] } = Object.groupBy(children, (each) =>
    keepsAll || isSold(each) ? 'sold' : 'off',
  );
  for (const { row } of off) note(row, 'A disabled variant is left out');

  const names = pairsIn(parent.line('optionLabels') ?? '');
  const problem = 'the configurable product has no variant that is enabled';
  return {
    optionNames: codes.map((code) => names.get(code) || code),
    variants: sold.map(({ row, labels }) => ({
      ...variantOf(row, note),
      ...labels,
      imageUrl: pathOf(row.text('imageUrl') ?? '') || undefined,
    })),
    withdrawn: off.map(({ labels }) => labels),
    unsold: sold.length > 0 ? undefined : new UnsupportedRow(parent.placeOf('type'), problem),
  };
}

function variantOf(row: Row, note: Note): Omit<DraftVariant, 'optionValues'> {
  const taxClass = row.line('taxClass')?.replace(/^taxable goods$/i, 'standard');
  return {
    row,
    sku: row.sku(),
    prices: [priceWithSale(row, note)],
    weightGrams: weightOf(row),
    taxClass: taxClass?.replace(/^(none|0)$/i, UNTAXED) || undefined,
    stock: stockOf(row, note),
  };
}

function stockOf(row: Row, note: Note): StockFigures {
  const quantity = row.quantity('quantity');
  if (row.flag('managed') === false && !row.flag('managedByDefault')) {
    return { tracked: false, quantity };
  }

  if (row.flag('inStock') === false) {
    if (quantity) {
      note(row, 'A product that is marked out of stock has none, whatever its quantity');
    }
    return { tracked: true, quantity: 0 };
  }
  // 1 allows backorders, and 2 also tells the buyer.
  if (row.keyword('backorders') !== '2' && !row.flag('backorders')) return { quantity };

  note(row, SELLS_WHEN_OUT);
  return { tracked: false, quantity };
}
