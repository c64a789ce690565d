import { readFileSync } from 'node:fs';
import { type DocumentNode } from 'graphql';
import { gql } from 'graphql-tag';

const SHARED_SCHEMA = new URL('./shared.graphql', import.meta.url);

/** The schema of the subgraph in `folder`: the shared definitions, then its `schema.graphql`. */
export function typeDefsIn(folder: URL): DocumentNode {
  const files = [SHARED_SCHEMA, new URL('schema.graphql', folder)];
  return gql(files.map((file) => readFileSync(file, 'utf8')).join('\n'));
}
