import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import type { DocumentNode } from 'graphql';

/** Codegen puts on each operation its id in `persisted-documents.json`. */
type GeneratedDocument = DocumentNode & { __meta__?: { hash: string } };

/** Sends a document's id in place of its text. Queries go by GET, so that a CDN can hold them. */
export const persistedDocumentsLink = new PersistedQueryLink({
  generateHash: idOf,
  useGETForHashedQueries: true,
  // An unknown id means a missed push, which sending the text would not mend.
  retry: () => false,
});

function idOf({ __meta__ }: GeneratedDocument): string {
  if (!__meta__) throw new Error('The operation has no id. Write it with graphql(), and generate.');
  return __meta__.hash;
}
