import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type GraphQLSchema, parse, validate } from 'graphql';
import { listTrustedDocuments, type TrustedDocument } from '#gateway/persisted/stored-documents.ts';
import { readDatabaseAddress, readDatabaseSettings } from '#platform/database/addresses.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { sql } from '#platform/kernel/sql.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import { Databases } from '#platform/runtime/databases.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { platformStorage } from '#platform/storage/platform-storage.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { HOW_TO_MAKE_A_BASELINE, readBaseline } from './baseline.ts';
import { breakingChanges } from './breaking-changes.ts';
import { executableApiOf, schemaFiles } from './schema-files.ts';

export interface CheckOptions {
  environment: Environment;
  modules: readonly ModuleDescription[];
  /** A git ref. */
  against?: string;
  /** The folder that holds `schema/`. */
  project?: string;
}

/** Returns what was checked, or fails with all that would break. */
export async function checkSchema(options: CheckOptions): Promise<string> {
  const { environment, modules, against, project = process.cwd() } = options;

  const baseline = await readBaseline(project, against);
  const current = schemaFiles(modules);
  const changes = baseline ? await breakingChanges(baseline.files, current) : [];
  const documents = await documentsOfStore(environment);
  const broken = documents ? brokenAmong(documents, executableApiOf(modules)) : [];

  const failures = [
    ...section(`Breaking changes against ${baseline?.name}:`, changes),
    ...section('Trusted documents that would break:', broken),
  ];
  if (failures.length > 0) throw new OperatorError(failures.join('\n'));

  const onDocuments = documents
    ? `Trusted documents checked: ${documents.length}.`
    : 'No store was found, so no trusted documents were checked.';
  const onChanges = baseline
    ? `No breaking changes against ${baseline.name}.`
    : `There is no earlier schema to compare with yet. ${HOW_TO_MAKE_A_BASELINE}`;
  return `${onChanges} ${onDocuments}`;
}

/** It only reads: code that is still being checked must not make a store, or migrate one. */
async function documentsOfStore(environment: Environment): Promise<TrustedDocument[] | undefined> {
  const { name } = platformStorage;
  const hasStore =
    readDatabaseAddress(environment, name) ??
    readDatabaseAddress(environment) ??
    existsSync(join(readDatabaseSettings(environment).dataDirectory, 'postgres'));
  if (!hasStore) return undefined;

  await using databases = new Databases(environment, createLogger(environment));
  const { directUrl } = await databases.addressOf(name);

  return await withConnection(directUrl, async (db) => {
    const table = await db.first(sql`select where to_regclass('platform.trusted_documents') is not null`);
    return table ? listTrustedDocuments(db) : [];
  });
}

function brokenAmong(documents: readonly TrustedDocument[], api: GraphQLSchema): string[] {
  return documents.flatMap(({ client, id, name, body }) =>
    validate(api, parse(body)).map(({ message }) => `Client ${client}, ${name ?? 'unnamed'} (${id}): ${message}`),
  );
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [heading, ...lines.map((line) => `- ${line}`)];
}
