import { defineJob, type Delivery, id, OperatorError, Refusal, Unavailable, z } from 'seamline';
import type { SkippedRow } from '../index.ts';
import type { BulkScope } from '../scope.ts';
import {
  beginRun,
  endJob,
  type Job,
  type JobKind,
  noteRunEnded,
  type Progress,
  readOpenJob,
  saveProgress,
} from '../storage/jobs.ts';

/** A file that takes a process down must not do so for ever. */
const MAX_CRASHES = 5;

export const RunJob = defineJob('bulk.RunJob', {
  version: 1,
  key: 'jobId',
  data: z.object({ jobId: id }),
});

/** One go at a job. After a crash, an outage or a shutdown there is another, maybe elsewhere. */
export interface Run {
  readonly job: Job;
  /** Throws if the job has been cancelled, or this process is stopping. */
  readonly checkWanted: () => Promise<void>;
  readonly save: (progress: Progress, skipped?: readonly SkippedRow[]) => Promise<void>;
}

export interface Result {
  readonly progress: Progress;
  readonly fileId: string | null;
}

type Work = Record<JobKind, (scope: BulkScope, run: Run) => Promise<Result>>;

class JobHasEnded extends Error {}

/** The inbox renews the message's lease for as long as this takes. */
export async function runJob(
  scope: BulkScope,
  jobId: string,
  { signal, isLastAttempt }: Delivery,
  work: Work,
): Promise<void> {
  const { db } = scope;
  signal.throwIfAborted();
  const job = await beginRun(db, jobId);
  if (!job) return;

  try {
    if (job.crashes > MAX_CRASHES) {
      throw new OperatorError(
        `${MAX_CRASHES} processes in turn have ended while running it. Split the file, or give them more memory.`,
      );
    }
    const run = runOf(scope, job, signal);
    await run.checkWanted();
    await endJob(db, jobId, { status: 'SUCCEEDED', ...(await work[job.kind](scope, run)) });
  } catch (error) {
    if (error instanceof JobHasEnded) return;

    // Whoever follows a job is told of a failure at once. Any other job waits, or is tried again.
    const isFinal = error instanceof OperatorError || error instanceof Refusal;
    const mayPass = error instanceof Unavailable || (!isFinal && !isLastAttempt);
    if (signal.aborted || (mayPass && !job.isFollowed)) {
      await noteRunEnded(db, jobId);
      signal.throwIfAborted();
      throw error;
    }
    await endJob(db, jobId, { status: 'FAILED', error: explained(scope, error) });
  }
}

function runOf({ db, transact }: BulkScope, job: Job, signal: AbortSignal): Run {
  async function checkWanted(): Promise<void> {
    const open = await readOpenJob(db, job.id);
    if (open && !open.isAbandoned) return signal.throwIfAborted();

    const error = 'The command that started it has not been heard from for a minute.';
    if (open) await endJob(db, job.id, { status: 'CANCELLED', error });
    throw new JobHasEnded();
  }

  return {
    job,
    checkWanted,
    // A transaction also makes the scope forget what it has read, which keeps memory bounded.
    save: (progress, skipped = []) =>
      transact(({ db }) => saveProgress(db, job.id, progress, skipped)),
  };
}

function explained({ log, correlationId }: BulkScope, err: unknown): string {
  if (err instanceof OperatorError || err instanceof Refusal || err instanceof Unavailable) {
    return err.message.replaceAll('\0', ' ');
  }
  log.error({ err }, 'An import or export has failed');
  return `A fault of the store stopped it. The log has the cause, under ${correlationId}.`;
}
