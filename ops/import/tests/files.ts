import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';
import { openCatalogFile } from '../catalog-file.ts';
import { importCatalog } from '../import-catalog.ts';

export const IN_DOLLARS = { production: false, currency: 'USD', currencies: ['USD', 'EUR', 'JPY'] };

/** Returns a function that saves text or bytes as a new file, and gives its path. */
export function useFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'seamline-import-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  return (content) => {
    const path = join(folder, `${randomUUID()}.csv`);
    writeFileSync(path, content);
    return path;
  };
}

/** What the importer makes of a file, with no store behind it. */
export async function readCatalog(path, options = {}, store = IN_DOLLARS) {
  const file = await openCatalogFile(path, store, options);
  const read = { products: [], problems: [], notes: [] };

  for await (const { product, problem } of file.products((_row, note) => read.notes.push(note))) {
    if (problem) read.problems.push(problem.message);
    else read.products.push(withoutRows(product));
  }
  return read;
}

export async function importInto(
  { runtime },
  path,
  { dryRun = false, whenUnsure, ...options } = {},
) {
  const file = await openCatalogFile(path, runtime.store, options);
  return importCatalog(runtime, file, { dryRun, whenUnsure });
}

function withoutRows({ row, variants, ...product }) {
  return { ...product, variants: variants.map(({ row, ...variant }) => variant) };
}
