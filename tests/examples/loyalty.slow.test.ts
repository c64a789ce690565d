import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from '@jest/globals';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { copyExample, declineThroughKills } from './loyalty.ts';

const TSC = join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc');

it('the loyalty example passes its own checks and tests', async () => {
  await using example = await copyExample();
  const { cwd } = example;
  const { SEAMLINE_TEST_DATABASE_URL } = process.env;
  const seamline = (...args) => runSeamline(args, { SEAMLINE_TEST_DATABASE_URL }, { cwd });

  expect(await seamline('generate')).toMatchObject({ code: 0 });
  expect(await seamline('inspect', '--check')).toMatchObject({ code: 0 });
  expect(
    await promisify(execFile)(process.execPath, [TSC], { cwd }).catch((failed) => failed),
  ).toEqual({ stdout: '', stderr: '' });
  expect(await seamline('test')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/pass [1-9]/),
  });
}, 300_000);

it("compensates the example's step on a decline, with its module extracted and killed midway", async () => {
  expect(await declineThroughKills()).toBe('inbox');
});
