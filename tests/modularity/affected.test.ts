import { expect, test } from '@jest/globals';
import { affectedTests } from '../../tools/affected.ts';
import { booksContract, event, extensionOf, listenerOf } from './sample-project.ts';

/** `fines` hears `loans`, which calls `books`. */
const modules = [
  { name: 'books', requires: {}, listeners: [] },
  { name: 'loans', requires: { books: booksContract }, listeners: [] },
  { name: 'fines', requires: {}, listeners: [listenerOf(event('loans.LoanOverdue'))] },
].map((module) => ({ ...module, extensions: [] }));

const [BOOKS, LOANS, FINES] = modules.map(({ name }) => `modules/${name}/tests/a.test.ts`);
const ACROSS = 'tests/lending.test.ts';
const tests = new Map([
  [BOOKS, ''],
  [LOANS, ''],
  [FINES, ''],
  [ACROSS, `readFile('docs/lending.md')`],
]);

test.each([
  ['modules/books/domain/book.ts', [BOOKS, LOANS, FINES, ACROSS]],
  ['modules/loans/schema.graphql', [LOANS, FINES, ACROSS]],
  ['modules/fines/module.ts', [FINES, ACROSS]],
  ['modules/books/tests/shelves.ts', [BOOKS]],
  [LOANS, [LOANS]],
  ['tests/deleted.test.ts', []],
  ['schema/api.graphql', [ACROSS]],
  ['docs/lending.md', [ACROSS]],
  ['docs/other.md', []],
  ['platform/kernel/ids.ts', [BOOKS, LOANS, FINES, ACROSS]],
  ['package-lock.json', [BOOKS, LOANS, FINES, ACROSS]],
])('a change to %s reaches %j', (file, reached) => {
  expect(affectedTests([file], tests, modules)).toEqual(reached);
});

test('an extension ties the tests of its module to those of the module that it extends', () => {
  const extending = [modules[0], { ...modules[2], extensions: [extensionOf('books')] }];

  for (const file of ['modules/books/module.ts', 'modules/fines/module.ts']) {
    expect(affectedTests([file], tests, extending)).toEqual([BOOKS, FINES, ACROSS]);
  }
});
