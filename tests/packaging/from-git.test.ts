import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { PACKAGE, PACKAGE_ROOT } from '#platform/project/package.ts';
import { usersOf } from '#tests/support/clients.ts';
import { stockVariant } from '#tests/support/shop.ts';
import { INSTALL_TIMEOUT_MS, runIn, useInstalledProject } from './installed-project.ts';
import { buildsItsOwnShop } from './own-shop.ts';

const url = `git+${pathToFileURL(PACKAGE_ROOT)}`;
const project = useInstalledProject(() => url);

describe('a project from a git URL', () => {
  it('depends on the commit that made it', async () => {
    const { stdout: commit } = await runIn(PACKAGE_ROOT, 'git', 'rev-parse', 'HEAD');

    const { dependencies } = JSON.parse(project.read('package.json'));
    expect(dependencies.seamline).toBe(`${url}#${commit.trim()}`);
  });

  buildsItsOwnShop(project);
});

describe('a module from an npm package', () => {
  const INSTALLED = 'node_modules/seamline-tips';
  const FITS = `fits: '^${PACKAGE.version}'`;

  const edit = (path, from, to) => project.write(path, project.read(path).replace(from, to));

  beforeAll(async () => {
    await project.seamline('new', 'module', 'tips');
    edit('modules/tips/module.ts', "name: 'tips',", `name: 'tips', ${FITS},`);
    edit('seamline.config.ts', './modules/tips/module.ts', 'seamline-tips');

    const source = join(project.folder, 'tips');
    renameSync(join(project.root, 'modules/tips'), source);
    rmSync(join(source, 'resolvers.generated.ts'));
    const manifest = {
      name: 'seamline-tips',
      version: '1.0.0',
      type: 'module',
      exports: './module.ts',
      peerDependencies: { seamline: '*' },
      peerDependenciesMeta: { seamline: { optional: true } },
    };
    writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));

    await runIn(source, 'npm', 'pack');
    await project.run('npm', 'install', '--no-audit', join(source, 'seamline-tips-1.0.0.tgz'));
  }, INSTALL_TIMEOUT_MS);

  it('is migrated and served, and nothing is generated in it', async () => {
    await project.seamline('generate');
    expect(existsSync(join(project.root, INSTALLED, 'resolvers.generated.ts'))).toBe(false);

    await using server = await project.start();
    const { guest, staff } = await usersOf(server.url);
    const { productId, slug } = await stockVariant({ staff });
    await staff.mutate('addTip', { productId, text: 'Oil it.' });

    const { product } = await guest.query(`{ product(slug: "${slug}") { tips { text } } }`);
    expect(product.tips).toEqual([{ text: 'Oil it.' }]);
  });

  it('stops the start if it is for another release', async () => {
    edit(`${INSTALLED}/module.ts`, FITS, "fits: '^99.0.0'");

    await expect(project.seamline('start')).rejects.toThrow(
      `seamline.config.ts, at modules[1]: tips fits Seamline ^99.0.0, and this is ${PACKAGE.version}.`,
    );
  });
});
