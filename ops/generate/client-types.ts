import { existsSync, globSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Codegen from '@graphql-codegen/cli';
import { parse } from 'yaml';
import { z } from 'zod';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';

const CODEGEN_FILE = 'codegen.yml';
const CODEGEN = '@graphql-codegen/cli';

/** A config all of whose outputs are made from documents, and which can do without any. */
const forDocuments = z.object({
  ignoreNoDocuments: z.literal(true),
  generates: z.record(z.string(), z.object({ documents: z.string().or(z.array(z.string())) })),
});

/** What the project's codegen.yml makes, by path. Codegen reads its paths from the working folder. */
export async function clientTypesIn(root: string): Promise<Map<string, string>> {
  const file = join(root, CODEGEN_FILE);

  try {
    if (!existsSync(file) || awaitsDocuments(file, root)) return new Map();

    const { executeCodegen, loadContext } = codegenOf(file);
    const context = await loadContext(file);
    context.updateConfig({ silent: true });
    const { result, error } = await executeCodegen(context);
    if (error) throw error;

    return new Map(result.map(({ filename, content }) => [filename, content]));
  } catch (cause) {
    const problem = messageOf(cause).replace(/^\s+at .*node_modules.*\n?/gm, '');
    throw new OperatorError(`${CODEGEN_FILE}: ${problem}`, { cause });
  }
}

/** Codegen takes seconds to load, which a project with no client yet is spared. */
function awaitsDocuments(file: string, root: string): boolean {
  const { data } = forDocuments.safeParse(parse(readFileSync(file, 'utf8')));
  const patterns = Object.values(data?.generates ?? {}).flatMap(({ documents }) => documents);
  return data !== undefined && globSync(patterns, { cwd: root }).length === 0;
}

/** The project's own copy, which finds the project's plugins. A server has no need of one. */
function codegenOf(file: string): typeof Codegen {
  const require = createRequire(file);
  try {
    require.resolve(CODEGEN);
  } catch (cause) {
    throw new Error(`It needs ${CODEGEN}. Run "npm install --save-dev ${CODEGEN}".`, { cause });
  }
  return require(CODEGEN) as typeof Codegen;
}
