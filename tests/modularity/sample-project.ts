import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { batchRead, defineContract } from '#platform/kernel/contract.ts';
import { defineEvent } from '#platform/kernel/message.ts';
import { listener, on } from '#platform/messaging/listeners.ts';
import { writeFiles } from './team-project.ts';

export const bookRead = batchRead({ version: 1, key: z.string(), value: z.string() });
export const booksContract = defineContract('books', { books: bookRead });
export const loansContract = defineContract('loans', {});

export function event(type, version = 1) {
  return defineEvent(type, { version, key: 'id', data: z.object({ id: z.string() }) });
}

export const BookAdded = event('books.BookAdded');

export function listenerOf(message) {
  return listener('follow', [on(message, async () => undefined)]);
}

export function extensionOf(module) {
  return { point: { module } };
}

/** `loans` calls `books` and hears it. `fines` stands alone. */
const DESCRIPTIONS = {
  books: { provides: booksContract, publishes: [BookAdded] },
  loans: { requires: { books: booksContract }, listeners: [listenerOf(BookAdded)] },
  fines: {},
};

const FILES = {
  'package.json': JSON.stringify({
    name: 'seamline',
    imports: { '#app/*': './app/*', '#ops/*': './ops/*', '#platform/*': './platform/*' },
  }),
  'seamline.config.ts': `import 'seamline'; import './modules/books/module.ts';`,
  'sdk/index.ts': `export * from '#platform/kernel/ids.ts';`,
  'sdk/testing.ts': `import './testing/store.ts';`,
  'sdk/testing/store.ts': `import '#app/modules.ts';`,
  'ops/audit.ts': `import 'seamline/modules/books';`,
  'app/modules.ts': `import '../modules/books/module.ts';`,
  'platform/kernel/ids.ts': `import 'uuid';`,
  'platform/database/sql.ts': `import 'pg'; import '../kernel/ids.ts';`,
  'modules/books/index.ts': `import 'zod'; export const BookAdded = defineEvent('books.BookAdded');`,
  'modules/books/module.ts': `import './storage/shelves.ts';`,
  'modules/books/domain/book.ts': `import { newId } from 'seamline'; import 'node:crypto'; import 'csv-parse/sync';`,
  'modules/books/storage/shelves.ts': `import '../domain/book.ts'; sql\`select id from books.books\`;`,
  'modules/books/schema.graphql': 'type Book { id: ID! }',
  'modules/loans/index.ts': '',
  'modules/loans/listeners.ts': `import { BookAdded } from 'seamline/modules/books';`,
  'modules/loans/saga.ts': `const lend = { run() {}, compensate() {} }, labels = { run: 'Running' };`,
  'modules/loans/schema.graphql': 'type Loan { id: ID! }',
  'modules/loans/tests/lend.test.ts': `import 'seamline/testing'; import '#platform/kernel/ids.ts';`,
  'modules/fines/index.ts': '',
  'modules/fines/schema.graphql': 'type Fine { id: ID! }',
};

/** A sound Seamline of three modules in a temporary folder, with `files` and `changes` planted in it. */
export async function sampleProject({ files = {}, changes = {} } = {}) {
  const root = await mkdtemp(join(tmpdir(), 'seamline-sample-'));
  const write = (contents) => writeFiles(root, contents);
  await write({ ...FILES, ...files });

  const modules = Object.entries({ ...DESCRIPTIONS, ...changes }).map(([name, changed]) => ({
    name,
    folder: pathToFileURL(join(root, 'modules', name, '/')),
    requires: {},
    provides: defineContract(name, {}),
    publishes: [],
    listeners: [],
    extensions: [],
    ...DESCRIPTIONS[name],
    ...changed,
  }));

  return { root, modules, write, [Symbol.asyncDispose]: () => rm(root, { recursive: true }) };
}
