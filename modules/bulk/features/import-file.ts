import { setImmediate } from 'node:timers/promises';
import { OperatorError } from 'seamline';
import type { ImportOutcome, ImportRequest } from 'seamline/modules/catalog';
import { openCatalogFile } from '../reading/catalog-file.ts';
import type { Source } from '../reading/csv/source.ts';
import { customField } from '../reading/custom-columns.ts';
import type { DraftVariant, Note } from '../reading/formats/format.ts';
import { BadRow, printable } from '../reading/problems.ts';
import type { Entry, ReadProduct } from '../reading/read-products.ts';
import { describeColumns, ImportReport } from '../reading/report.ts';
import type { BulkScope } from '../scope.ts';
import { readPart } from '../storage/files.ts';
import { type Progress, saveColumns } from '../storage/jobs.ts';
import { loadProducts, loadQuantities, type Modules } from './load-products.ts';
import type { Result, Run } from './run-job.ts';

// A batch is one transaction, and one request to a module in another process.
const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 500_000;

/** How much is parsed before other requests get a turn. */
const BYTES_A_TURN = 16_384;

type ImportOptions = Omit<ImportRequest, 'products'>;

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

/** Checks the whole file, and then imports the rows that no earlier run has done. */
export async function importFile(scope: BulkScope, run: Run): Promise<Result> {
  const { job } = run;
  const { dryRun = false, whenUnsure, ...options } = job.options;
  if (job.rowsTotal !== null) await requireModulesUp(scope.contracts, job.id);

  const file = await openCatalogFile(sourceOf(scope, run), scope.store, {
    ...options,
    custom: scope.services.custom,
    onHeader: (table, columns) => saveColumns(scope.db, job.id, describeColumns(table, columns)),
  });
  const { survey } = file;
  const importBatch = survey.layout.format.holdsOnlyStock ? importStock : importProducts;
  const report = new ImportReport(job);

  let rowsDone = 0;
  const isNew = (): boolean => rowsDone >= job.rowsDone;
  const progress = (): Progress => ({ rowsDone, ...report.describe(survey, dryRun) });
  const note: Note = (row, remark) => isNew() && report.note(row, remark);
  await run.save(progress());

  // A file gives the same batches each time, so an earlier run has ended where one does.
  for await (const batch of batchesOf(file.products(note))) {
    const rows = batch.reduce((sum, entry) => sum + entry.rows.length, 0);
    if (!isNew()) {
      rowsDone += rows;
      continue;
    }

    await run.checkWanted();
    for (const entry of batch) if ('problem' in entry) report.skip(entry.rows, entry.problem);
    const readable = batch.filter((entry) => 'product' in entry);
    await importBatch(scope.contracts, readable, { dryRun, whenUnsure }, report);

    rowsDone += rows;
    await run.save(progress(), report.takeSkipped());
  }
  return { progress: progress(), fileId: job.fileId };
}

/** A job that waits out an outage must not read its whole file for each try. */
async function requireModulesUp({ catalog, inventory }: Modules, anyId: string): Promise<void> {
  await Promise.all([catalog.products([anyId]), inventory.stockLevels([anyId])]);
}

function sourceOf({ db }: BulkScope, { job, checkWanted }: Run): Source {
  return {
    name: job.fileName,
    async *chunks() {
      for (let index = 0; index < (job.partCount ?? 1); index++) {
        await checkWanted();
        const part = await readPart(db, job.fileId, index);
        if (!part) throw new OperatorError(`${job.fileName} has been deleted. Upload it again.`);

        for (let start = 0; start < part.length; start += BYTES_A_TURN) {
          yield part.subarray(start, start + BYTES_A_TURN);
          await setImmediate();
        }
      }
    },
  };
}

async function importProducts(
  modules: Modules,
  entries: readonly Readable[],
  options: ImportOptions,
  report: ImportReport,
): Promise<void> {
  const products = entries.map(({ product }) => product);
  const { outcomes, restocked } = await loadProducts(modules, products, options);
  report.counts.restocked += restocked;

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
  report.counts.restocked += restocked;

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
  const [first = '', inner] = field.slice(variant ? 2 : 0);
  const custom = first === 'customFields' ? inner : undefined;
  const name = custom ?? first.replace(/^(origin|key)$/, 'id');

  const own = variant && name === 'name' ? 'variantName' : name;
  const column = custom ? customField(variant ? 'Variant' : 'Product', custom) : own;
  const place = (variant ?? product).row.placeOf(column);

  const reason = printable(message)
    .replace(/^Invalid \S+: /, place.column === undefined ? `invalid ${name}: ` : '')
    .replace(/^The /, 'the ')
    .replace(/\.$/, '');
  return new BadRow(place, doubt ? `${reason}. ${WAYS_OUT[doubt]}` : reason);
}
