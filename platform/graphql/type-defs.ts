import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type DocumentNode, GraphQLError } from 'graphql';
import { gql } from 'graphql-tag';
import { OperatorError } from '../kernel/errors.ts';

const SHARED_SCHEMA = readFileSync(new URL('./shared.graphql', import.meta.url), 'utf8');

/** The schema of the subgraph in `folder`: the shared definitions, then any `schema.graphql`. */
export function typeDefsIn(folder: URL): DocumentNode {
  const file = new URL('schema.graphql', folder);
  const own = existsSync(file) ? readFileSync(file, 'utf8') : '';

  try {
    return gql(`${SHARED_SCHEMA}\n${own}`);
  } catch (error) {
    if (!(error instanceof GraphQLError) || !error.locations?.[0]) throw error;

    const { line, column } = error.locations[0];
    const place = `${schemaFileIn(folder)}:${line - SHARED_SCHEMA.split('\n').length}:${column}`;
    throw new OperatorError(`${place}: ${error.message} Correct the schema there.`);
  }
}

/** What an error calls the `schema.graphql` of a folder. */
export function schemaFileIn(folder: URL): string {
  const file = fileURLToPath(new URL('schema.graphql', folder));
  const inProject = relative(process.cwd(), file);
  return inProject.startsWith('..') || isAbsolute(inProject) ? file : inProject;
}
