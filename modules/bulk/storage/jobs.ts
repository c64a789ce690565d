import {
  deleteInBatches,
  empty,
  identifier,
  json,
  parseStored,
  type Queries,
  type Sql,
  sql,
} from 'seamline';
import { z } from 'zod';
import { bulkContract, type BulkJob, type ImportOptions, type SkippedRow } from '../index.ts';

const count = z.int().default(0);

/** What a job has done. An import that goes on in another process starts from it. */
const storedProgress = z.object({
  rowsTotal: z.int().nullable().default(null),
  summary: z.string().nullable().default(null),
  counts: z
    .object({
      created: count,
      updated: count,
      unchanged: count,
      unpublished: count,
      skipped: count,
      faults: count,
      variants: count,
      restocked: count,
    })
    .prefault({}),
  notes: z.array(z.string()).default([]),
  changes: z.array(z.string()).default([]),
  remarks: z.array(z.object({ remark: z.string(), firstRow: z.int(), times: z.int() })).default([]),
});

const storedColumns = z.array(
  z.object({ heading: z.string(), field: z.string().nullable(), examples: z.array(z.string()) }),
);

const storedOptions = bulkContract.operations.startImport.input.shape.options;

export type JobKind = 'import' | 'export';

export type Progress = Partial<z.output<typeof storedProgress>> & { rowsDone: number };

export interface Job extends BulkJob, z.output<typeof storedProgress> {
  readonly kind: JobKind;
  readonly fileName: string;
  readonly options: ImportOptions;
  readonly keyId: string | null;
  readonly columns: z.output<typeof storedColumns>;
  /** Whether it lasts only while its caller follows it. */
  readonly isFollowed: boolean;
  /** The runs since its last progress that have not been seen to end, the one under way included. */
  readonly crashes: number;
  readonly createdAt: Date;
  readonly finishedAt: Date | null;
}

export type NewJob = Pick<
  Job,
  'id' | 'kind' | 'fileId' | 'fileName' | 'options' | 'keyId' | 'isFollowed'
>;

type Ending =
  | { status: 'SUCCEEDED'; progress: Progress; fileId: string | null }
  | { status: 'FAILED' | 'CANCELLED'; error: string | null };

const COLUMNS = sql`
  id, kind, status, file_id, file_name, options, key_id, columns, rows_done, progress, error, crashes,
  followed_at is not null as is_followed, created_at, finished_at,
  (select part_count from bulk.files where id = file_id) as part_count
`;

/** Returns false if it is there already. */
export async function addJob(db: Queries, job: NewJob): Promise<boolean> {
  const added = await db.run(sql`
    insert into bulk.jobs (id, kind, file_id, file_name, options, key_id, followed_at)
    values (${job.id}, ${job.kind}, ${job.fileId}, ${job.fileName}, ${json(job.options)}, ${job.keyId},
            case when ${job.isFollowed} then now() end)
    on conflict do nothing
  `);
  return added === 1;
}

export async function readJob(db: Queries, id: string): Promise<Job | undefined> {
  return (await jobsOf(db, sql`select ${COLUMNS} from bulk.jobs where id = ${id}`))[0];
}

export function readJobs(
  db: Queries,
  {
    kind,
    keyId,
    after,
    limit,
  }: Pick<Job, 'kind' | 'keyId'> & { after: string | null; limit: number },
): Promise<Job[]> {
  return jobsOf(
    db,
    sql`
      select ${COLUMNS} from bulk.jobs
      where kind = ${kind}
        ${keyId === null ? empty : sql`and key_id = ${keyId}`}
        ${after === null ? empty : sql`and id < ${after}`}
      order by id desc
      limit ${limit}
    `,
  );
}

export async function noteFollower(db: Queries, id: string): Promise<void> {
  await db.run(sql`
    update bulk.jobs set followed_at = now()
    where id = ${id} and followed_at < now() - interval '5 seconds' and finished_at is null
  `);
}

/** Undefined if it has ended. */
export async function beginRun(db: Queries, id: string): Promise<Job | undefined> {
  const [job] = await jobsOf(
    db,
    sql`
      update bulk.jobs set status = 'RUNNING', crashes = crashes + 1
      where id = ${id} and finished_at is null
      returning ${COLUMNS}
    `,
  );
  return job;
}

export async function noteRunEnded(db: Queries, id: string): Promise<void> {
  await db.run(sql`update bulk.jobs set crashes = 0 where id = ${id}`);
}

/** Undefined if it has ended. */
export function readOpenJob(
  db: Queries,
  id: string,
): Promise<{ isAbandoned: boolean } | undefined> {
  return db.first(sql`
    select coalesce(followed_at < now() - interval '1 minute', false) as is_abandoned
    from bulk.jobs where id = ${id} and finished_at is null
  `);
}

export async function saveColumns(db: Queries, id: string, columns: Job['columns']): Promise<void> {
  await db.run(sql`update bulk.jobs set columns = ${json(columns)} where id = ${id}`);
}

/**
 * A cancelled job takes it too, since its last batch has been written. Progress never goes back,
 * though a process that has stalled past its lease may be running the job beside another.
 */
export async function saveProgress(
  db: Queries,
  id: string,
  { rowsDone, ...progress }: Progress,
  skipped: readonly SkippedRow[],
): Promise<void> {
  const saved = await db.run(sql`
    update bulk.jobs
    set rows_done = ${rowsDone}, progress = ${json(progress)},
        crashes = case when rows_done < ${rowsDone} then 1 else crashes end
    where id = ${id} and status in ('RUNNING', 'CANCELLED')
      and (rows_done < ${rowsDone} or rows_done = 0)
  `);
  if (saved === 0 || skipped.length === 0) return;

  await db.run(sql`
    insert into bulk.skipped_rows (job_id, row_number, reason, is_fault)
    select ${id}, "row", reason, "isFault"
    from jsonb_to_recordset(${json(skipped)}) as skipped ("row" integer, reason text, "isFault" boolean)
    on conflict do nothing
  `);
}

/** A job ends once. */
export async function endJob(db: Queries, id: string, ending: Ending): Promise<void> {
  await db.run(sql`
    update bulk.jobs set status = ${ending.status}, finished_at = now(), ${outcomeOf(ending)}
    where id = ${id} and finished_at is null
  `);
}

export function readSkippedRows(
  db: Queries,
  { jobId, afterRow, limit }: { jobId: string; afterRow: number; limit: number },
): Promise<SkippedRow[]> {
  return db.rows(sql`
    select row_number as "row", reason, is_fault from bulk.skipped_rows
    where job_id = ${jobId} and row_number > ${afterRow}
    order by row_number
    limit ${limit}
  `);
}

export function pruneJobs(db: Queries): Promise<void> {
  const isOld = sql`finished_at < now() - interval '30 days'`;
  return deleteInBatches(db, identifier('bulk', 'jobs'), isOld);
}

function outcomeOf(ending: Ending): Sql {
  if (ending.status !== 'SUCCEEDED') return sql`error = ${ending.error}`;

  const { rowsDone, ...progress } = ending.progress;
  return sql`rows_done = ${rowsDone}, progress = ${json(progress)}, file_id = ${ending.fileId}`;
}

async function jobsOf(db: Queries, statement: Sql): Promise<Job[]> {
  const rows = await db.rows<Job & { progress: unknown }>(statement);
  return rows.map(({ progress, ...job }) => ({
    ...job,
    ...parseStored(storedProgress, progress, 'jobs.progress'),
    options: parseStored(storedOptions, job.options, 'jobs.options'),
    columns: parseStored(storedColumns, job.columns, 'jobs.columns'),
  }));
}
