import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { PACKAGE, PACKAGE_ROOT } from '#platform/project/package.ts';
import { clientOf } from '#tests/support/clients.ts';
import { useImage } from './image.ts';
import { runIn, useInstalledProject } from './installed-project.ts';
import { buildsItsOwnShop } from './own-shop.ts';

const TARBALL = `seamline-${PACKAGE.version}.tgz`;

const project = useInstalledProject(async (folder) => {
  await runIn(PACKAGE_ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder);
  return join(folder, TARBALL);
});

describe('a project from a packed file', () => {
  it('holds the tarball that made it', () => {
    expect(JSON.parse(project.read('package.json')).dependencies.seamline).toBe(`file:${TARBALL}`);
  });

  buildsItsOwnShop(project);
});

describe("a project's image", () => {
  const built = useImage(() => project.root);

  it('serves its module and its custom field, and holds no tools or data', async () => {
    const server = await built.serve(built.image.command);

    const query = '{ products { nodes { customFields { material } reviews { text } } } }';
    expect(await clientOf(server.url).query(query)).toEqual({ products: { nodes: [] } });
    expect(await server.checkHealth()).toBe(0);

    const unwanted = ['.git', '.seamline', 'tests', 'node_modules/@graphql-codegen/cli'];
    expect(unwanted.filter((path) => existsSync(join(built.image.cwd, path)))).toEqual([]);
  });
});
