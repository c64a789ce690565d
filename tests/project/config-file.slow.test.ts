import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { runSeamline } from '#tests/support/processes.ts';

const CONFIG = 'seamline.config.ts';

async function startIn(files, subfolder = '.') {
  const root = await mkdtemp(join(tmpdir(), 'seamline-config-'));
  try {
    for (const [name, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
      await writeFile(join(root, name), text);
    }
    const cwd = join(root, subfolder);
    await mkdir(cwd, { recursive: true });
    return await runSeamline(['start'], { PORT: '0' }, { cwd });
  } finally {
    await rm(root, { recursive: true });
  }
}

it.each([
  [
    'a wrong key',
    { [CONFIG]: 'export default { module: [] };' },
    /^seamline.config.ts, at module: /,
  ],
  ['no export', { [CONFIG]: 'export const config = {};' }, /export default defineConfig/],
  ['a syntax error', { [CONFIG]: 'export default {\n  modules: [,\n};' }, /seamline\.config\.ts:3/],
  ['a missing file', { [CONFIG]: "import './gifts.ts';" }, /cannot be loaded.*gifts\.ts/s],
  [
    'another name',
    { 'seamline.config.js': 'export default {};' },
    /Rename it to seamline.config.ts/,
  ],
  [
    'files that import each other',
    {
      [CONFIG]: "import './a.ts';",
      'a.ts': "import { b } from './b.ts'; export const a = [b];",
      'b.ts': "import { a } from './a.ts'; export const b = [a];",
    },
    /b\.ts:1.*import each other/s,
  ],
])('a config file with %s stops the start, and says where', async (_what, files, problem) => {
  const { code, stderr } = await startIn(files);

  expect(stderr).toMatch(problem);
  expect(stderr).not.toContain('node:internal');
  expect(code).toBe(1);
});

it("refuses to make a second store in a project's subfolder", async () => {
  const { code, stderr } = await startIn({ [CONFIG]: 'export default {};' }, 'modules/reviews');

  expect(stderr).toMatch(/^Run this in \S+seamline-config-\w+, which has/);
  expect(code).toBe(1);
});
