import type { MikroORM } from '@mikro-orm/core';
import { Migrator } from '@mikro-orm/migrations';
import { type EntityManager, SqlSchemaGenerator } from '@mikro-orm/postgresql';

/**
 * A MikroORM extension that refuses whatever would make a database look like its entities. They
 * describe only part of one schema, so MikroORM would drop all the rest: tables, columns and indexes.
 */
export const migrationsOnly = {
  register(orm: MikroORM): void {
    const em = (): EntityManager => orm.em as EntityManager;
    orm.config.registerExtension('@mikro-orm/schema-generator', () => new RefusingGenerator(em()));
    orm.config.registerExtension('@mikro-orm/migrator', () => new RunningMigrator(em()));
  },
};

class RefusingGenerator extends SqlSchemaGenerator {
  override create = refuse;
  override update = refuse;
  override drop = refuse;
  override refresh = refuse;
  override clear = refuse;
  override dropDatabase = refuse;

  // What `--dump` prints, for someone to run.
  override getCreateSchemaSQL = refuse;
  override getUpdateSchemaSQL = refuse;
  override getDropSchemaSQL = refuse;
}

/** It runs migrations, and writes none. */
class RunningMigrator extends Migrator {
  override create = refuse;
  override rollup = refuse;
  override checkSchema = refuse;
}

/** Given an error, MikroORM's command line would bury it between its usage and a stack trace. */
function refuse(): never {
  process.stderr.write(
    "Seamline does not derive tables from entities: they describe only part of a module's schema, and MikroORM would drop the rest. Nothing was changed. " +
      'Write a migration in modules/<module>/storage/migrations/, and run "seamline migrate up".\n',
  );
  process.exit(1);
}
