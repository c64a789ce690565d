import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import pg from 'pg';
import { createKey, post, trust } from '#gateway/tests/requests.ts';
import { mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { useStore } from '#tests/support/store.ts';
import { MAX_PART_BYTES } from '../index.ts';
import { pruneFiles } from '../storage/files.ts';
import { pruneJobs } from '../storage/jobs.ts';
import { endOf, exportFrom, longSheet, readJob, startImport, upload } from './files.ts';

const store = useStore();

const codeOf = async (name, input) => (await store.staff.attempt(name, input)).errors[0]?.code;
const start = async (input) =>
  (await store.staff.mutate('startImport', input, 'job { id }')).job.id;

async function countProducts(name) {
  const query = 'select count(*)::int from catalog.products where name like $1';
  return (await store.database.query(query, [`${name}%`]))[0].count;
}

/** Holds every import up at its next batch, until it is disposed of. */
async function holdCatalog() {
  const holder = new pg.Client(store.database.url);
  await holder.connect();
  await holder.query('begin; lock table catalog.products in share mode');

  const reached = () =>
    eventually(async () => {
      const waiting =
        "select from pg_locks where relation = 'catalog.products'::regclass and not granted";
      expect((await holder.query(waiting)).rowCount).toBeGreaterThan(0);
    });
  return { reached, [Symbol.asyncDispose]: () => holder.end() };
}

describe('a file', () => {
  it('arrives in parts that end anywhere, and each part can be sent again', async () => {
    const content = 'Name,Price\nCafé crème,3\n';
    const fileId = await upload(store.staff, content, 5);
    const again = { fileId, index: 0, base64: btoa('Name,') };
    const { file } = await store.staff.mutate('uploadImportPart', again, 'file { size received }');

    expect(file).toEqual({ size: 26, received: 26 });
    expect((await endOf(store.staff, await start({ fileId }))).changes).toEqual([
      'create cafe-creme',
    ]);
  });

  it('takes the largest part in one request, and no larger one', async () => {
    const fileId = await upload(store.staff, Buffer.alloc(MAX_PART_BYTES));
    const base64 = Buffer.alloc(MAX_PART_BYTES + 1).toString('base64');
    expect(await codeOf('uploadImportPart', { fileId, index: 1, base64 })).toBe('INVALID_INPUT');
  });

  it('refuses a part that is out of turn, changed or too much, and an import before the last', async () => {
    const { file } = await store.staff.mutate(
      'createImportFile',
      { name: 'a', size: 4 },
      'file { id }',
    );
    const send = (index, text) =>
      codeOf('uploadImportPart', { fileId: file.id, index, base64: btoa(text) });

    expect(await send(1, 'ab')).toBe('WRONG_PART');
    expect(await send(0, 'ab')).toBeUndefined();
    expect(await send(0, 'xy')).toBe('WRONG_PART');
    expect(await send(1, 'cde')).toBe('WRONG_PART');
    expect(await codeOf('startImport', { fileId: file.id })).toBe('FILE_INCOMPLETE');
    expect(await codeOf('startImport', { fileId: randomUUID() })).toBe('NOT_FOUND');
  });

  it('is refused by its size, or for want of room, before a byte is sent', async () => {
    expect(await codeOf('createImportFile', { name: 'a', size: 250_000_001 })).toBe(
      'FILE_TOO_LARGE',
    );

    const create = () =>
      store.staff.attempt('createImportFile', { name: 'a', size: 250_000_000 }, 'file { id }');
    const answers = await Promise.all(Array.from({ length: 9 }, create));
    expect(answers.flatMap(({ errors }) => errors.map(({ code }) => code))).toEqual([
      'STORAGE_FULL',
      'STORAGE_FULL',
    ]);

    for (const { file } of answers) if (file) await store.staff.mutate('deleteImportFile', file);
    expect(await codeOf('createImportFile', { name: 'a', size: 250_000_000 })).toBeUndefined();
  });
});

describe('an import', () => {
  it('shows the columns of a file that it cannot read, then previews and imports it once mapped', async () => {
    const fileId = await upload(
      store.staff,
      'Artikel;Preis;Notiz\nBecher;1.250;neu\nTeller;gratis;\n',
    );
    const fields = 'status error dryRun columns { heading field examples }';

    expect(await endOf(store.staff, await start({ fileId }), fields)).toMatchObject({
      status: 'FAILED',
      error: expect.stringMatching(/^products.csv has no header/),
      columns: [{ heading: 'Artikel', field: null, examples: ['Becher', 'Teller'] }, {}, {}],
    });

    const map = [
      { column: 'Artikel', heading: 'Name' },
      { column: 'Preis', heading: 'Price' },
    ];
    const input = {
      fileId,
      map,
      ignore: ['Notiz'],
      format: 'SHEET',
      decimal: 'COMMA',
      source: null,
    };
    expect(
      await endOf(store.staff, await start({ ...input, dryRun: true }), `${fields} changes`),
    ).toMatchObject({
      dryRun: true,
      columns: [{ field: 'name' }, { field: 'price' }, { field: null }],
      changes: ['create becher'],
    });
    expect(await countProducts('Becher')).toBe(0);

    expect(await endOf(store.staff, await start(input))).toMatchObject({
      status: 'SUCCEEDED',
      rowsDone: 2,
      rowsTotal: 2,
      counts: { created: 1, skipped: 1, faults: 1 },
      summary: expect.stringContaining('Imported 1 product (1 published) with 1 variant.'),
      skippedRows: {
        nodes: [{ row: 3, isFault: true, reason: expect.stringContaining('column "Preis"') }],
      },
    });
    expect(await countProducts('Becher')).toBe(1);
  });

  it('gives its skipped rows in pages', async () => {
    const { id } = await endOf(
      store.staff,
      await startImport(store.staff, 'Name,Price\nA,x\nB,y\nC,z'),
    );
    const page = async (after) =>
      (
        await readJob(
          store.staff,
          id,
          `skippedRows(first: 2, after: ${JSON.stringify(after)}) { nodes { row } pageInfo { endCursor } }`,
        )
      ).skippedRows;

    const first = await page(null);
    expect(first.nodes).toEqual([{ row: 2 }, { row: 3 }]);
    expect((await page(first.pageInfo.endCursor)).nodes).toEqual([{ row: 4 }]);
  });

  it('stops after the batch that is under way when it is cancelled, and keeps its file till then', async () => {
    const fileId = await upload(store.staff, longSheet('Cut', 1500));
    let id;
    {
      await using hold = await holdCatalog();
      id = await start({ fileId });
      await hold.reached();

      expect(await readJob(store.staff, id)).toMatchObject({
        status: 'RUNNING',
        rowsDone: 0,
        rowsTotal: 1500,
      });
      expect(await codeOf('deleteImportFile', { id: fileId })).toBe('FILE_IN_USE');
      expect(await codeOf('cancelExport', { id })).toBe('NOT_FOUND');
      await store.staff.mutate('cancelImport', { id });
    }

    await eventually(async () => {
      const query = 'select status from bulk.inbox where key = $1';
      expect(await store.database.query(query, [id])).toEqual([{ status: 'done' }]);
    });
    expect(await readJob(store.staff, id)).toMatchObject({
      status: 'CANCELLED',
      rowsDone: 1000,
      counts: { created: 999 },
    });
    expect(await countProducts('Cut')).toBe(999);
  });

  it('waits its turn, and is refused once 20 have yet to end', async () => {
    const fileId = await upload(store.staff, 'Name,Price\nQueued,1');
    const ids = [];
    {
      await using hold = await holdCatalog();
      while (ids.length < 20) ids.push(await start({ fileId }));
      await hold.reached();

      expect((await readJob(store.staff, ids.at(-1))).status).toBe('QUEUED');
      expect(await codeOf('startImport', { fileId })).toBe('TOO_MANY_JOBS');
    }

    let created = 0;
    for (const id of ids) created += (await endOf(store.staff, id)).counts.created;
    expect(created).toBe(1);
  });

  it.each([
    ['crashes = 5', 'FAILED', /^5 processes in turn have ended/],
    ["followed_at = now() - interval '2 minutes'", 'CANCELLED', /has not been heard from/],
  ])('is not taken up again with %s', async (past, status, error) => {
    const { id } = await endOf(store.staff, await startImport(store.staff, 'Name,Price\nOld,1'));
    await eventually(async () => {
      expect(
        await store.database.query("select from bulk.inbox where key = $1 and status = 'done'", [
          id,
        ]),
      ).toHaveLength(1);
    });
    await store.database.query(
      `update bulk.jobs set status = 'RUNNING', finished_at = null, ${past} where id = $1`,
      [id],
    );
    await store.database.query(
      "update bulk.inbox set status = 'pending', run_at = now() where key = $1",
      [id],
    );

    expect(await endOf(store.staff, id)).toMatchObject({
      status,
      error: expect.stringMatching(error),
    });
  });
});

it('an export comes in parts of whole rows, which import as no change', async () => {
  const rows = Array.from({ length: 30 }, (_, at) => `Long ${at},1,${'é '.repeat(5000)}x`);
  await endOf(
    store.staff,
    await startImport(store.staff, ['Name,Price,Description', ...rows].join('\n')),
  );

  const { parts, summary, rowsDone, rowsTotal } = await exportFrom(store.staff);
  const products = await countProducts('');
  expect(parts.length).toBeGreaterThan(1);
  expect(parts[0]).toMatch(/^\uFEFFSlug,Name,/);
  expect(parts.filter((part) => !part.endsWith('\n'))).toEqual([]);
  expect([rowsDone, rowsTotal]).toEqual([products, products]);
  expect(summary).toBe(`Exported ${products} products with ${products} variants.`);

  const { counts } = await endOf(store.staff, await startImport(store.staff, parts.join('')));
  expect(counts).toMatchObject({ created: 0, updated: 0, unchanged: products, restocked: 0 });
});

it("an export's file can be deleted before its time", async () => {
  const { job } = await store.staff.mutate('startExport', {}, 'job { id }');
  const firstPart = async () =>
    (await store.staff.query(`{ exportPart(jobId: "${job.id}", index: 0) }`)).exportPart;
  await eventually(async () => expect(await firstPart()).not.toBeNull());

  await store.staff.mutate('deleteExportFile', job);

  expect(await firstPart()).toBeNull();
});

it('a key needs the scopes of both catalog and inventory, and finds only its own files and jobs', async () => {
  await trust(store, 'erp', {
    create: mutationOf('createImportFile', 'file { id }'),
    start: mutationOf('startImport', 'job { id }'),
    cancel: mutationOf('cancelImport'),
    export: mutationOf('startExport', 'job { id }'),
    imports: '{ importJobs { nodes { id } } }',
    part: 'query ($id: ID!) { exportPart(jobId: $id, index: 0) }',
  });
  async function keyWith(...scopes) {
    const { headers } = await createKey(store, 'erp', { scopes });
    return (documentId, variables?) => post(store, { documentId, variables }, headers);
  }
  const writer = await keyWith('catalog:write', 'inventory:write');
  const reader = await keyWith('catalog:read', 'inventory:read');

  const { file } = (await writer('create', { input: { name: 'a', size: 0 } })).data
    .createImportFile;
  const { job } = (await writer('start', { input: { fileId: file.id } })).data.startImport;
  expect((await writer('imports')).data.importJobs.nodes).toEqual([job]);
  expect((await endOf(store.staff, job.id)).error).toBe('a is empty.');
  expect((await writer('export', { input: {} })).code).toBe('FORBIDDEN');
  expect((await reader('start', { input: { fileId: file.id } })).code).toBe('FORBIDDEN');

  const fileId = await upload(store.staff, 'Name,Price');
  const notFound = { errors: [{ code: 'NOT_FOUND' }] };
  expect((await writer('start', { input: { fileId } })).data.startImport).toMatchObject(notFound);
  expect(
    (await writer('cancel', { input: { id: await start({ fileId }) } })).data.cancelImport,
  ).toMatchObject(notFound);

  const own = (await reader('export', { input: {} })).data.startExport.job;
  await endOf(store.staff, own.id, 'id', 'exportJob');
  expect((await reader('part', own)).data.exportPart).toContain('Slug,Name');
  expect(
    (await reader('part', { id: (await exportFrom(store.staff)).id })).data.exportPart,
  ).toBeNull();
});

it('files go after a day, and jobs after 30', async () => {
  const { db } = store.runtime.registry.hostOf('bulk').database.pool;
  const { id } = await endOf(store.staff, await startImport(store.staff, 'Name,Price\nAged,x'));

  async function after(days) {
    await store.database.query('update bulk.files set created_at = now() - $1::interval', [
      `${days} days`,
    ]);
    await store.database.query('update bulk.jobs set finished_at = now() - $1::interval', [
      `${days} days`,
    ]);
    await pruneJobs(db);
    await pruneFiles(db);
    return readJob(store.staff, id, 'fileId');
  }

  expect(await after(0.9)).toEqual({ fileId: expect.any(String) });
  expect(await after(29)).toEqual({ fileId: null });
  expect(await after(31)).toBeNull();
  expect(
    await store.database.query(
      'select from bulk.file_parts union all select from bulk.skipped_rows',
    ),
  ).toEqual([]);
});

it('the module has one connection, and leaves the others their share', () => {
  const sizeOf = (name) => store.runtime.registry.hostOf(name).database.pool.usage.size;
  const budget = Number(store.environment.SEAMLINE_DATABASE_CONNECTIONS ?? 48);
  expect([sizeOf('bulk'), sizeOf('orders')]).toEqual([1, Math.floor((budget - 3) / 9)]);
});
