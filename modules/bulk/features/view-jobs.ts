import { cursor, id, type Page, pageOf, pageSize } from 'seamline';
import { z } from 'zod';
import { keyIdOf, mayFind } from '../access.ts';
import type { SkippedRow } from '../index.ts';
import type { BulkScope } from '../scope.ts';
import { readPart } from '../storage/files.ts';
import { type Job, type JobKind, readJob, readJobs, readSkippedRows } from '../storage/jobs.ts';

export const jobsArguments = z.object({ first: pageSize, after: cursor(id) });
export const skippedRowsArguments = z.object({ first: pageSize, after: cursor(z.int32()) });
export const exportPartArguments = z.object({ jobId: id, index: z.int32().min(0) });

export async function viewJob(
  { actor, db }: BulkScope,
  id: string,
  kind: JobKind,
): Promise<Job | null> {
  const job = await readJob(db, id);
  return job?.kind === kind && mayFind(actor, job) ? job : null;
}

export async function listJobs(
  { actor, db }: BulkScope,
  kind: JobKind,
  { first, after }: z.output<typeof jobsArguments>,
): Promise<Page<Job>> {
  const jobs = await readJobs(db, { kind, keyId: keyIdOf(actor), after, limit: first + 1 });
  return pageOf(jobs, first, (job) => job.id);
}

export async function listSkippedRows(
  { db }: BulkScope,
  jobId: string,
  { first, after }: z.output<typeof skippedRowsArguments>,
): Promise<Page<SkippedRow>> {
  const rows = await readSkippedRows(db, { jobId, afterRow: after ?? 0, limit: first + 1 });
  return pageOf(rows, first, ({ row }) => row);
}

export async function viewExportPart(
  scope: BulkScope,
  { jobId, index }: z.output<typeof exportPartArguments>,
): Promise<string | null> {
  const job = await viewJob(scope, jobId, 'export');
  const bytes = job && (await readPart(scope.db, job.fileId, index));
  return bytes?.toString() ?? null;
}
