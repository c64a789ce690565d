import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import { Presets, SingleBar } from 'cli-progress';
import {
  type BulkJob,
  type ImportOptions,
  MAX_PART_BYTES,
  type SkippedRow,
} from 'seamline/modules/bulk';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { newId } from '#platform/kernel/ids.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { CommandJob } from './bulk-job.ts';
import { openCommandRuntime } from './command-runtime.ts';

/** `seamline import`. It ends with status 1 if a product was skipped for a fault in the file. */
export async function runImport(
  environment: Environment,
  path: string,
  options: ImportOptions,
): Promise<void> {
  // An import keeps little and discards much. Left alone, V8 lets the heap grow fourfold between sweeps.
  setFlagsFromString('--heap-growing-percent=40');

  const file = await stat(path).catch((cause: unknown) => Promise.reject(unreadable(path, cause)));
  if (!file.isFile()) throw new OperatorError(`${path} is not a file on disk.`);

  await using runtime = await openCommandRuntime(environment);
  await using command = new CommandJob(runtime);
  const fileId = await upload(command, path, file.size);

  // The bar is drawn on standard error, and only when that is a terminal.
  const format = '{bar} {percentage}%  {value} of {total} rows';
  const bar = new SingleBar({ format, linewrap: true }, Presets.shades_classic);

  function draw({ rowsDone, rowsTotal }: BulkJob): void {
    if (bar.isActive) bar.update(rowsDone);
    else if (rowsTotal !== null) bar.start(rowsTotal, rowsDone);
  }

  const start = (): Promise<unknown> =>
    command.bulk.startImport({ id: command.id, fileId, options });
  const job = await command.run(start, draw).finally(() => bar.stop());

  await printReport(command, job, options);
  if (job.counts.faults > 0) process.exitCode = 1;
}

async function upload(command: CommandJob, name: string, size: number): Promise<string> {
  const fileId = (command.fileId = newId());
  await command.bulk.createFile({ id: fileId, name, size });

  let index = 0;
  for await (const part of partsOf(name)) {
    command.signal.throwIfAborted();
    await command.bulk.uploadPart({ fileId, index: index++, base64: part });
  }
  return fileId;
}

async function* partsOf(path: string): AsyncGenerator<string> {
  try {
    for await (const part of createReadStream(path, { highWaterMark: MAX_PART_BYTES })) {
      yield (part as Buffer).toString('base64');
    }
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

function unreadable(path: string, cause: unknown): OperatorError {
  return new OperatorError(`Cannot read ${path}: ${messageOf(cause)}`, { cause });
}

async function printReport(
  command: CommandJob,
  { summary, counts, notes, changes }: BulkJob,
  { dryRun }: ImportOptions,
): Promise<void> {
  console.log(summary);

  if (counts.skipped > 0) console.log('\nSkipped:');
  for (let afterRow: number | undefined = 0; afterRow !== undefined;) {
    const pages: (SkippedRow[] | null)[] = await command.bulk.skippedRows([
      { jobId: command.id, afterRow },
    ]);
    const rows = pages[0] ?? [];
    for (const { reason } of rows) console.log(`  ${reason}`);
    afterRow = rows.at(-1)?.row;
  }

  printSection('Notes', notes);
  if (!dryRun) return;

  const unlisted = counts.created + counts.updated - changes.length;
  printSection('Changes', unlisted > 0 ? [...changes, `and ${unlisted} more`] : changes);
  console.log('\nThis was a dry run. Nothing was written.');
}

function printSection(title: string, lines: readonly string[]): void {
  if (lines.length > 0) console.log([`\n${title}:`, ...lines].join('\n  '));
}
