import type { ImportOutcome } from '#modules/catalog';
import type { CatalogFile } from './catalog-file.ts';
import { loadProducts, type Modules } from './load-products.ts';
import { BadRow, printable } from './problems.ts';
import type { Entry, ReadProduct } from './read-products.ts';
import { ImportReport } from './report.ts';

// A batch is one transaction, and one request to a module in another process.
const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 500_000;

export interface ImportOptions {
  dryRun: boolean;
  /** Hears how many rows are done. */
  onProgress?: (rows: number) => void;
}

export async function importCatalog(
  modules: Modules,
  file: CatalogFile,
  { dryRun, onProgress }: ImportOptions,
): Promise<ImportReport> {
  const report = new ImportReport();
  let rowsDone = 0;

  for await (const batch of batchesOf(file.products((row, remark) => report.note(row, remark)))) {
    const readable = batch.filter((entry) => 'product' in entry);
    for (const entry of batch) if ('problem' in entry) report.skip(entry.rows, entry.problem);

    const products = readable.map(({ product }) => product);
    const { outcomes, restocked } = await loadProducts(modules, products, dryRun);
    report.restocked += restocked;

    for (const [index, { rows, product }] of readable.entries()) {
      const result = outcomes[index];
      if (result?.outcome === 'refused') report.skip(rows, problemWith(product, result));
      else if (result) report.count(product, result.outcome);
    }

    rowsDone += batch.reduce((sum, { rows }) => sum + rows.length, 0);
    onProgress?.(rowsDone);
  }
  return report;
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
  { field, message }: Extract<ImportOutcome, { outcome: 'refused' }>,
): BadRow {
  const variant = field[0] === 'variants' ? product.variants[Number(field[1])] : undefined;
  const name = field[variant ? 2 : 0] ?? '';
  const place = (variant ?? product).row.placeOf(variant && name === 'name' ? 'variantName' : name);

  const reason = printable(message)
    .replace(/^Invalid \S+: /, place.column === undefined ? `invalid ${name}: ` : '')
    .replace(/^The /, 'the ')
    .replace(/\.$/, '');
  return new BadRow(place, reason);
}
