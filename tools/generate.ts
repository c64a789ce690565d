// Writes the generated files that are checked in. With --check, it fails if any is out of date.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, relative } from 'node:path';
import { executeCodegen, loadContext } from '@graphql-codegen/cli';
import { loadProject } from '#app/project.ts';
import { withDiagram } from '#ops/inspect/report/diagram.ts';
import { schemaFiles } from '#ops/schema/schema-files.ts';

const PAGE_WITH_DIAGRAM = 'docs/reference/inspect.md';

const { modules } = await loadProject();
const checkOnly = process.argv.includes('--check');

for (const [name, content] of schemaFiles(modules)) await keepCurrent(`schema/${name}`, content);

const page = await readFile(PAGE_WITH_DIAGRAM, 'utf8');
await keepCurrent(PAGE_WITH_DIAGRAM, withDiagram(page, modules));

const codegen = await loadContext('codegen.yml');
codegen.updateConfig({ silent: true });
const { result, error } = await executeCodegen(codegen);
if (error) throw error;

for (const { filename, content } of result) await keepCurrent(filename, content);

async function keepCurrent(path: string, content: string): Promise<void> {
  if ((await readFile(path, 'utf8').catch(() => undefined)) === content) return;

  if (checkOnly) {
    console.error(`${relative('.', path)} is out of date. Run "npm run generate".`);
    process.exitCode = 1;
  } else {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content);
  }
}
