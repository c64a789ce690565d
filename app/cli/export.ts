import { open, rename, rm, stat } from 'node:fs/promises';
import { exportCatalog, type Exported } from '#ops/export/export-catalog.ts';
import { messageOf, OperatorError, propertyOf } from '#platform/kernel/errors.ts';
import { counted } from '#platform/kernel/plural.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { openCommandRuntime } from './command-runtime.ts';

/** `seamline export`. Without a path it writes to standard output, so it reports on standard error. */
export async function runExport(environment: Environment, path: string | undefined): Promise<void> {
  await using runtime = await openCommandRuntime(environment);

  try {
    const { products, variants } = await (path === undefined
      ? exportCatalog(runtime, process.stdout)
      : exportToFile(runtime, path));
    console.error(`Exported ${counted(products, 'product')} with ${counted(variants, 'variant')}.`);
  } catch (cause) {
    // A reader such as `head` closes the pipe once it has seen enough.
    if (propertyOf(cause, 'code') === 'EPIPE') return;
    if (propertyOf(cause, 'syscall') === undefined) throw cause;
    throw new OperatorError(`Cannot write ${path ?? 'the export'}: ${messageOf(cause)}`, { cause });
  }
}

/** An earlier export is replaced only by a whole one. */
async function exportToFile(runtime: Runtime, path: string): Promise<Exported> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return writeTo(runtime, path);

  const partial = `${path}.${process.pid}.partial`;
  try {
    const exported = await writeTo(runtime, partial);
    await rename(partial, path);
    return exported;
  } finally {
    await rm(partial, { force: true });
  }
}

async function writeTo(runtime: Runtime, path: string): Promise<Exported> {
  await using file = await open(path, 'w');
  return await exportCatalog(runtime, file.createWriteStream());
}
