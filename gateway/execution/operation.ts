import type { DocumentNode } from 'graphql';
import type { RequestContext } from '#platform/context/request-context.ts';

/** A query or mutation that has been validated against the API. */
export interface Operation {
  readonly document: DocumentNode;
  readonly operationName?: string | null;
  readonly variables?: Readonly<Record<string, unknown>> | null;
  readonly requestContext: RequestContext;
}
