// For MikroORM's own command line, one context a schema: `npx mikro-orm debug --context orders`.
// It needs DATABASE_URL. A running store takes its configuration from the module descriptions.
import { defineConfig } from '@mikro-orm/postgresql';
import { storagesOf } from '#app/databases.ts';
import { modules } from '#app/modules.ts';
import { readDatabaseAddress } from '#platform/database/addresses.ts';
import { migrationOptions } from '#platform/database/migration-history.ts';
import { OperatorError } from '#platform/kernel/errors.ts';

export default await Promise.all(
  storagesOf(modules).map(async (storage) => {
    const address =
      readDatabaseAddress(process.env, storage.name) ?? readDatabaseAddress(process.env);
    if (!address) throw new OperatorError("MikroORM's command line needs DATABASE_URL.");

    return defineConfig({
      ...(await migrationOptions(address.directUrl, storage)),
      contextName: storage.name,
    });
  }),
);
