import { HOUR_MS, leasedListener, on, recurringJob } from 'seamline';
import { exportCatalog } from './features/export-catalog.ts';
import { importFile } from './features/import-file.ts';
import { RunJob, runJob } from './features/run-job.ts';
import type { BulkScope } from './scope.ts';
import { pruneFiles } from './storage/files.ts';
import { pruneJobs } from './storage/jobs.ts';

const WORK = { import: importFile, export: exportCatalog };

export const listeners = [
  leasedListener<BulkScope>(
    'run-job',
    [
      on(RunJob, (scope, { jobId }, delivery) =>
        scope.services.turns.execute(() => runJob(scope, jobId, delivery, WORK)),
      ),
    ],
    { attempts: 4 },
  ),
  recurringJob<BulkScope>('prune-files-and-jobs', HOUR_MS, async ({ db }) => {
    await pruneJobs(db);
    await pruneFiles(db);
  }),
];
