import { type DocumentNode, print, stripIgnoredCharacters, visit } from 'graphql';
import { sha256 } from '../admission/documents.ts';

/** The same for documents that differ only in spacing, comments and the order of their definitions. */
export function fingerprintOf({ definitions }: DocumentNode): string {
  const texts = definitions.map((definition) => stripIgnoredCharacters(print(definition)));
  return sha256(texts.sort().join('\n'));
}

/** graphql-codegen writes `sha256:` before a hash in some setups, and clients differ in sending it. */
export function bareId(id: string): string {
  return id.startsWith('sha256:') ? id.slice('sha256:'.length) : id;
}

/** The text of a document with its strings emptied, fit for a log. */
export function withoutLiterals(document: DocumentNode): string {
  const emptied = visit(document, {
    StringValue: (node) => ({ ...node, value: '', block: false }),
  });
  return stripIgnoredCharacters(print(emptied));
}
