import type { GraphQLSchema } from 'graphql';
import { z } from 'zod';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { prepareDocument } from '../admission/documents.ts';
import { Rejection } from '../admission/rejection.ts';
import { BUILT_IN_DOCUMENTS } from './built-in-documents.ts';
import { bareId, fingerprintOf } from './fingerprint.ts';
import type { CheckedDocument } from './stored-documents.ts';

const APOLLO_FORMAT = 'apollo-persisted-query-manifest';
const USABLE_ID = /^[\x21-\x7e]{1,256}$/;

export interface ManifestEntry {
  readonly id: string;
  readonly body: string;
}

const apolloManifest = z
  .object({
    format: z.literal(APOLLO_FORMAT),
    version: z.literal(1),
    operations: z.array(z.object({ id: z.string(), body: z.string() })),
  })
  .transform(({ operations }) => operations);

/** What graphql-codegen and Relay write. */
const mapOfDocuments = z
  .record(z.string(), z.string())
  .transform((map) => Object.entries(map).map(([id, body]) => ({ id, body })));

export function readManifest(content: string): ManifestEntry[] {
  const entries = z.union([apolloManifest, mapOfDocuments]).safeParse(parseJson(content)).data;
  if (!entries) {
    throw new OperatorError(
      `Expected a manifest with "format": "${APOLLO_FORMAT}" and "version": 1, or an object that maps ids to documents.`,
    );
  }
  if (entries.length === 0) throw new OperatorError('The manifest has no documents.');
  return entries;
}

/** Checks every entry as a request would be checked, and reports all that fail. */
export function checkManifest(
  schema: GraphQLSchema,
  entries: readonly ManifestEntry[],
): CheckedDocument[] {
  const checked = new Map<string, CheckedDocument>();
  const problems: string[] = [];

  for (const entry of entries) {
    try {
      const document = checkEntry(schema, entry);
      const earlier = checked.get(document.id) ?? document;
      if (earlier.fingerprint !== document.fingerprint) {
        throw new OperatorError('The manifest gives this id to two documents.');
      }
      checked.set(document.id, document);
    } catch (error) {
      if (!(error instanceof Rejection || error instanceof OperatorError)) throw error;
      problems.push(`- ${JSON.stringify(entry.id)}: ${error.message}`);
    }
  }

  if (problems.length > 0) throw new OperatorError(['Nothing was pushed:', ...problems].join('\n'));
  return [...checked.values()];
}

function checkEntry(schema: GraphQLSchema, { id: given, body }: ManifestEntry): CheckedDocument {
  const id = bareId(given);
  if (!USABLE_ID.test(id)) {
    throw new OperatorError('Expected an id of 1 to 256 ASCII characters, without spaces.');
  }
  if (BUILT_IN_DOCUMENTS.has(id)) {
    throw new OperatorError('This id belongs to a built-in document.');
  }
  if (body.includes('\0')) throw new OperatorError('A document must not contain a NUL character.');

  const { node, operations } = prepareDocument(schema, body);
  const first = operations[0]?.node;
  if (!first) throw new OperatorError('The document has no operation.');

  const name = first.name?.value ?? null;
  return { id, name, type: first.operation, body, fingerprint: fingerprintOf(node) };
}

function parseJson(content: string): unknown {
  try {
    return JSON.parse(content.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new OperatorError(`The manifest is not JSON: ${messageOf(cause)}`, { cause });
  }
}
