import { OperatorError } from 'seamline';
import type { ExportedProduct } from 'seamline/modules/catalog';
import { collectionsCell } from '../reading/cells/slugs.ts';
import { joinList } from '../reading/cells/text.ts';
import type { CustomColumns } from '../reading/custom-columns.ts';

type Variant = ExportedProduct['variants'][number];
type Stock = { tracked: boolean; onHand: number } | null;

/** The columns that vary from store to store. */
export interface Shape {
  readonly currencies: readonly string[];
  readonly options: number;
  readonly custom: CustomColumns;
}

export function headerOf({ currencies, options, custom }: Shape): string[] {
  return [
    ...['Slug', 'Name', 'Description', 'Status', 'Vendor', 'Tags', 'Collections'],
    'Variant name',
    ...upTo(options).flatMap((index) => [`Option ${index + 1} name`, `Option ${index + 1} value`]),
    'SKU',
    ...currencies.map((currency) => `Price (${currency})`),
    ...['Quantity', 'Track stock', 'Weight (g)', 'Tax class', 'Variant image URL'],
    ...['Image URL', 'Image alt text'],
    ...custom.headingsOf('Product'),
    ...custom.headingsOf('Variant'),
  ];
}

/** A row for each variant, and more where the product has more images than variants. */
export function rowCountOf({ variants, images }: ExportedProduct): number {
  return Math.max(variants.length, images.length);
}

export function rowsOf(
  product: ExportedProduct,
  stock: ReadonlyMap<string, Stock>,
  shape: Shape,
): string[][] {
  const { slug, variants, images, optionNames } = product;
  if (optionNames.length > shape.options) {
    throw new OperatorError(
      `The product ${slug} gained an option during the export. Run it again.`,
    );
  }

  const own = productCells(product);
  const offers = variants.map((variant) =>
    variantCells(variant, optionNames, stock.get(variant.id) ?? null, shape),
  );

  return upTo(rowCountOf(product)).map((index) => [
    slug,
    ...(index === 0 ? own : blank(own)),
    ...(offers[index] ?? blank(offers[0] ?? [])),
    images[index]?.url ?? '',
    images[index]?.alt ?? '',
    ...shape.custom.cellsOf('Product', index === 0 ? product.customFields : {}),
    ...shape.custom.cellsOf('Variant', variants[index]?.customFields),
  ]);
}

function productCells(product: ExportedProduct): string[] {
  return [
    product.name,
    product.description ?? '',
    product.status.toLowerCase(),
    product.vendor ?? '',
    joinList(product.tags),
    collectionsCell(product.collections),
  ];
}

function variantCells(
  variant: Variant,
  optionNames: readonly string[],
  stock: Stock,
  { currencies, options }: Shape,
): string[] {
  const priceIn = (code: string): string =>
    variant.prices.find(({ currency }) => currency === code)?.amount ?? '';

  return [
    variant.name,
    ...upTo(options).flatMap((at) => [optionNames[at] ?? '', variant.optionValues[at] ?? '']),
    variant.sku ?? '',
    ...currencies.map(priceIn),
    String(stock?.onHand ?? 0),
    String(stock?.tracked ?? true),
    String(variant.weightGrams),
    variant.taxClass,
    variant.imageUrl ?? '',
  ];
}

function blank(cells: readonly string[]): string[] {
  return cells.map(() => '');
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
