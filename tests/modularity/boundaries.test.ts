import { expect, test } from '@jest/globals';
import { boundaryViolations } from '#ops/inspect/boundaries/check.ts';
import { loansContract, sampleProject } from './sample-project.ts';

async function violationsWith(planted) {
  await using project = await sampleProject(planted);
  return boundaryViolations(project);
}

test('a project that keeps its boundaries has no violation', async () => {
  expect(await violationsWith({})).toEqual([]);
});

test.each([
  ['forbidden-reference', 'modules/loans/lend.ts', `import '../books/storage/shelves.ts'`],
  ['forbidden-reference', 'modules/loans/lend.ts', `import type { B } from '../books/module.ts'`],
  ['forbidden-reference', 'modules/loans/lend.ts', `await import('../books/domain/book.ts')`],
  ['forbidden-reference', 'modules/loans/lend.ts', `export * from '../books/domain/book.ts'`],
  ['forbidden-reference', 'modules/loans/tests/a.test.ts', `import '../../books/module.ts'`],
  ['forbidden-reference', 'app/report.ts', `import '../modules/books/module.ts'`],
  ['forbidden-reference', 'ops/report.ts', `import '../modules/books/storage/shelves.ts'`],
  ['forbidden-reference', 'sdk/testing/books.ts', `import '../../modules/books/module.ts'`],
  ['private-import', 'modules/loans/lend.ts', `import '#platform/kernel/ids.ts'`],
  ['private-import', 'modules/loans/lend.ts', `import type { Id } from '#platform/kernel/ids.ts'`],
  ['private-import', 'modules/loans/lend.ts', `type Id = import('#platform/kernel/ids.ts').Id`],
  ['private-import', 'modules/loans/lend.ts', 'await import(`../../platform/kernel/ids.ts`)'],
  ['private-import', 'modules/loans/lend.cjs', `require('../../platform/kernel/ids.ts')`],
  ['private-import', 'modules/loans/lend.ts', `export * from '../../sdk/index.ts'`],
  ['private-import', 'modules/loans/lend.ts', `import 'seamline/platform/kernel/ids.ts'`],
  ['private-import', 'modules/loans/lend.ts', `import '../../node_modules/seamline/sdk/a.ts'`],
  ['test-import', 'modules/loans/lend.ts', `import 'seamline/testing'`],
  ['test-import', 'modules/loans/lend.ts', `import './tests/lend.test.ts'`],
  ['test-import', 'app/report.ts', `import '../sdk/testing/store.ts'`],
  ['undeclared-dependency', 'modules/fines/charge.ts', `import 'seamline/modules/books'`],
  ['undeclared-dependency', 'modules/fines/charge.ts', `import '../books/index.ts'`],
  ['undeclared-dependency', 'modules/unlisted/module.ts', `import 'seamline/modules/books'`],
  ['upward-import', 'platform/kernel/shortcut.ts', `import 'seamline/modules/books'`],
  ['upward-import', 'platform/runtime/shortcut.ts', `import 'seamline'`],
  ['upward-import', 'platform/kernel/shortcut.ts', `import type { A } from '../database/sql.ts'`],
  ['upward-import', 'platform/access/sideways.ts', `import '../database/sql.ts'`],
  ['upward-import', 'gateway/shortcut.ts', `import '#ops/audit.ts'`],
  ['upward-import', 'ops/shortcut.ts', `import '#app/modules.ts'`],
  ['upward-import', 'sdk/shortcut.ts', `import '#app/modules.ts'`],
  ['upward-import', 'gateway/shortcut.ts', `import 'seamline/modules/books'`],
  ['upward-import', 'modules/loans/lend.ts', `import '#app/modules.ts'`],
  ['impure-domain', 'modules/loans/domain/loan.ts', `import 'node:fs/promises'`],
  ['impure-domain', 'modules/loans/domain/loan.ts', `import '@mikro-orm/postgresql'`],
  ['impure-domain', 'modules/loans/domain/loan.ts', `import { sql as q } from 'seamline'`],
  ['impure-domain', 'modules/loans/domain/loan.ts', `import type { Queries } from 'seamline'`],
  ['impure-domain', 'modules/loans/domain/loan.ts', `import * as all from 'seamline'`],
  ['impure-domain', 'modules/books/domain/shelf.ts', `import '../storage/shelves.ts'`],
])('the check reports %s when %s says %s', async (kind, file, code) => {
  expect(await violationsWith({ files: { [file]: code } })).toMatchObject([
    { kind, problem: expect.stringContaining(`${file} imports`) },
  ]);
});

test('files that import each other are a cycle, unless one imports only types', async () => {
  const cycleWith = (code) => ({
    files: { 'modules/loans/a.ts': `import './b.ts'`, 'modules/loans/b.ts': code },
  });

  expect(await violationsWith(cycleWith(`import './a.ts'`))).toMatchObject([
    { kind: 'import-cycle', modules: ['loans'] },
  ]);
  expect(await violationsWith(cycleWith(`import type { A } from './a.ts'`))).toEqual([]);
});

test('in the platform, files that import only the types of each other are a cycle too', async () => {
  const files = {
    'platform/kernel/a.ts': `import type { B } from './b.ts'`,
    'platform/kernel/b.ts': `import type { A } from './a.ts'`,
  };

  expect(await violationsWith({ files })).toEqual([
    {
      kind: 'import-cycle',
      modules: [],
      problem: 'platform/kernel/a.ts imports platform/kernel/b.ts imports platform/kernel/a.ts.',
    },
  ]);
});

test('a folder of the platform must be in a layer', async () => {
  const files = { 'platform/search/a.ts': '', 'platform/search/b.ts': '' };

  expect(await violationsWith({ files })).toMatchObject([
    { kind: 'unlisted-layer', problem: 'platform/search is in no layer.' },
  ]);
});

test('modules that call each other are a cycle', async () => {
  const changes = { books: { requires: { loans: loansContract } } };

  expect(await violationsWith({ changes })).toEqual([
    { kind: 'call-cycle', modules: ['books', 'loans'], problem: 'books calls loans calls books.' },
  ]);
});
