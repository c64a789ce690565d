import { addTypenameSelectionDocumentTransform } from '@graphql-codegen/client-preset';

/**
 * Apollo Client's cache needs `__typename` on every object. The server runs the persisted text and
 * not the client's, so it has to be in that text. `codegen.yml` names transforms by their file.
 */
export const { transform } = addTypenameSelectionDocumentTransform;
