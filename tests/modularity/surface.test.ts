import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkSurface, REPORT } from '../../tools/surface/check.ts';
import { commitAll, teamProject } from './team-project.ts';

const SDK = `
  interface Options { name: string; retry?: { attempts: number } }
  export function defineShelf(options: Options): Shelf { return new Shelf(); }
  export class Shelf { size = 1; private secret = 2; }
  export const LIMIT = 5;
`;

/** A package with its report written and committed. */
async function packageWithReport() {
  const project = await teamProject({
    'package.json': JSON.stringify({
      name: 'library',
      exports: { '.': './sdk.ts', './modules/*': './modules/*/index.ts' },
    }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, lib: ['es5'], types: [] } }),
    'sdk.ts': SDK,
    'modules/books/index.ts': `export type BookErrorCode = 'TORN' | 'LOST';`,
  });
  expect(checkSurface(project.root, { write: true })).toEqual([]);

  return {
    ...project,
    commit: commitAll(project.root),
    check: (options) => checkSurface(project.root, options).join('\n'),
    change: (from, to) => project.write({ 'sdk.ts': SDK.replaceAll(from, to) }),
    report: () => readFile(join(project.root, REPORT), 'utf8'),
  };
}

test('the report lists names, signatures and members, and must be kept up to date', async () => {
  await using library = await packageWithReport();

  expect((await library.report()).split('\n').slice(3)).toEqual([
    '[library]',
    'LIMIT: 5',
    'Shelf: new () => Shelf',
    'type Shelf: Shelf',
    'type Shelf.size: number',
    'defineShelf: (options: Options) => Shelf',
    'defineShelf(0).name: string',
    'defineShelf(0).retry?: {…}',
    'defineShelf(0).retry.attempts: number',
    '',
    '[library/modules/books]',
    'type BookErrorCode: "LOST" | "TORN"',
    '',
  ]);
  expect(library.check()).toBe('');

  await library.change('size = 1;', 'size = 1; width = 2;');
  expect(library.check()).toContain('is out of date');
  expect(library.check({ write: true })).toBe('');
  expect(await library.report()).toContain('type Shelf.width: number');
});

test.each([
  ['export const LIMIT', 'const LIMIT', 'LIMIT'],
  ['size = 1;', 'private size = 1;', 'type Shelf.size'],
  ['retry?: { attempts: number }', '', 'defineShelf(0).retry'],
  ['attempts', 'tries', 'defineShelf(0).retry.attempts'],
  ['export class Shelf', 'export type { Shelf }; class Shelf', 'Shelf'],
])('changing "%s" to "%s" is a removal, which writing does not hide', async (from, to, path) => {
  await using library = await packageWithReport();
  await library.change(from, to);

  expect(library.check({ write: true })).toContain(`are gone:\n- library ${path}\nPut them back`);
});

test('an error code and an entry point cannot be removed either', async () => {
  await using library = await packageWithReport();

  await library.write({ 'modules/books/index.ts': `export type BookErrorCode = 'TORN';` });
  expect(library.check()).toContain('- library/modules/books type BookErrorCode="LOST"\n');

  await rm(join(library.root, 'modules/books'), { recursive: true });
  expect(library.check()).toContain('- library/modules/books type BookErrorCode\n');
});

test('renaming an inner type and exporting it removes nothing', async () => {
  await using library = await packageWithReport();
  await library.write({ 'sdk.ts': `export ${SDK.trim().replaceAll('Options', 'ShelfOptions')}` });

  expect(library.check({ write: true })).toBe('');
  expect(await library.report()).toContain('type ShelfOptions.name: string');
});

test('a removal is found after the report was edited to match, however many commits ago', async () => {
  await using library = await packageWithReport();
  await library.change('export const LIMIT', 'const LIMIT');
  await library.write({ [REPORT]: (await library.report()).replace('LIMIT: 5\n', '') });
  commitAll(library.root);
  await library.write({ 'README.md': 'Later' });
  commitAll(library.root);

  expect(library.check()).toContain('- library LIMIT\n');
});

test('a name can be withdrawn until a release has had it', async () => {
  await using library = await packageWithReport();
  await library.change('export const LIMIT', 'const LIMIT');

  expect(library.check({ write: true, withdraw: true })).toBe('');
  expect(await library.report()).toContain('[withdrawn before a release]\nlibrary LIMIT\n');
  expect(library.check()).toBe('');

  await mkdir(join(library.root, 'tests/upgrade/0123abc'), { recursive: true });
  expect(library.check()).toContain('Git does not have the release 0123abc');

  await mkdir(join(library.root, 'tests/upgrade', library.commit));
  expect(library.check({ write: true, withdraw: true })).toBe(
    'A release exports these, so they must stay:\n- library LIMIT',
  );
});
