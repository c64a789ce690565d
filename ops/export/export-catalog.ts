import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';
import { catalogContract, type ExportedProduct } from 'seamline/modules/catalog';
import { inventoryContract } from 'seamline/modules/inventory';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { guardCell } from '../import/cells/text.ts';
import { headerOf, rowsOf } from './sheet-rows.ts';

const PAGE_SIZE = 250;

export interface Exported {
  products: number;
  variants: number;
}

/** Writes every product as a sheet that `seamline import` reads back, a page at a time. */
export async function exportCatalog(runtime: Runtime, output: Writable): Promise<Exported> {
  const exported = { products: 0, variants: 0 };
  const shape = {
    currencies: runtime.store.currencies,
    options: await mostOptions(runtime),
  };

  async function* records(): AsyncGenerator<string[]> {
    yield headerOf(shape);

    for await (const page of pagesOf(runtime)) {
      const ids = page.flatMap(({ variants }) => variants.map(({ id }) => id));
      const levels = await runtime.clientOf(inventoryContract).stockLevels(ids);
      const stock = new Map(ids.map((id, index) => [id, levels[index] ?? null]));

      for (const product of page) {
        yield* rowsOf(product, stock, shape).map((row) => row.map(guardCell));
      }
      exported.products += page.length;
      exported.variants += ids.length;
    }
  }

  // The byte-order mark is how Excel knows UTF-8.
  await pipeline(records, stringify({ bom: true, quoted_match: /[;\t]/ }), output);
  return exported;
}

/** The header comes first, and needs to know how many columns the options take. */
async function mostOptions(runtime: Runtime): Promise<number> {
  let most = 0;
  for await (const page of pagesOf(runtime)) {
    most = Math.max(most, ...page.map(({ optionNames }) => optionNames.length));
  }
  return most;
}

async function* pagesOf(runtime: Runtime): AsyncGenerator<ExportedProduct[]> {
  let after: string | null = null;
  do {
    // A new client each time, since one remembers all that it has read.
    const catalog = runtime.clientOf(catalogContract);
    const pages: (ExportedProduct[] | null)[] = await catalog.exportProducts([
      { after, first: PAGE_SIZE },
    ]);
    const page = pages[0] ?? [];
    yield page;
    after = page.at(-1)?.id ?? null;
  } while (after !== null);
}
