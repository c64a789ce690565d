import {
  ApolloServer,
  type ApolloServerOptionsWithGateway,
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
import type { Call } from '#platform/modules/call.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import type { Documents, PreparedDocument } from './admission/documents.ts';
import type { GraphQLRequest } from './admission/request.ts';
import type { Executor } from './execution/executor.ts';

const SHA256_LENGTH = 64;

interface RequestContext {
  readonly call: Call;
  readonly document: PreparedDocument;
}

/** Runs a query or mutation that has been admitted. */
export type Run = (
  document: PreparedDocument,
  request: Pick<GraphQLRequest, 'operationName' | 'variables'> & { call: Call },
) => Promise<FormattedExecutionResult>;

/**
 * Apollo Server runs every admitted operation and each event of a subscription, so a plugin added
 * here sees them all. Our executor takes the place of its gateway.
 */
export function createApolloServer(
  executor: Executor,
  documents: Documents,
  log: Logger,
): ApolloServer<RequestContext> {
  return new ApolloServer<RequestContext>({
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
    ],
  });
}

export function runOn(apollo: ApolloServer<RequestContext>): Run {
  return async (document, { operationName, variables, call }) => {
    const { body } = await apollo.executeOperation(
      { query: document.text, operationName, variables },
      { contextValue: { call, document } },
    );
    if (body.kind !== 'single') throw new Error('Incremental delivery is not supported.');

    const { data, errors } = body.singleResult;
    // Apollo's record of a request has getters, so V8 frees it only in a full collection. Until
    // then it would keep the answer and all that was read for it.
    body.singleResult = {};
    call.forgetReads();

    if (!errors) return { data };

    const { correlationId } = call;
    return {
      errors: errors.map((each) => ({
        ...each,
        extensions: { ...each.extensions, correlationId },
      })),
      data,
    };
  };
}

function asGateway(executor: Executor): ApolloServerOptionsWithGateway<RequestContext>['gateway'] {
  return {
    onSchemaLoadOrUpdate(announce) {
      announce({ apiSchema: executor.schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        executor({ request: { operationName, variables }, context }) {
          const { call, document } = context as RequestContext;
          return executor.execute({ document: document.node, operationName, variables, call });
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
