import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { runSeamline } from '#tests/support/processes.ts';
import { commitAll, teamProject } from './team-project.ts';

const moduleNamed = (name) => `
  import { defineModule } from 'seamline';
  export const ${name} = defineModule({ name: '${name}', folder: new URL('./', import.meta.url) });
`;

const configOf = (commerce, ...names) => `
  ${names.map((name) => `import { ${name} } from './modules/${name}/module.ts';`).join('\n')}
  export default { commerce: ${commerce}, modules: [${names}] };
`;

let shop;
const seamline = (...args) => runSeamline(args, {}, { cwd: shop.root });

beforeAll(async () => {
  shop = await teamProject({
    'seamline.config.ts': configOf(false, 'notes', 'quiet'),
    'modules/notes/module.ts': moduleNamed('notes'),
    'modules/notes/schema.graphql': 'type Query { title: String, body: String }',
    'modules/quiet/module.ts': moduleNamed('quiet'),
  });
});
afterAll(() => shop[Symbol.asyncDispose]());

test("schema check says that it has no baseline, and then keeps to the project's commits", async () => {
  const noBaseline = { code: 0, stdout: expect.stringContaining('Run "seamline generate"') };
  expect(await seamline('schema', 'check')).toMatchObject(noBaseline);

  const first = commitAll(shop.root);
  expect(await seamline('schema', 'check')).toMatchObject(noBaseline);
  expect(await seamline('schema', 'check', '--against', first)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`There is no schema/api.graphql at ${first}`),
  });

  const { stdout: api } = await seamline('schema', 'print');
  expect(api).toContain('title: String');
  expect(api).not.toContain('Product');
  await shop.write({ 'schema/api.graphql': api });
  commitAll(shop.root);
  expect((await seamline('schema', 'check')).stdout).toContain('No breaking changes against HEAD.');

  await shop.write({ 'modules/notes/schema.graphql': 'type Query { title: String }' });
  expect(await seamline('schema', 'check')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/against HEAD:\n- API Query\.body: .*removed/),
  });
});

test('the API of a product whose modules have no query is printed too', async () => {
  await shop.write({ 'seamline.config.ts': configOf(false, 'quiet') });

  expect(await seamline('schema', 'print')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('type Query'),
  });
});

test('inspect --check fails on a violation, and says where it is and how to fix it', async () => {
  await shop.write({ 'seamline.config.ts': configOf(true, 'notes', 'quiet') });
  expect(await seamline('inspect', '--check')).toMatchObject({ code: 0, stderr: '' });

  await shop.write({
    'modules/notes/ids.ts': `import type { Id } from '#platform/kernel/ids.ts';`,
  });
  expect(await seamline('inspect', '--check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(
      'private-import: modules/notes/ids.ts imports #platform/kernel/ids.ts.\n  Fix: ',
    ),
  });
  expect(await seamline('inspect', 'quiet', '--check')).toMatchObject({ code: 0 });

  const { modules } = JSON.parse((await seamline('inspect', '--json', '--no-database')).stdout);
  const blocked = modules.filter(({ toFix }) => toFix.some((each) => each.blocksExtraction));
  expect(modules.map(({ name }) => name)).toEqual(expect.arrayContaining(['orders', 'quiet']));
  expect(blocked.map(({ name }) => name)).toEqual(['notes']);
});
