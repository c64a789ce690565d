import { randomUUID } from 'node:crypto';
import { createReadStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from '@jest/globals';
import { MAX_PART_BYTES } from 'seamline/modules/bulk';
import { eventually } from '#tests/support/eventually.ts';
import { openCatalogFile } from '../reading/catalog-file.ts';

export const IN_DOLLARS = { production: false, currency: 'USD', currencies: ['USD', 'EUR', 'JPY'] };

export const IMPORT_JOB = `id status rowsDone rowsTotal summary notes changes error
  counts { created updated unchanged skipped faults variants restocked }
  skippedRows(first: 250) { nodes { row reason isFault } }`;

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
  const source = { name: path, chunks: () => createReadStream(path) };
  const file = await openCatalogFile(source, store, options);
  const read = { products: [], problems: [], notes: [] };

  for await (const { product, problem } of file.products((_row, note) => read.notes.push(note))) {
    if (problem) read.problems.push(problem.message);
    else read.products.push(withoutRows(product));
  }
  return read;
}

/** Returns the file's id. */
export async function upload(client, content, partBytes = MAX_PART_BYTES) {
  const bytes = Buffer.from(content);
  const input = { name: 'products.csv', size: bytes.length };
  const { file } = await client.mutate('createImportFile', input, 'file { id }');

  for (let index = 0; index * partBytes < bytes.length; index++) {
    const base64 = bytes.toString('base64', index * partBytes, (index + 1) * partBytes);
    await client.mutate('uploadImportPart', { fileId: file.id, index, base64 });
  }
  return file.id;
}

/** Returns the job's id. */
export async function startImport(client, content, options = {}) {
  const input = { fileId: await upload(client, content), ...options };
  return (await client.mutate('startImport', input, 'job { id }')).job.id;
}

export async function readJob(client, id, fields = IMPORT_JOB, kind = 'importJob') {
  return (await client.query(`query ($id: ID!) { job: ${kind}(id: $id) { ${fields} } }`, { id }))
    .job;
}

export function endOf(client, id, fields = IMPORT_JOB, kind = 'importJob') {
  return eventually(async () => {
    const job = await readJob(client, id, `finishedAt ${fields}`, kind);
    expect(job.finishedAt).not.toBeNull();
    return job;
  });
}

/** Imports a file through the API. A job that fails throws its error. */
export async function importInto({ staff }, path, { whenUnsure, map, ...options } = {}) {
  const id = await startImport(staff, readFileSync(path), {
    ...options,
    whenUnsure: whenUnsure?.toUpperCase(),
    map: map?.map((each) => ({ column: each.split('=')[0], heading: each.split('=')[1] })),
  });
  const { error, counts, skippedRows } = await endOf(staff, id);
  if (error) throw new Error(error);

  const { created, updated, unchanged, variants, restocked } = counts;
  return {
    products: { created, updated, unchanged },
    variants,
    restocked,
    skipped: skippedRows.nodes,
  };
}

/** Exports through the API, and returns the job with its `parts`. */
export async function exportFrom(client) {
  const { id } = (await client.mutate('startExport', {}, 'job { id }')).job;
  const job = await endOf(
    client,
    id,
    'id status summary rowsDone rowsTotal partCount',
    'exportJob',
  );

  const parts = [];
  for (let index = 0; index < job.partCount; index++) {
    const query = 'query ($id: ID!, $index: Int!) { exportPart(jobId: $id, index: $index) }';
    parts.push((await client.query(query, { id, index })).exportPart);
  }
  return { ...job, parts };
}

/** A sheet of `count` products, of which every thousandth has no price. */
export function longSheet(name, count) {
  const rows = Array.from(
    { length: count },
    (_, at) =>
      `${name} ${at},${name}-${at},${at % 1000 === 500 ? 'free' : 5},${at % 1000 === 7 ? -1 : 3}`,
  );
  return ['Name,SKU,Price,Quantity', ...rows].join('\n');
}

function withoutRows({ row, variants, ...product }) {
  return { ...product, variants: variants.map(({ row, ...variant }) => variant) };
}
