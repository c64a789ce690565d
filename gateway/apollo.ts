import {
  ApolloServer,
  type ApolloServerOptionsWithGateway,
  type ApolloServerPlugin,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { Call } from '#platform/modules/call.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import type { Executor } from './execution/executor.ts';

export interface RequestContext {
  readonly call: Call;
}

/** Apollo Server parses, validates and speaks HTTP. Our executor takes the place of its gateway. */
export function createApolloServer(executor: Executor, log: Logger): ApolloServer<RequestContext> {
  return new ApolloServer<RequestContext>({
    gateway: asGateway(executor),
    logger: log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      correlateErrors,
      // Left on, cache control would wrap every resolver, which costs two thirds of the throughput.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}

function asGateway(executor: Executor): ApolloServerOptionsWithGateway<RequestContext>['gateway'] {
  return {
    onSchemaLoadOrUpdate(announce) {
      announce({ apiSchema: executor.schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        executor: ({ document, request: { operationName, variables }, context }) =>
          executor.execute({
            document,
            operationName,
            variables,
            call: (context as RequestContext).call,
          }),
      }),
    stop: () => Promise.resolve(),
  };
}

const correlateErrors: ApolloServerPlugin<RequestContext> = {
  requestDidStart: () =>
    Promise.resolve({
      didEncounterErrors({ errors, contextValue }) {
        for (const error of errors)
          error.extensions.correlationId = contextValue.call.correlationId;
        return Promise.resolve();
      },
    }),
};
