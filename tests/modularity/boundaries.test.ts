import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { boundaryViolations } from '#ops/inspect/boundaries/check.ts';
import { copyProject } from '#tests/support/project-copy.ts';
import { loansContract, sampleProject } from './sample-project.ts';

async function violationsWith(planted) {
  await using project = await sampleProject(planted);
  return await boundaryViolations(project);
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
  ['undeclared-dependency', 'modules/fines/charge.ts', `import '#modules/books'`],
  ['undeclared-dependency', 'modules/fines/charge.ts', `import '../books/index.ts'`],
  ['undeclared-dependency', 'modules/unlisted/module.ts', `import '#modules/books'`],
  ['upward-import', 'platform/shortcut.ts', `import '#modules/books'`],
  ['upward-import', 'gateway/shortcut.ts', `import '#modules/books'`],
  ['upward-import', 'modules/loans/lend.ts', `import '#app/modules.ts'`],
  ['impure-domain', 'modules/loans/domain/loan.ts', `import 'node:fs/promises'`],
  ['impure-domain', 'modules/loans/domain/loan.ts', `import '@mikro-orm/postgresql'`],
  ['impure-domain', 'modules/loans/domain/loan.ts', `import '#platform/kernel/sql.ts'`],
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

test('modules that call each other are a cycle', async () => {
  const changes = { books: { requires: { loans: loansContract } } };

  expect(await violationsWith({ changes })).toEqual([
    { kind: 'call-cycle', modules: ['books', 'loans'], problem: 'books calls loans calls books.' },
  ]);
});

test('the script fails on a violation, and says where it is and how to fix it', async () => {
  await using copy = await copyProject();
  await writeFile(join(copy.root, 'platform/shortcut.ts'), `import '#modules/identity';`);

  const { code, stderr } = await copy.node(['tools/check-boundaries.ts']);

  expect(code).toBe(1);
  expect(stderr).toContain(
    'upward-import: platform/shortcut.ts imports modules/identity/index.ts.\n  Fix: ',
  );
});
