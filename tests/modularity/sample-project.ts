import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { batchRead, defineContract } from '#platform/kernel/contract.ts';
import { defineEvent } from '#platform/kernel/message.ts';
import { listener, on } from '#platform/messaging/listeners.ts';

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

/** `loans` calls `books` and hears it. `fines` stands alone. */
const DESCRIPTIONS = {
  books: { provides: booksContract, publishes: [BookAdded] },
  loans: { requires: { books: booksContract }, listeners: [listenerOf(BookAdded)] },
  fines: {},
};

const FILES = {
  'package.json': JSON.stringify({
    type: 'module',
    imports: {
      '#app/*': './app/*',
      '#modules/*': './modules/*/index.ts',
      '#platform/*': './platform/*',
    },
  }),
  'app/modules.ts': `import '../modules/books/module.ts';`,
  'platform/kernel/ids.ts': `import 'uuid';`,
  'platform/database/sql.ts': `import 'pg';`,
  'modules/books/index.ts': `import 'zod'; export const BookAdded = defineEvent('books.BookAdded');`,
  'modules/books/module.ts': `import './storage/shelves.ts';`,
  'modules/books/domain/book.ts': `import '#platform/kernel/ids.ts'; import 'node:crypto';`,
  'modules/books/storage/shelves.ts': `import '../domain/book.ts'; sql\`select id from books.books\`;`,
  'modules/books/schema.graphql': 'type Book { id: ID! }',
  'modules/loans/index.ts': '',
  'modules/loans/listeners.ts': `import { BookAdded } from '#modules/books';`,
  'modules/loans/saga.ts': `const lend = { run() {}, undo() {} }, labels = { run: 'Running' };`,
  'modules/loans/schema.graphql': 'type Loan { id: ID! }',
  'modules/fines/index.ts': '',
  'modules/fines/schema.graphql': 'type Fine { id: ID! }',
};

/** A sound project of three modules in a temporary folder, with `files` and `changes` planted in it. */
export async function sampleProject({ files = {}, changes = {} } = {}) {
  const root = await mkdtemp(join(tmpdir(), 'seamline-sample-'));

  async function write(contents) {
    for (const [path, content] of Object.entries(contents)) {
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFile(join(root, path), content);
    }
  }
  await write({ ...FILES, ...files });

  const modules = Object.entries({ ...DESCRIPTIONS, ...changes }).map(([name, changed]) => ({
    name,
    folder: pathToFileURL(join(root, 'modules', name, '/')),
    requires: {},
    provides: defineContract(name, {}),
    publishes: [],
    listeners: [],
    ...DESCRIPTIONS[name],
    ...changed,
  }));

  return { root, modules, write, [Symbol.asyncDispose]: () => rm(root, { recursive: true }) };
}
