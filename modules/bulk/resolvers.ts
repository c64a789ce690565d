import { id, payload, withInput } from 'seamline';
import { z } from 'zod';
import {
  cancelJob,
  deleteExportFile,
  startExport,
  startExportInput,
  startImport,
  startImportInput,
} from './features/manage-jobs.ts';
import {
  createFile,
  createFileInput,
  deleteFile,
  uploadPart,
  uploadPartInput,
} from './features/upload-file.ts';
import {
  exportPartArguments,
  jobsArguments,
  listJobs,
  listSkippedRows,
  skippedRowsArguments,
  viewExportPart,
  viewJob,
} from './features/view-jobs.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { BulkScope } from './scope.ts';

const byId = z.object({ id });

export const resolvers: Resolvers<BulkScope> = {
  Query: {
    importJob: (_root, args, scope) =>
      withInput(byId, args, ({ id }) => viewJob(scope, id, 'import')),
    importJobs: (_root, args, scope) =>
      withInput(jobsArguments, args, (page) => listJobs(scope, 'import', page)),
    exportJob: (_root, args, scope) =>
      withInput(byId, args, ({ id }) => viewJob(scope, id, 'export')),
    exportJobs: (_root, args, scope) =>
      withInput(jobsArguments, args, (page) => listJobs(scope, 'export', page)),
    exportPart: (_root, args, scope) =>
      withInput(exportPartArguments, args, (part) => viewExportPart(scope, part)),
  },
  Mutation: {
    createImportFile: (_root, { input }, scope) =>
      payload(
        'file',
        withInput(createFileInput, input, (file) => createFile(scope, file)),
      ),
    uploadImportPart: (_root, { input }, scope) =>
      payload(
        'file',
        withInput(uploadPartInput, input, (part) => uploadPart(scope, part)),
      ),
    deleteImportFile: (_root, { input }, scope) =>
      payload(
        'deletedId',
        withInput(byId, input, ({ id }) => deleteFile(scope, id)),
      ),
    startImport: (_root, { input }, scope) =>
      payload(
        'job',
        withInput(startImportInput, input, (job) => startImport(scope, job)),
      ),
    cancelImport: (_root, { input }, scope) =>
      payload(
        'job',
        withInput(byId, input, ({ id }) => cancelJob(scope, id, 'import')),
      ),
    startExport: (_root, { input }, scope) =>
      payload(
        'job',
        withInput(startExportInput, input, (job) => startExport(scope, job)),
      ),
    cancelExport: (_root, { input }, scope) =>
      payload(
        'job',
        withInput(byId, input, ({ id }) => cancelJob(scope, id, 'export')),
      ),
    deleteExportFile: (_root, { input }, scope) =>
      payload(
        'job',
        withInput(byId, input, ({ id }) => deleteExportFile(scope, id)),
      ),
  },
  ImportJob: {
    dryRun: ({ options }) => options.dryRun ?? false,
    skippedRows: (job, args, scope) =>
      withInput(skippedRowsArguments, args, (page) => listSkippedRows(scope, job.id, page)),
  },
};
