import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { MigrationObject } from '@mikro-orm/core';
import type { EntitySchema, MikroORM, Options } from '@mikro-orm/postgresql';
import { messageOf, OperatorError } from '../kernel/errors.ts';
import { identifier, type Queries, sql } from '../kernel/sql.ts';

/** Tables that the platform keeps in every schema. They share the module's history. */
const COMMON_MIGRATIONS = new URL('./migrations/', import.meta.url);

/** A schema and what is kept in it. */
export interface Storage {
  readonly name: string;
  readonly entities: readonly EntitySchema[];
  /** A folder of `<timestamp>-<name>.ts` files, each exporting a MikroORM migration as default. */
  readonly migrations: URL;
  /** Folders for tables that the platform keeps in this schema, and not in every one. */
  readonly platformMigrations?: readonly URL[];
  readonly confidential?: readonly string[];
}

export interface MigrationStatus {
  readonly applied: string[];
  readonly pending: string[];
}

export async function migrationStatus(db: Queries, storage: Storage): Promise<MigrationStatus> {
  const history = identifier(storage.name, 'migrations');
  const exists = await db.first(sql`select 1 where to_regclass(${history.text}) is not null`);
  const rows = exists
    ? await db.rows<{ name: string }>(sql`select name from ${history} order by id`)
    : [];

  const applied = rows.map((row) => row.name);
  const known = (await migrationFiles(storage)).map((file) => file.name);
  return { applied, pending: known.filter((name) => !applied.includes(name)) };
}

/** Applies every pending migration, all or none. The caller holds the migration lock. */
export function applyMigrations(ownerUrl: string, storage: Storage): Promise<void> {
  return withMigrator(ownerUrl, storage, (migrator) => migrator.up());
}

export async function revertMigration(
  ownerUrl: string,
  storage: Storage,
  name: string,
): Promise<void> {
  if (!(await migrationFiles(storage)).some((file) => file.name === name)) {
    throw new OperatorError(
      `${name} was applied to ${storage.name} by a later release. Revert it with that release.`,
    );
  }
  await withMigrator(ownerUrl, storage, (migrator) => migrator.down({ migrations: [name] }));
}

/** MikroORM's options for changing a schema, as its owner. */
export async function migrationOptions(
  ownerUrl: string,
  storage: Storage,
): Promise<Partial<Options>> {
  const { Migrator } = await import('@mikro-orm/migrations');
  const migrationsList = await Promise.all((await migrationFiles(storage)).map(loadMigration));

  return {
    clientUrl: ownerUrl,
    driverOptions: { connectionString: ownerUrl },
    schema: storage.name,
    entities: [...storage.entities],
    discovery: { warnWhenNoEntities: false },
    extensions: [Migrator],
    ensureDatabase: false,
    pool: { max: 2 },
    migrations: {
      tableName: `${storage.name}.migrations`,
      migrationsList,
      snapshot: false,
      silent: true,
    },
  };
}

async function withMigrator(
  ownerUrl: string,
  storage: Storage,
  work: (migrator: MikroORM['migrator']) => Promise<unknown>,
): Promise<void> {
  const { MikroORM } = await import('@mikro-orm/postgresql');
  const orm = await MikroORM.init({ ...(await migrationOptions(ownerUrl, storage)), entities: [] });

  let current: string | undefined;
  for (const event of ['migrating', 'reverting'] as const) {
    orm.migrator.on(event, ({ name }) => void (current = name));
  }

  try {
    await work(orm.migrator);
  } catch (cause) {
    if (current === undefined) throw cause;
    const what = `The migration ${current} of ${storage.name} failed, and changed nothing.`;
    throw new OperatorError(`${what}\n${messageOf(cause)}`, { cause });
  } finally {
    await orm.close();
  }
}

interface MigrationFile {
  name: string;
  url: URL;
}

/** The platform's migrations first, then the module's own, each in the order of their names. */
export async function migrationFiles(storage: Storage): Promise<MigrationFile[]> {
  const files: MigrationFile[] = [];
  for (const folder of [
    COMMON_MIGRATIONS,
    ...(storage.platformMigrations ?? []),
    storage.migrations,
  ]) {
    // A module with no tables needs no such folder.
    if (!existsSync(folder)) continue;

    const names = (await readdir(folder)).filter((name) => name.endsWith('.ts')).sort();
    files.push(
      ...names.map((name) => ({ name: name.slice(0, -'.ts'.length), url: new URL(name, folder) })),
    );
  }
  return files;
}

async function loadMigration({ name, url }: MigrationFile): Promise<MigrationObject> {
  const path = fileURLToPath(url);
  const file = (await import(url.href).catch((cause: unknown) => {
    throw new OperatorError(`${path} cannot be loaded.\n${placeOf(cause)}`, { cause });
  })) as { default?: MigrationObject['class'] };

  if (file.default) return { name, class: file.default };
  throw new OperatorError(`${path} needs "export default class extends Migration { … }".`);
}

/** The stack of a syntax error begins with the file and its line. */
function placeOf(error: unknown): string {
  const stack = error instanceof SyntaxError ? error.stack : undefined;
  return stack?.replace(/\n\s+at .*/g, '') ?? messageOf(error);
}
