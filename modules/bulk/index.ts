import { batchRead, command, defineContract, id } from 'seamline';
import { z } from 'zod';

/** In base64 and with its document, a part fits the body of one request. */
export const MAX_PART_BYTES = 750_000;

const option = z.string().max(2000);

/** The options of `seamline import`. */
const importOptions = z.object({
  dryRun: z.boolean().optional(),
  /** Each is "column=heading". */
  map: z.array(z.string().max(4001)).max(2000).optional(),
  ignore: z.array(option).max(2000).optional(),
  format: z
    .enum(['shopify', 'woocommerce', 'magento', 'prestashop', 'vendure', 'sheet'])
    .optional(),
  source: option.optional(),
  whenUnsure: z.enum(['update', 'create']).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  currency: option.optional(),
  encoding: option.optional(),
  imageBase: option.optional(),
});

const job = z.object({
  id,
  status: z.enum(['QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED']),
  /** What an import reads, or a finished export has written. Null once it is deleted. */
  fileId: id.nullable(),
  partCount: z.int().nullable(),
  rowsDone: z.int(),
  /** Null until the whole file has been checked. */
  rowsTotal: z.int().nullable(),
  summary: z.string().nullable(),
  counts: z.object({
    created: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    unpublished: z.int(),
    skipped: z.int(),
    faults: z.int(),
    variants: z.int(),
    restocked: z.int(),
  }),
  notes: z.array(z.string()),
  changes: z.array(z.string()),
  error: z.string().nullable(),
});

const skippedRow = z.object({ row: z.int(), reason: z.string(), isFault: z.boolean() });

export type ImportOptions = z.infer<typeof importOptions>;
export type BulkJob = z.infer<typeof job>;
export type SkippedRow = z.infer<typeof skippedRow>;

/** A job that is started here lasts only while its caller asks `followJob` at least once a minute. */
export const bulkContract = defineContract('bulk', {
  createFile: command({
    version: 1,
    idempotencyKey: 'id',
    input: z.object({ id, name: z.string().min(1).max(4096), size: z.int().min(0) }),
    output: z.object({}),
  }),

  /** Parts are numbered from 0, and are sent in order. */
  uploadPart: command({
    version: 1,
    idempotencyKey: 'index',
    input: z.object({
      fileId: id,
      index: z.int().min(0).max(9999, 'a file has at most 10,000 parts'),
      base64: z
        .string()
        .min(1)
        .max((MAX_PART_BYTES / 3) * 4, `a part holds at most ${MAX_PART_BYTES} bytes`)
        .pipe(z.base64('expected base64')),
    }),
    output: z.object({}),
  }),

  deleteFile: command({
    version: 1,
    idempotencyKey: 'id',
    input: z.object({ id }),
    output: z.object({}),
  }),

  startImport: command({
    version: 1,
    idempotencyKey: 'id',
    input: z.object({ id, fileId: id, options: importOptions }),
    output: z.object({}),
  }),

  startExport: command({
    version: 1,
    idempotencyKey: 'id',
    input: z.object({ id }),
    output: z.object({}),
  }),

  /** Says that someone still waits for the job, and answers how it stands. */
  followJob: command({ version: 1, idempotencyKey: 'id', input: z.object({ id }), output: job }),

  /** The batch that is under way is finished. A job that has ended stays as it is. */
  cancelJob: command({ version: 1, idempotencyKey: 'id', input: z.object({ id }), output: job }),

  /** The next skipped rows of an import, in the order of its file. Past the last the list is empty. */
  skippedRows: batchRead({
    version: 1,
    key: z.object({ jobId: id, afterRow: z.int32() }),
    value: z.array(skippedRow),
  }),

  /** Whole rows of the CSV that an export has written. */
  exportParts: batchRead({
    version: 1,
    key: z.object({ jobId: id, index: z.int32().min(0) }),
    value: z.string(),
  }),
});

export type BulkErrorCode =
  | 'FILE_INCOMPLETE'
  | 'FILE_IN_USE'
  | 'FILE_TOO_LARGE'
  | 'NOT_FOUND'
  | 'STORAGE_FULL'
  | 'TOO_MANY_JOBS'
  | 'WRONG_PART';
