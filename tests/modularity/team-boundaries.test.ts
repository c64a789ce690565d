import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { defineContract, defineModule } from 'seamline';
import { boundaryViolations } from '#ops/inspect/boundaries/check.ts';
import { inspect } from '#ops/inspect/inspection.ts';
import { commitAll, teamProject } from './team-project.ts';

const FILES = {
  'seamline.config.ts': `
    import 'seamline'; import 'badges/module';
    import './modules/product-reviews/module.ts'; import './src/points/provider.ts';`,
  'lib/stars.ts': `import 'seamline';`,
  'modules/product-reviews/index.ts': `import 'seamline';`,
  'modules/product-reviews/module.ts': `import 'seamline/modules/catalog'; import 'badges';`,
  'modules/product-reviews/schema.graphql': 'type Review { id: ID! }',
  'modules/product-reviews/domain/rating.ts': `import 'date-fns'; import '../../../lib/stars.ts';`,
  'modules/product-reviews/reviews.test.ts': `import 'seamline/testing'; import '../../seamline.config.ts';`,
  'src/points/provider.ts': `import 'seamline';`,
  'node_modules/badges/package.json': JSON.stringify({
    name: 'badges',
    exports: { '.': './dist/index.js', './module': './dist/module.js' },
  }),
  'node_modules/badges/dist/index.js': '',
  'node_modules/badges/dist/index.d.ts': '',
  'node_modules/badges/dist/module.js': `import 'seamline'; import './index.js';`,
};

/** `reviews` calls `catalog` and the packaged `badges`. `points` has no schema and no `index.ts`. */
async function shopWith(planted = {}) {
  const project = await teamProject({ ...FILES, ...planted });
  const moduleIn = (folder, name, needs = []) =>
    defineModule({
      name,
      folder: pathToFileURL(join(project.root, folder, '/')),
      requires: Object.fromEntries(needs.map((need) => [need, defineContract(need, {})])),
    });

  const modules = [
    moduleIn('modules/product-reviews', 'reviews', ['catalog', 'badges']),
    moduleIn('src/points', 'points'),
    moduleIn('node_modules/badges/dist', 'badges'),
  ];
  return { ...project, modules };
}

test('modules are measured wherever they are, and only those in git have a history', async () => {
  await using shop = await shopWith();
  commitAll(shop.root);
  await shop.write({ 'modules/product-reviews/schema.graphql': 'type Review { a: ID, b: ID }' });

  expect(await inspect(shop)).toMatchObject({
    toFix: [],
    modules: [
      { name: 'reviews', surface: { fields: 2, growth: 1 }, publicReferences: { sound: 2 } },
      { name: 'points', surface: { fields: 0 }, changesWith: [{ module: 'reviews' }] },
      { name: 'badges', surface: { growth: null }, changesWith: null, readiness: 100 },
    ],
  });
});

test.each([
  ['private-import', 'src/points/earn.ts', '#platform/kernel/ids.ts'],
  ['private-import', 'src/points/earn.ts', 'seamline/sdk/index.ts'],
  ['private-import', 'src/points/earn.ts', '../../node_modules/seamline/platform/kernel/ids.ts'],
  ['private-import', 'src/points/earn.ts', '../../node_modules/seamline/modules/orders/index.ts'],
  ['private-import', 'lib/stars.ts', '../node_modules/seamline/platform/kernel/ids.ts'],
  ['private-import', 'node_modules/badges/dist/award.js', 'seamline/platform/kernel/ids.ts'],
  ['test-import', 'src/points/earn.ts', 'seamline/testing'],
  ['undeclared-dependency', 'src/points/earn.ts', 'seamline/modules/orders'],
  ['forbidden-reference', 'src/points/earn.ts', 'seamline/modules/orders/module.ts'],
  [
    'forbidden-reference',
    'src/points/earn.ts',
    'badges/module',
    'node_modules/badges/dist/module.js',
  ],
  ['forbidden-reference', 'lib/stars.ts', '../src/points/provider.js', 'src/points/provider.ts'],
  ['upward-import', 'src/points/earn.ts', '../../seamline.config.ts', 'seamline.config.ts'],
])('a team is told of %s when %s imports %s', async (kind, file, specifier, ...rest) => {
  const [shown = specifier] = rest;
  await using shop = await shopWith({ [file]: `import '${specifier}';` });

  expect(boundaryViolations(shop)).toMatchObject([{ kind, problem: `${file} imports ${shown}.` }]);
});
