import { expect, it } from '@jest/globals';
import { readManifest, writeManifest } from '#ops/extraction/manifest.ts';

it('reads back what it writes', () => {
  const replicas = ['http://one.example.com:4000', 'https://two.example.com/orders'];
  const placements = new Map([
    ['catalog', { runner: 'monolith', database: null }],
    ['inventory', { runner: 'supervised', database: 'shop_inventory' }],
    ['orders', { runner: replicas, database: 'db.example.com:5432/orders' }],
    ['pricing', { runner: [replicas[0]], database: null }],
  ]);

  expect(readManifest(writeManifest(placements), 'topology.yaml')).toEqual([
    { module: 'catalog', runner: 'monolith', database: 'shared' },
    { module: 'inventory', runner: 'supervised', database: 'own' },
    { module: 'orders', runner: replicas, database: 'db.example.com:5432/orders' },
    { module: 'pricing', runner: [replicas[0]], database: 'shared' },
  ]);
});

it.each([
  ['', /the manifest: .*expected object/],
  ['version: 2\nmodules: {}', /version: /],
  ['version: 1\nmodules: { orders: { run: supervised } }', /modules\.orders: .*"run"/],
  [
    'version: 1\nmodules: { orders: { runs: elsewhere } }',
    /modules\.orders\.runs: expected monolith/,
  ],
  ['version: 1\nmodules: { orders: { runs: [] } }', /modules\.orders\.runs: /],
  ['version: 1\nmodules: {\n  orders: { database: "postgres://a:secret@b/c }', /^(?![^]*secret)/],
])('names the place of a mistake in %j', (text, problem) => {
  expect(() => readManifest(text, 'topology.yaml')).toThrow(/^topology\.yaml: /);
  expect(() => readManifest(text, 'topology.yaml')).toThrow(problem);
});
