import { defineModule } from 'seamline';
import { access } from './access.ts';
import { cancelJob, followJob, startExport, startImport } from './features/manage-jobs.ts';
import { createFile, deleteFile, uploadPart } from './features/upload-file.ts';
import { viewExportPart } from './features/view-jobs.ts';
import { bulkContract } from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { bulkServices, requires } from './scope.ts';
import { readSkippedRows } from './storage/jobs.ts';

const SKIPPED_ROWS_A_READ = 5000;

const nothing = (): Record<string, never> => ({});

export const bulk = defineModule({
  name: 'bulk',
  folder: new URL('./', import.meta.url),
  requires,
  provides: bulkContract,
  handlers: {
    createFile: (scope, input) => createFile(scope, input).then(nothing),
    uploadPart: (scope, input) => uploadPart(scope, input).then(nothing),
    deleteFile: (scope, { id }) => deleteFile(scope, id).then(nothing),
    startImport: (scope, input) => startImport(scope, { ...input, isFollowed: true }).then(nothing),
    startExport: (scope, input) => startExport(scope, { ...input, isFollowed: true }).then(nothing),
    followJob: (scope, { id }) => followJob(scope, id),
    cancelJob: (scope, { id }) => cancelJob(scope, id),
    skippedRows: ({ db }, keys) =>
      Promise.all(keys.map((key) => readSkippedRows(db, { ...key, limit: SKIPPED_ROWS_A_READ }))),
    exportParts: (scope, keys) => Promise.all(keys.map((key) => viewExportPart(scope, key))),
  },
  listeners,
  mostlyIdle: true,
  // A file can have any columns, such as costs or suppliers, besides those that are imported.
  confidential: ['file_parts', 'jobs.columns'],
  resolvers,
  access,
  services: bulkServices,
});
