import { setFlagsFromString } from 'node:v8';
import { Presets, SingleBar } from 'cli-progress';
import { type FileOptions, openCatalogFile } from '#ops/import/catalog-file.ts';
import { importCatalog, type ImportOptions } from '#ops/import/import-catalog.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { readStoreSettings } from '#platform/settings/store-settings.ts';
import { openCommandRuntime } from './command-runtime.ts';

export type CommandOptions = FileOptions & Partial<Pick<ImportOptions, 'dryRun' | 'whenUnsure'>>;

/** `seamline import`. It ends with status 1 if a product was skipped for a fault in the file. */
export async function runImport(
  environment: Environment,
  path: string,
  { dryRun = false, whenUnsure, ...options }: CommandOptions,
): Promise<void> {
  // An import keeps little and discards much. Left alone, V8 lets the heap grow fourfold between sweeps.
  setFlagsFromString('--heap-growing-percent=40');

  const file = await openCatalogFile(path, readStoreSettings(environment), options);
  await using runtime = await openCommandRuntime(environment);

  // The bar is drawn on standard error, and only when that is a terminal.
  const format = '{bar} {percentage}%  {value} of {total} rows';
  const bar = new SingleBar({ format, linewrap: true }, Presets.shades_classic);
  bar.start(file.survey.rowCount, 0);

  const onProgress = (rows: number): void => bar.update(rows);
  const report = await importCatalog(runtime, file, { dryRun, whenUnsure, onProgress }).finally(
    () => bar.stop(),
  );

  console.log(report.summary(file.survey, dryRun));
  if (report.skipped.some(({ isFault }) => isFault)) process.exitCode = 1;
}
