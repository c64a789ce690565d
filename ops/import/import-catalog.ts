import type { ImportOutcome, ImportRequest } from 'seamline/modules/catalog';
import type { CatalogFile } from './catalog-file.ts';
import type { DraftVariant } from './formats/format.ts';
import { loadProducts, loadQuantities, type Modules } from './load-products.ts';
import { BadRow, printable } from './problems.ts';
import type { Entry, ReadProduct } from './read-products.ts';
import { ImportReport } from './report.ts';

// A batch is one transaction, and one request to a module in another process.
const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 500_000;

export interface ImportOptions extends Omit<ImportRequest, 'products'> {
  /** Hears how many rows are done. */
  onProgress?: (rows: number) => void;
}

type Readable = Extract<Entry, { product: ReadProduct }>;

const WAYS_OUT = {
  id: 'If the file is from another shop, name that with --source. If not, pass --when-unsure update',
  likeness: 'Pass --when-unsure update to overwrite it, or --when-unsure create to have both',
};

const EFFECTS = {
  'variants only': 'A row that is a variant of a product in the store changes that variant alone',
  'variants removed': 'Variants that do not fit the options in the file are removed',
  renamed: 'A product in the store gets a new name',
};

export async function importCatalog(
  modules: Modules,
  file: CatalogFile,
  { onProgress, ...options }: ImportOptions,
): Promise<ImportReport> {
  const report = new ImportReport();
  const importBatch = file.survey.layout.format.holdsOnlyStock ? importStock : importProducts;
  let rowsDone = 0;

  for await (const batch of batchesOf(file.products((row, remark) => report.note(row, remark)))) {
    for (const entry of batch) if ('problem' in entry) report.skip(entry.rows, entry.problem);
    await importBatch(
      modules,
      batch.filter((entry) => 'product' in entry),
      options,
      report,
    );

    rowsDone += batch.reduce((sum, { rows }) => sum + rows.length, 0);
    onProgress?.(rowsDone);
  }
  return report;
}

async function importProducts(
  modules: Modules,
  entries: readonly Readable[],
  options: ImportOptions,
  report: ImportReport,
): Promise<void> {
  const products = entries.map(({ product }) => product);
  const { outcomes, restocked } = await loadProducts(modules, products, options);
  report.restocked += restocked;

  for (const [index, { rows, product }] of entries.entries()) {
    const result = outcomes[index];
    if (!result) continue;
    if (result.outcome === 'refused') {
      const ownProblem = result.doubt ? undefined : (product.unsold ?? product.incomplete);
      report.skip(rows, ownProblem ?? problemWith(product, result));
      continue;
    }

    const { outcome, slug = product.slug, effects = [], isPublished, hasUnlisted } = result;
    const isPart = effects.includes('variants only');
    report.count({ slug, variants: product.variants.length, outcome, isPublished, isPart });
    if (hasUnlisted && product.variants.some(({ stock }) => stock.isShare)) {
      report.note(product.row, 'Shared stock stays as it is where the file lacks some variations');
    }
    for (const effect of effects) report.note(product.row, EFFECTS[effect]);
    if (product.unsold) report.note(product.row, 'What the file does not sell is taken off sale');
    if (outcome === 'created' && product.variants.some(saysNothingOfStock)) {
      report.note(product.row, 'A new product with no quantity is sold out until it gets stock');
    }
    if (outcome === 'created' && product.origin && slug !== product.origin.usualSlug) {
      report.note(product.row, 'A new product that is named like another has a longer slug');
    }
  }
}

function saysNothingOfStock({ stock }: DraftVariant): boolean {
  return (stock.quantity ?? stock.tracked ?? stock.trackedAtFirst) === undefined;
}

async function importStock(
  modules: Modules,
  entries: readonly Readable[],
  { dryRun }: ImportOptions,
  report: ImportReport,
): Promise<void> {
  const products = entries.map(({ product }) => product);
  const { found, restocked } = await loadQuantities(modules, products, dryRun);
  report.restocked += restocked;

  for (const [index, { rows, product }] of entries.entries()) {
    const ids = found[index];
    if (!ids) {
      const problem = 'the store knows no product by this handle. Import the products first';
      report.skip(rows, new BadRow(product.row.placeOf('slug'), problem));
      continue;
    }

    const { known = [], unknown = [] } = Object.groupBy(product.variants, (_, at) =>
      ids[at] ? 'known' : 'unknown',
    );
    report.count({ slug: product.slug, variants: known.length, outcome: 'unchanged' });
    for (const { row } of unknown) {
      report.skip([row], new BadRow({ row: row.number }, 'the product has no such variant'));
    }
  }
}

async function* batchesOf(entries: AsyncIterable<Entry>): AsyncGenerator<Entry[]> {
  let batch: Entry[] = [];
  let [rows, characters] = [0, 0];

  for await (const entry of entries) {
    batch.push(entry);
    rows += entry.rows.length;
    for (const { cells } of entry.rows) for (const cell of cells) characters += cell.length;
    if (rows < BATCH_ROWS && characters < BATCH_CHARACTERS) continue;

    yield batch;
    [batch, rows, characters] = [[], 0, 0];
  }
  if (batch.length > 0) yield batch;
}

/** Puts the catalog's refusal in the file's terms: a row and a column in place of a field's path. */
function problemWith(
  product: ReadProduct,
  { field, message, doubt }: Extract<ImportOutcome, { outcome: 'refused' }>,
): BadRow {
  const variant = field[0] === 'variants' ? product.variants[Number(field[1])] : undefined;
  const name = field[variant ? 2 : 0]?.replace(/^(origin|key)$/, 'id') ?? '';
  const place = (variant ?? product).row.placeOf(variant && name === 'name' ? 'variantName' : name);

  const reason = printable(message)
    .replace(/^Invalid \S+: /, place.column === undefined ? `invalid ${name}: ` : '')
    .replace(/^The /, 'the ')
    .replace(/\.$/, '');
  return new BadRow(place, doubt ? `${reason}. ${WAYS_OUT[doubt]}` : reason);
}
