import { stringify } from 'csv-stringify/sync';
import { newId } from 'seamline';
import type { ExportedProduct } from 'seamline/modules/catalog';
import { guardCell } from '../reading/cells/text.ts';
import { counted } from '../reading/report.ts';
import type { BulkScope } from '../scope.ts';
import { addFile, appendPart, deleteUnusedFile } from '../storage/files.ts';
import { headerOf, rowCountOf, rowsOf } from '../writing/sheet-rows.ts';
import type { Result, Run } from './run-job.ts';

const PAGE_SIZE = 250;

/** A part ends with the first row that takes it past this. */
const PART_CHARACTERS = 250_000;

/** The byte-order mark is how Excel knows UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Writes every product as a sheet that an import reads back. Each run writes a file of its own. */
export async function exportCatalog(scope: BulkScope, run: Run): Promise<Result> {
  const fileId = newId();
  try {
    return await writeCatalog(scope, run, fileId);
  } catch (error) {
    // A file that is left behind is pruned.
    await deleteUnusedFile(scope.db, fileId).catch(() => undefined);
    throw error;
  }
}

async function writeCatalog(scope: BulkScope, run: Run, fileId: string): Promise<Result> {
  const { db, store, contracts, services } = scope;
  const { options, rowsTotal } = await measureCatalog(scope, run);
  const shape = { currencies: store.currencies, options, custom: services.custom };

  await addFile(db, { id: fileId, name: run.job.fileName, size: null, keyId: run.job.keyId });

  let part = BYTE_ORDER_MARK + lineOf(headerOf(shape));
  let [products, variants, rowsDone] = [0, 0, 0];

  for await (const page of pagesOf(scope, run)) {
    const ids = page.flatMap((product) => product.variants.map(({ id }) => id));
    const levels = await contracts.inventory.stockLevels(ids);
    const stock = new Map(ids.map((id, index) => [id, levels[index] ?? null]));

    for (const row of page.values().flatMap((product) => rowsOf(product, stock, shape))) {
      if (part.length >= PART_CHARACTERS) {
        await appendPart(db, fileId, Buffer.from(part));
        part = '';
      }
      part += lineOf(row);
      rowsDone++;
    }
    products += page.length;
    variants += ids.length;
    await run.save({ rowsDone, rowsTotal: Math.max(rowsDone, rowsTotal) });
  }
  await appendPart(db, fileId, Buffer.from(part));

  const summary = `Exported ${counted(products, 'product')} with ${counted(variants, 'variant')}.`;
  return { fileId, progress: { rowsDone, rowsTotal: rowsDone, summary } };
}

function lineOf(cells: readonly string[]): string {
  return stringify([cells.map(guardCell)], { quoted_match: /[;\t]/ });
}

/** The header comes first, and needs to know how many columns the options take. */
async function measureCatalog(
  scope: BulkScope,
  run: Run,
): Promise<{ options: number; rowsTotal: number }> {
  let [options, rowsTotal] = [0, 0];
  for await (const page of pagesOf(scope, run)) {
    for (const product of page) {
      options = Math.max(options, product.optionNames.length);
      rowsTotal += rowCountOf(product);
    }
    await run.save({ rowsDone: 0 });
  }
  return { options, rowsTotal };
}

async function* pagesOf({ contracts }: BulkScope, run: Run): AsyncGenerator<ExportedProduct[]> {
  let after: string | null = null;
  do {
    await run.checkWanted();
    const pages: (ExportedProduct[] | null)[] = await contracts.catalog.exportProducts([
      { after, first: PAGE_SIZE },
    ]);
    const page = pages[0] ?? [];
    yield page;
    after = page.at(-1)?.id ?? null;
  } while (after !== null);
}
