import { type Actor, id, newId, newRefusal, notFound, text, type UnitOfWork } from 'seamline';
import { z } from 'zod';
import { keyIdOf, mayFind } from '../access.ts';
import type { BulkErrorCode, ImportOptions } from '../index.ts';
import type { BulkScope } from '../scope.ts';
import { deleteUnusedFile, lockRoom } from '../storage/files.ts';
import {
  addJob,
  endJob,
  type Job,
  type JobKind,
  type NewJob,
  noteFollower,
  readJob,
} from '../storage/jobs.ts';
import { RunJob } from './run-job.ts';
import { requireRoom, requireUpload } from './upload-file.ts';

const MAX_OPEN_JOBS = 20;

const refusal = newRefusal<BulkErrorCode>;

const option = z.string().max(2000);

const mapping = z
  .object({ column: text(2000), heading: text(2000).regex(/^[^=]*$/, 'must not hold "="') })
  .transform(({ column, heading }) => `${column}=${heading}`);

/** GraphQL has two ways to leave a field out. */
function optional<Output, Input>(schema: z.ZodType<Output, Input>) {
  return schema.nullish().transform((value) => value ?? undefined);
}

function choice<const Name extends string>(names: readonly Name[]) {
  return z.enum(names).transform((name) => name.toLowerCase() as Lowercase<Name>);
}

export const startImportInput = z
  .object({
    fileId: id,
    dryRun: optional(z.boolean()),
    map: optional(z.array(mapping).max(2000)),
    ignore: optional(z.array(option).max(2000)),
    format: optional(
      choice(['SHOPIFY', 'WOOCOMMERCE', 'MAGENTO', 'PRESTASHOP', 'VENDURE', 'SHEET']),
    ),
    source: optional(option),
    whenUnsure: optional(choice(['UPDATE', 'CREATE'])),
    decimal: optional(choice(['POINT', 'COMMA'])),
    currency: optional(option),
    encoding: optional(option),
    imageBase: optional(option),
  })
  .transform(({ fileId, ...options }) => ({ fileId, options }));

export const startExportInput = z.object({ fileName: optional(text(255)) });

type Start = Partial<Pick<NewJob, 'id' | 'isFollowed'>>;

export function startImport(
  { actor, transact }: BulkScope,
  { fileId, ...job }: Start & { fileId: string; options: ImportOptions },
): Promise<Job> {
  return transact(async (work) => {
    const { name, size, received } = await requireUpload(work.db, actor, fileId);
    if (received < size) {
      const message = `Only ${received} of the ${size} bytes of ${name} have arrived. Upload the rest.`;
      throw refusal('FILE_INCOMPLETE', message, ['fileId']);
    }
    return enqueue(work, actor, { ...job, kind: 'import', fileId, fileName: name });
  });
}

export function startExport(
  { actor, transact }: BulkScope,
  { fileName = 'catalog.csv', ...job }: Start & { fileName?: string },
): Promise<Job> {
  return transact(async (work) => {
    await requireRoom(work.db, actor, 1);
    return enqueue(work, actor, { ...job, kind: 'export', fileId: null, fileName, options: {} });
  });
}

export async function followJob({ db }: BulkScope, id: string): Promise<Job> {
  await noteFollower(db, id);
  return found(await readJob(db, id));
}

/** Whoever runs the job sees this before its next batch. */
export function cancelJob(
  { actor, transact }: BulkScope,
  id: string,
  kind?: JobKind,
): Promise<Job> {
  return transact(async ({ db }) => {
    const job = found(await readJob(db, id));
    if (!mayFind(actor, job) || (kind && job.kind !== kind)) throw notFound('job');

    await endJob(db, id, { status: 'CANCELLED', error: null });
    return found(await readJob(db, id));
  });
}

export async function deleteExportFile(scope: BulkScope, id: string): Promise<Job> {
  const { fileId } = await cancelJob(scope, id, 'export');

  return scope.transact(async ({ db }) => {
    if (fileId) await deleteUnusedFile(db, fileId);
    return found(await readJob(db, id));
  });
}

async function enqueue(
  { db, jobs }: UnitOfWork,
  actor: Actor,
  { id = newId(), isFollowed = false, ...job }: Start & Omit<NewJob, keyof Start | 'keyId'>,
): Promise<Job> {
  if (!isFollowed && (await lockRoom(db)).openJobs >= MAX_OPEN_JOBS) {
    const message = `${MAX_OPEN_JOBS} imports and exports have yet to end. Cancel one, or wait.`;
    throw refusal('TOO_MANY_JOBS', message);
  }

  const isNew = await addJob(db, { ...job, id, isFollowed, keyId: keyIdOf(actor) });
  if (isNew) jobs.schedule(RunJob.of({ jobId: id }));
  return found(await readJob(db, id));
}

function found(job: Job | undefined): Job {
  if (!job) throw notFound('job');
  return job;
}
