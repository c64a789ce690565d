import { describe, expect, test } from '@jest/globals';
import { inspect } from '#ops/inspect/inspection.ts';
import { readinessOf } from '#ops/inspect/readiness.ts';
import { diagramOf } from '#ops/inspect/report/diagram.ts';
import { describeInspection } from '#ops/inspect/report/table.ts';
import { defineContract } from '#platform/kernel/contract.ts';
import { createDatabase } from '#tests/support/database.ts';
import {
  bookRead,
  event,
  extensionOf,
  listenerOf,
  loansContract,
  sampleProject,
} from './sample-project.ts';
import { commitAll } from './team-project.ts';

async function reportsOf(project, environment?) {
  const { modules } = await inspect(project, environment);
  return Object.fromEntries(modules.map((report) => [report.name, report]));
}

const inLoans = (file, code) => ({ files: { [`modules/loans/${file}`]: code } });
const faultsIn = ({ faults }) => Object.entries(faults).filter(([, count]) => count > 0);

describe('from the code', () => {
  test('a sound project scores 100, and what needs git or a database is absent', async () => {
    await using project = await sampleProject();
    const { books, loans } = await reportsOf(project);

    expect(books).toMatchObject({
      readiness: 100,
      surface: { operations: 1, events: 1, fields: 1, growth: null },
      links: { calls: [], calledBy: ['loans'], hears: [], heardBy: ['loans'] },
      versioned: { sound: 2, total: 2 },
      changesWith: null,
      tablesWithOneOwner: null,
    });
    expect(loans).toMatchObject({
      readiness: 100,
      publicReferences: { sound: 1, total: 1 },
      translatedEvents: { sound: 1, total: 1 },
      sagaStepsWithUndo: { sound: 1, total: 1 },
      toFix: [],
    });
  });

  test.each([
    [
      'forbidden-reference',
      inLoans('lend.ts', `import '../books/domain/book.ts'`),
      { readiness: 85, publicReferences: { sound: 1, total: 2 } },
    ],
    [
      'undeclared-dependency',
      inLoans('lend.ts', `import 'seamline/modules/fines'`),
      { readiness: 90 },
    ],
    ['upward-import', inLoans('lend.ts', `import '#app/modules.ts'`), { readiness: 90 }],
    ['private-import', inLoans('lend.ts', `import '#platform/kernel/ids.ts'`), { readiness: 90 }],
    ['leaked-internal', inLoans('index.ts', `export * from './saga.ts'`), { readiness: 95 }],
    [
      'hidden-import',
      inLoans('lend.ts', 'await import(`../${name}/module.ts`)'),
      { readiness: 90 },
    ],
    ['hidden-import', inLoans('lend.ts', 'createRequire(import.meta.url)'), { readiness: 90 }],
    ['import-cycle', inLoans('lend.ts', `import './lend.ts'`), { readiness: 95 }],
    ['impure-domain', inLoans('domain/loan.ts', `import 'node:net'`), { readiness: 95 }],
    ['direct-infrastructure', inLoans('lend.ts', `import pg from 'pg'`), { readiness: 95 }],
    ['direct-infrastructure', inLoans('lend.ts', 'process.env.RATE'), { readiness: 95 }],
    ['shared-table', inLoans('lend.ts', 'sql`select ${a} from books.books`'), { readiness: 80 }],
    [
      'untranslated-event',
      inLoans(
        'features/lend.ts',
        `import type { BookAdded as Added } from 'seamline/modules/books'`,
      ),
      { readiness: 97, translatedEvents: { sound: 0, total: 1 } },
    ],
    [
      'step-without-undo',
      inLoans('saga/remind.ts', '[{ run: () => {} }, { run() {}, undo() {} }]'),
      { readiness: 90, sagaStepsWithUndo: { sound: 2, total: 3 } },
    ],
    [
      'call-cycle',
      { changes: { books: { requires: { loans: loansContract } } } },
      { readiness: 80, links: { calledBy: ['books'] } },
    ],
    [
      'undeclared-subscription',
      { changes: { loans: { listeners: [listenerOf(event('books.BookBurnt'))] } } },
      { readiness: 90 },
    ],
    [
      'unversioned',
      {
        changes: {
          loans: { provides: defineContract('loans', { a: { ...bookRead, version: 0 } }) },
        },
      },
      { readiness: 95, versioned: { sound: 0, total: 1 } },
    ],
    [
      'many-calls',
      {
        changes: {
          loans: { requires: ['books', 'a', 'b', 'c'].map((name) => defineContract(name, {})) },
        },
      },
      { readiness: 95, links: { calls: ['books', 'a', 'b', 'c'] } },
    ],
  ])('planting %s moves that figure and no other', async (kind, planted, figures) => {
    await using project = await sampleProject(planted);
    const { loans } = await reportsOf(project);

    expect(faultsIn(loans)).toEqual([[kind, 1]]);
    expect(loans).toMatchObject({ ...figures, toFix: [{ kind, fix: expect.any(String) }] });
  });

  test('a reference into a module holds back both ends, and the table says what to fix', async () => {
    await using project = await sampleProject(inLoans('lend.ts', `import '../books/module.ts'`));
    const table = describeInspection(await inspect(project));

    expect(table).toMatch(/^ +books +loans +fines\nReadiness +85 +85 +100\n/);
    expect(table).toMatch(/\nTables with one owner +\? +\? +\?\n/);
    expect(table).toContain(
      '(forbidden-reference, 15 points, blocks extraction)\n  modules/loans/lend.ts imports modules/books/module.ts.\n  Fix: ',
    );
  });

  test('fulfilling an extension point declares a dependency, and is a link', async () => {
    await using project = await sampleProject({
      files: { 'modules/fines/check.ts': `import 'seamline/modules/loans'` },
      changes: { fines: { extensions: [extensionOf('loans')] } },
    });

    expect(await reportsOf(project)).toMatchObject({
      fines: { readiness: 100, links: { calls: [], extends: ['loans'] } },
      loans: { readiness: 100, links: { extendedBy: ['fines'] } },
    });
    expect(diagramOf(project.modules, 'fines')).toBe('flowchart LR\n  fines\n  loans ==> fines');
  });

  test('the diagram draws calls solid and events dotted', async () => {
    await using project = await sampleProject();

    expect(diagramOf(project.modules, 'loans')).toBe(
      'flowchart LR\n  loans\n  books -.-> loans\n  loans --> books',
    );
    expect(diagramOf(project.modules, 'fines')).toBe('flowchart LR\n  fines');
  });
});

describe('from git', () => {
  test('a surface is compared with that of thirty days ago', async () => {
    await using project = await sampleProject();
    commitAll(project.root, 60);
    await project.write({ 'modules/loans/schema.graphql': 'type Loan { id: ID!, due: Date }' });
    commitAll(project.root, 40);
    await project.write({
      'modules/loans/schema.graphql': 'type Loan { a: ID b: ID c: ID d: ID }',
    });
    commitAll(project.root);

    const { loans, fines } = await reportsOf(project);

    expect(loans.surface).toMatchObject({ fields: 4, growth: 2 });
    expect(faultsIn(loans)).toEqual([['growing-surface', 1]]);
    expect(fines).toMatchObject({ readiness: 100, surface: { growth: 0 } });
  });

  test('modules that keep changing together are found', async () => {
    await using project = await sampleProject();
    commitAll(project.root);
    for (const round of ['1', '2', '3', '4']) {
      await project.write({ 'modules/loans/rate.ts': round, 'modules/fines/rate.ts': round });
      commitAll(project.root);
    }

    const { loans, books } = await reportsOf(project);

    expect(loans.changesWith).toEqual([
      { module: 'fines', commits: 5, share: 1 },
      { module: 'books', commits: 1, share: 0.2 },
    ]);
    expect(faultsIn(loans)).toEqual([['changes-together', 1]]);
    expect(faultsIn(books)).toEqual([]);
  });
});

describe('from the database', () => {
  async function storeWith(planted = '') {
    const project = await sampleProject();
    const database = await createDatabase();
    await database.query(`
      create schema books; create table books.books (id int primary key); create table books.shelves ();
      create schema loans; create table loans.loans (book_id int);
      create role ${database.name}_loans; grant select on loans.loans to ${database.name}_loans;
      ${planted.replace('$role', `${database.name}_loans`)}
    `);

    return {
      project,
      environment: { DATABASE_URL: database.url, SEAMLINE_DATABASE_CONNECTIONS: '10' },
      async [Symbol.asyncDispose]() {
        await database.drop();
        await project[Symbol.asyncDispose]();
      },
    };
  }

  test.each([
    ['nothing', '', [], 2],
    ['a grant', 'grant select (id) on books.books to $role', [['shared-table', 1]], 1],
    ['a view', 'create view loans.titles as select id from books.books', [['shared-table', 1]], 1],
    [
      'a foreign key',
      'alter table loans.loans add foreign key (book_id) references books.books',
      [['foreign-key', 1]],
      2,
    ],
  ])('planting %s shows at both ends', async (_what, planted, faults, sound) => {
    await using store = await storeWith(planted);
    const { books, loans, fines } = await reportsOf(store.project, store.environment);

    expect([books, loans, fines].map(faultsIn)).toEqual([faults, faults, []]);
    expect(books.tablesWithOneOwner).toEqual({ sound, total: 2 });
  });

  test('a budget that two processes cannot have is reported against max_connections', async () => {
    await using store = await storeWith();
    const roomy = await inspect(store.project, store.environment);
    const [{ maxConnections, reserved }] = roomy.connections;

    const tight = await inspect(store.project, {
      ...store.environment,
      SEAMLINE_DATABASE_CONNECTIONS: String(maxConnections - reserved),
    });

    expect(roomy.toFix).toEqual([]);
    expect(tight.connections).toMatchObject([{ processesThatFit: 1 }]);
    expect(tight.toFix).toMatchObject([{ kind: 'connection-budget' }]);
  });

  test('readiness tells what blocks an extraction from what is only advice', async () => {
    await using store = await storeWith('grant delete on books.books to $role');
    await store.project.write({ 'modules/loans/lend.ts': 'process.env.RATE' });

    expect(await readinessOf('loans', store.environment, store.project)).toEqual({
      score: 75,
      blockers: [expect.stringContaining('loans can use the table books.books')],
      advice: [expect.stringContaining('modules/loans/lend.ts:1 reads process.env.')],
    });
  });
});
