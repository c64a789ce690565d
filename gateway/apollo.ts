import {
  ApolloServer,
  type ApolloServerOptionsWithGateway,
  type ApolloServerPlugin,
  type DocumentStore,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { FormattedExecutionResult } from 'graphql';
import type { RequestContext } from '#platform/context/request-context.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import type { Documents, PreparedDocument } from './admission/documents.ts';
import type { GraphQLRequest } from './admission/request.ts';
import type { Executor } from './execution/executor.ts';

const SHA256_LENGTH = 64;

interface ApolloContext {
  readonly requestContext: RequestContext;
  readonly document: PreparedDocument;
}

/** Runs a query or mutation that has been admitted. */
export type Run = (
  document: PreparedDocument,
  request: Pick<GraphQLRequest, 'operationName' | 'variables'> & { requestContext: RequestContext },
) => Promise<FormattedExecutionResult>;

/**
 * Apollo Server runs every admitted operation and each event of a subscription, so a plugin of the
 * config sees them all. Our executor takes the place of its gateway.
 */
export function createApolloServer(
  executor: Executor,
  documents: Documents,
  plugins: readonly ApolloServerPlugin[],
  log: Logger,
): ApolloServer<ApolloContext> {
  return new ApolloServer<ApolloContext>({
    gateway: asGateway(executor),
    documentStore: asDocumentStore(documents),
    persistedQueries: false,
    logger: log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      // Left on, cache control would wrap every resolver, which costs two thirds of the throughput.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ...plugins,
    ],
  });
}

export function runOn(apollo: ApolloServer<ApolloContext>): Run {
  return async (document, { operationName, variables, requestContext }) => {
    const { body } = await apollo.executeOperation(
      { query: document.text, operationName, variables },
      { contextValue: { requestContext, document } },
    );
    if (body.kind !== 'single') throw new Error('Incremental delivery is not supported.');

    const { data, errors } = body.singleResult;
    // Apollo's record of a request has getters, so V8 frees it only in a full collection. Until
    // then it would keep the answer and all that was read for it.
    body.singleResult = {};
    requestContext.forgetReads();

    if (!errors) return { data };

    const { correlationId } = requestContext;
    return {
      errors: errors.map((each) => ({
        ...each,
        extensions: { ...each.extensions, correlationId },
      })),
      data,
    };
  };
}

function asGateway(executor: Executor): ApolloServerOptionsWithGateway<ApolloContext>['gateway'] {
  return {
    onSchemaLoadOrUpdate(announce) {
      announce({ apiSchema: executor.schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        executor({ request: { operationName, variables }, context }) {
          const { requestContext, document } = context as ApolloContext;
          return executor.execute({
            document: document.node,
            operationName,
            variables,
            requestContext,
          });
        },
      }),
    stop: () => Promise.resolve(),
  };
}

/** Spares Apollo a second parse and validation. Its keys end in the hash of the text. */
function asDocumentStore(documents: Documents): DocumentStore {
  return {
    get: (key) => Promise.resolve(documents.find(key.slice(-SHA256_LENGTH))?.node),
    set: () => Promise.resolve(),
    delete: () => Promise.resolve(),
  };
}
