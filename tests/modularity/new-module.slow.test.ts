import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { usersOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { startProcess } from '#tests/support/processes.ts';
import { copyProject } from '#tests/support/project-copy.ts';
import { testSettings } from '#tests/support/settings.ts';
import { stockVariant } from '#tests/support/shop.ts';
import { followTutorial } from './tutorial.ts';

const FOLDER = 'modules/reviews';
const CONFIG = 'seamline.config.ts';
const PRETTIER = 'node_modules/prettier/bin/prettier.cjs';
const SLOW_MS = 300_000;

let copy;
beforeAll(async () => void (copy = await copyProject()));
afterAll(() => copy?.[Symbol.asyncDispose]());

const read = (path) => readFileSync(join(copy.root, path), 'utf8');
const seamline = (args, env?) => copy.node(['bin/seamline.js', ...args], env);

async function expectSuccess(running) {
  const { code, stdout, stderr } = await running;
  if (code !== 0) throw new Error(`It ended with ${code}:\n${stdout}${stderr}`);
  return stdout + stderr;
}

/** Runs the project's checks on the new module, and returns the summary of its own tests. */
async function checkModule() {
  const compiler = { ...JSON.parse(read('tsconfig.json')), include: [FOLDER] };
  writeFileSync(join(copy.root, 'tsconfig.json'), JSON.stringify(compiler));

  for (const check of [
    [PRETTIER, '--check', FOLDER, CONFIG],
    ['node_modules/typescript/bin/tsc'],
    ['node_modules/eslint/bin/eslint.js', '--max-warnings', '0', FOLDER],
    ['bin/seamline.js', 'inspect', '--check'],
  ]) {
    await expectSuccess(copy.node(check));
  }

  const { SEAMLINE_TEST_DATABASE_URL } = process.env;
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', FOLDER];
  const output = await expectSuccess(copy.node(jest, { SEAMLINE_TEST_DATABASE_URL }));
  return /^Tests: +(.*)$/m.exec(output)[1];
}

describe('a name', () => {
  test.each([
    ['../escape', 'expected 3 to 24 lower-case letters'],
    ['orders', 'there is one already'],
    ['carts', 'the API has a type Cart already'],
    ['events', `a module's code has another use for "events"`],
  ])('such as %s is refused', async (name, reason) => {
    const { code, stderr } = await seamline(['new', 'module', name]);

    expect(code).toBe(1);
    expect(stderr).toContain(`A module cannot be named "${name}": ${reason}`);
  });

  test('that clashes with a field of Product leaves nothing behind', async () => {
    const list = read(CONFIG);

    const { code, stderr } = await seamline(['new', 'module', 'slug']);

    expect([code, stderr]).toEqual([1, expect.stringContaining('The module was not made.')]);
    expect(stderr).toContain('Product.slug');
    expect(existsSync(join(copy.root, 'modules/slug'))).toBe(false);
    expect(read(CONFIG)).toBe(list);
  });
});

describe('a new module', () => {
  beforeAll(() => expectSuccess(seamline(['new', 'module', 'reviews'])));

  test(
    'passes every check, and its own tests',
    async () => {
      expect(await checkModule()).toBe('3 passed, 3 total');
      await expectSuccess(copy.node(['tools/generate.ts', '--check']));
    },
    SLOW_MS,
  );

  test(
    'serves its field on Product in the store, and again once it is extracted',
    async () => {
      await using opened = new AsyncDisposableStack();
      const database = opened.adopt(await createDatabase(), (each) => each.drop());
      const settings = testSettings(database.url);
      const server = opened.adopt(
        await startProcess(settings, [], { root: copy.root, cwd: copy.root }),
        (each) => each.stop(),
      );

      const users = await usersOf(server.url);
      const { productId, slug } = await stockVariant(users);
      const reviews = async () =>
        (await users.guest.query(`{ product(slug: "${slug}") { reviews { text } } }`)).product
          .reviews;

      await users.staff.mutate('addReview', { productId, text: 'Before.' });
      expect(await reviews()).toEqual([{ text: 'Before.' }]);

      expect(await expectSuccess(seamline(['extract', 'reviews'], settings))).toContain(
        '100 out of 100',
      );

      await users.staff.mutate('addReview', { productId, text: 'After.' });
      expect(await reviews()).toEqual([{ text: 'After.' }, { text: 'Before.' }]);
      expect(await (await fetch(`${server.url}/metrics`)).text()).toContain(
        'module="reviews",kind="call",operation="graphql",caller="gateway"',
      );
    },
    SLOW_MS,
  );

  test(
    'becomes product reviews by following the tutorial',
    async () => {
      followTutorial(copy.root, 'docs/guides/new-module.md');
      await expectSuccess(seamline(['generate']));
      await expectSuccess(copy.node([PRETTIER, '--write', FOLDER]));

      expect(await checkModule()).toBe('4 passed, 4 total');
    },
    SLOW_MS,
  );
});
