import { composeServices } from '@theguild/federation-composition';
import type { DocumentNode } from 'graphql';
import type { Subgraph } from '#platform/graphql/subgraph.ts';
import { OperatorError } from '#platform/kernel/errors.ts';

export interface Supergraph {
  readonly subgraphs: readonly Subgraph[];
  /** What a federation gateway plans from. */
  readonly sdl: string;
  /** What clients see. */
  readonly api: DocumentNode;
}

/** Checks the subgraphs against each other and joins them. */
export function composeSupergraph(subgraphs: readonly Subgraph[]): Supergraph {
  const composed = composeServices(
    subgraphs.map(({ name, typeDefs }) => ({
      name,
      typeDefs,
      url: `http://${name}:4000/internal/${name}/subgraph`,
    })),
  );

  if (composed.errors) {
    const problems = composed.errors.map((error) => `- ${error.message}`);
    throw new OperatorError(['The subgraphs do not compose:', ...problems].join('\n'));
  }
  return { subgraphs, sdl: composed.supergraphSdl, api: composed.publicDocumentNode };
}
