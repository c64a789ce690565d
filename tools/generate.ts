// What this repository generates besides what `seamline generate` does. It takes --check as well.
import { readFile } from 'node:fs/promises';
import { commerceModules } from '#app/modules.ts';
import { generateProject } from '#app/cli/generate.ts';
import { GeneratedFiles } from '#ops/generate/generated-files.ts';
import { withDiagram } from '#ops/inspect/report/diagram.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { SETTINGS_PAGE, withSettingsTable } from './settings-table.ts';

const PAGE_WITH_DIAGRAM = 'docs/reference/inspect.md';

const options = { check: process.argv.includes('--check') };
const files = new GeneratedFiles(process.cwd(), options);

try {
  await generateProject(options);

  const page = await readFile(PAGE_WITH_DIAGRAM, 'utf8');
  await files.keep(PAGE_WITH_DIAGRAM, withDiagram(page, commerceModules));

  const settings = await readFile(SETTINGS_PAGE, 'utf8');
  await files.keep(SETTINGS_PAGE, await withSettingsTable(settings, process.cwd()));

  files.requireCurrent();
} catch (error) {
  if (!(error instanceof OperatorError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
