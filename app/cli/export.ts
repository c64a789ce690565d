import { open, rename, rm, stat } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { BulkJob } from 'seamline/modules/bulk';
import { messageOf, OperatorError, propertyOf } from '#platform/kernel/errors.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { CommandJob } from './bulk-job.ts';
import { openCommandRuntime } from './command-runtime.ts';

/** `seamline export`. Without a path it writes to standard output, so it reports on standard error. */
export async function runExport(environment: Environment, path: string | undefined): Promise<void> {
  await using runtime = await openCommandRuntime(environment);
  await using command = new CommandJob(runtime);

  try {
    const { summary } = await (path === undefined
      ? exportTo(command, process.stdout)
      : exportToFile(command, path));
    console.error(summary);
  } catch (cause) {
    // A reader such as `head` closes the pipe once it has seen enough.
    if (propertyOf(cause, 'code') === 'EPIPE') return;
    if (propertyOf(cause, 'code') === 'ABORT_ERR') command.signal.throwIfAborted();
    if (propertyOf(cause, 'syscall') === undefined) throw cause;
    throw new OperatorError(`Cannot write ${path ?? 'the export'}: ${messageOf(cause)}`, { cause });
  }
}

async function exportTo(command: CommandJob, output: Writable): Promise<BulkJob> {
  const job = await command.run(() => command.bulk.startExport({ id: command.id }));

  async function* parts(): AsyncGenerator<string> {
    for (let index = 0; index < (job.partCount ?? 1); index++) {
      const [part] = await command.bulk.exportParts([{ jobId: job.id, index }]);
      if (!part) throw new OperatorError('The export was deleted as it was read. Run it again.');
      yield part;
    }
  }

  await pipeline(parts, output, { signal: command.signal });
  return job;
}

/** An earlier export is replaced only by a whole one. */
async function exportToFile(command: CommandJob, path: string): Promise<BulkJob> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return writeTo(command, path);

  const partial = `${path}.${process.pid}.partial`;
  try {
    const job = await writeTo(command, partial);
    await rename(partial, path);
    return job;
  } finally {
    await rm(partial, { force: true });
  }
}

async function writeTo(command: CommandJob, path: string): Promise<BulkJob> {
  await using file = await open(path, 'w');
  await using output = file.createWriteStream();
  return await exportTo(command, output);
}
