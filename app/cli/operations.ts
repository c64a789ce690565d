import { readFile } from 'node:fs/promises';
import { checkManifest, readManifest } from '#gateway/persisted/manifest.ts';
import {
  listTrustedDocuments,
  retireDocuments,
  storeDocuments,
  type TrustedDocument,
} from '#gateway/persisted/stored-documents.ts';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { counted } from '#platform/kernel/plural.ts';
import { withPlatformSchema } from '#platform/runtime/platform-schema.ts';
import type { Environment } from '#platform/settings/read-settings.ts';

/** As for the client of an API key. */
const CLIENT_NAME = /^[\w.-]{1,64}$/;

export async function pushOperations(
  environment: Environment,
  client: string,
  file: string,
): Promise<void> {
  if (!CLIENT_NAME.test(client)) {
    throw new OperatorError(
      'Expected a client name of 1 to 64 letters, digits, dots, dashes or underscores.',
    );
  }

  const content = await readFile(file, 'utf8').catch((cause: unknown) => {
    throw new OperatorError(`Cannot read the manifest: ${messageOf(cause)}`, { cause });
  });
  const entries = readManifest(content);

  // Only a push needs the modules, which take a while to load.
  const { loadProject } = await import('../project.ts');
  const { modules } = await loadProject();
  const { executableApiOf } = await import('#ops/schema/schema-files.ts');
  const documents = checkManifest(executableApiOf(modules), entries);

  const added = await withPlatformSchema(environment, (pool) =>
    storeDocuments(pool, client, documents),
  );
  console.log(`Pushed ${counted(documents.length, 'document')} for ${client}: ${added} new.`);
}

export async function listOperations(
  environment: Environment,
  { client, json }: { client?: string; json?: boolean },
): Promise<void> {
  const documents = await withPlatformSchema(environment, ({ db }) =>
    listTrustedDocuments(db, client),
  );

  if (json) {
    console.log(
      JSON.stringify(
        documents.map(({ fingerprint, ...shown }) => shown),
        null,
        2,
      ),
    );
  } else if (documents.length === 0) console.log('There are no trusted documents.');
  else console.log(documents.map(describe).join('\n'));
}

export async function retireOperations(
  environment: Environment,
  client: string,
  ids: readonly string[] | 'all',
): Promise<void> {
  const retired = await withPlatformSchema(environment, (pool) =>
    retireDocuments(pool, client, ids),
  );
  console.log(`Retired ${counted(retired, 'document')} of ${client}.`);
}

function describe({ client, id, type, name }: TrustedDocument): string {
  return [client, id, `${type} ${name ?? '(unnamed)'}`].join('  ');
}
