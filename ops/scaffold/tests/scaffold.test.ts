import { existsSync, mkdirSync, mkdtempDisposableSync, readdirSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import ts from 'typescript';
import { PACKAGE } from '#platform/project/package.ts';
import { importOf, withModule } from '../config-source.ts';
import { dependencyOn, dependencyOnCopy } from '../dependency.ts';
import { namesFor } from '../names.ts';
import { newProject } from '../new-project.ts';
import { writeFiles } from '../template.ts';

describe("a module's name", () => {
  test.each([
    ['reviews', 'Review'],
    ['warranties', 'Warranty'],
    ['boxes', 'Box'],
    ['loyalty', 'Loyalty'],
    ['status', 'Status'],
  ])('such as %s gives the type %s', (name, type) => {
    expect(namesFor(name).Thing).toBe(type);
  });

  test.each([
    ['Reviews', 'expected 3 to 24 lower-case letters'],
    ['user', 'it is a reserved word'],
    ['platform', 'it is a reserved word'],
  ])('such as %s is refused', (name, reason) => {
    expect(() => namesFor(name)).toThrow(`A module cannot be named "${name}": ${reason}`);
  });
});

describe('listing a module in a config', () => {
  const IMPORT = importOf('reviews');

  test.each([
    ['export default defineConfig({});', 'export default defineConfig({ modules: [reviews] });'],
    [
      'export default { commerce: false }',
      'export default { commerce: false, modules: [reviews] }',
    ],
    [
      'export default {\n\tmodules: [\n\t\ta, // first\n\t],\n} satisfies Config;',
      'export default {\n\tmodules: [\n\t\ta, // first\n\t\treviews,\n\t],\n} satisfies Config;',
    ],
    [
      'const modules = [a] as const; const all = { ...base, modules }; export default all;',
      'const modules = [a, reviews] as const; const all = { ...base, modules }; export default all;',
    ],
    [
      '/* modules: [] */ export default { mail: { modules: [] }, "modules": [] };',
      'export default { mail: { modules: [] }, "modules": [reviews] };',
    ],
  ])('keeps the form of %j', (before, after) => {
    expect(withModule(before, 'reviews')).toContain(`${IMPORT}\n\n${after}`);
  });

  test.each([
    'export const config = {};',
    'export default makeConfig({ modules: [] });',
    'export default { modules: all.filter(isWanted) };',
    'export default { modules: [], ...base };',
    'export default { ...base };',
    'const a = b, b = a; export default a;',
    "import { reviews } from 'other'; export default {};",
  ])('is not tried in %j', (source) => {
    expect(withModule(source, 'reviews')).toBeUndefined();
  });

  test('adds to the end of the list, however it is laid out', () => {
    const gap = fc.constantFrom('', ' ', '\n  ', '\r\n\t', ' // ], a\n', ' /* , */ ');
    const config = fc
      .tuple(
        fc.subarray(['1', '2', '3']),
        fc.boolean(),
        fc.boolean(),
        fc.array(gap, { minLength: 20 }),
      )
      .map(([items, hasKey, hasComma, gaps]) => {
        const list = (all) =>
          all
            .flatMap((each) => [',', each])
            .slice(1)
            .concat(hasComma && all.length ? [','] : []);
        const keys = ['commerce: false', ...(hasKey ? [['modules: [', ...list(items), ']']] : [])];
        const tokens = ["import 'a';", 'export default {', ...list(keys).flat(), '}'];
        const source = tokens.map((token, index) => token + gaps[index]).join('');
        return { source, listed: hasKey ? items.map(Number) : [] };
      });

    const property = fc.property(config, ({ source, listed }) => {
      const compiled = ts.transpile(withModule(source, 'reviews'), { module: 'commonjs' });
      const exported = {};
      new Function('exports', 'require', compiled)(exported, () => ({ reviews: 'new' }));

      expect(exported.default).toEqual({ commerce: false, modules: [...listed, 'new'] });
    });
    return fc.assert(property, { seed: 11 });
  });
});

describe('a new project', () => {
  let temporary, folder, shop;

  beforeEach(() => {
    temporary = mkdtempDisposableSync(join(realpathSync(tmpdir()), 'seamline-scaffold-'));
    folder = temporary.path;
    mkdirSync((shop = join(folder, 'shop')));
  });
  afterEach(() => temporary.remove());

  const write = (files) => writeFiles(folder, new Map(Object.entries(files)));

  async function installedFrom(resolved) {
    await write({
      'node_modules/seamline/package.json': `{ "name": "seamline", "version": "${PACKAGE.version}" }`,
      'node_modules/.package-lock.json': JSON.stringify({
        packages: { 'node_modules/seamline': { resolved } },
      }),
    });
    return join(folder, 'node_modules/seamline/');
  }

  test.each(['git+https://example.com/seamline.git#v1', 'git@example.com:a/b.git', 'team/fork#v1'])(
    'depends on %s as it was given',
    (spec) => expect(dependencyOn(spec, shop)).toBe(spec),
  );

  test('finds a path from where it was typed', async () => {
    await write({ 'a b.tgz': '', 'package.json': '{}' });
    const typed = relative('.', join(folder, 'a b.tgz'));

    expect(dependencyOn(typed, shop)).toBe(`file:${folder}/a b.tgz`);
    expect(dependencyOn(`file:${typed}`, shop)).toBe(`file:${folder}/a b.tgz`);
    expect(dependencyOn(folder, shop)).toBe('file:..');
  });

  test('depends on the commit that its Seamline came from', async () => {
    const url = 'git+ssh://git@example.com/seamline.git#0123abc';

    expect(await dependencyOnCopy(await installedFrom(url), shop)).toBe(url);
  });

  test.each(['file:kept.tgz', 'file:deleted.tgz', undefined])(
    'gets a tarball of a Seamline that came from %s',
    async (origin) => {
      await write({ 'kept.tgz': '' });
      const tarball = `seamline-${PACKAGE.version}.tgz`;

      expect(await dependencyOnCopy(await installedFrom(origin), shop)).toBe(`file:${tarball}`);
      expect(readdirSync(shop)).toEqual([tarball]);
    },
  );

  test.each(['0.1.0', 'latest', 'seamline@1', 'dist/missing.tgz'])(
    'is not made with the package %j',
    async (spec) => {
      const root = join(folder, 'new/shop');

      await expect(newProject({ root, modules: [] }, spec)).rejects.toThrow('no package at');
      expect(existsSync(join(folder, 'new'))).toBe(false);
    },
  );

  test.each(['shop', 'shop/.notes'])('is not made over %s, which holds something', async (path) => {
    await write({ 'shop/.notes': 'Mine.' });

    const making = newProject({ root: join(folder, path), modules: [] });

    await expect(making).rejects.toThrow('is not an empty folder');
    expect(readdirSync(shop)).toEqual(['.notes']);
  });
});
