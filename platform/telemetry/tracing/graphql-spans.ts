import type { TracerProvider } from '@opentelemetry/api';
import { GraphQLInstrumentation } from '@opentelemetry/instrumentation-graphql';
import { defaultFieldResolver, execute } from 'graphql';

/**
 * The `execute` of graphql-js, with a span for the operation and for each field that has a resolver.
 *
 * The instrumentation patches a copy of the exports here. Left to hook the module loader, it would
 * have to start before graphql is imported, and would then slow every request, traced or not.
 */
export function instrumentedExecute(provider: TracerProvider): typeof execute {
  const instrumentation = new GraphQLInstrumentation({
    enabled: false,
    allowValues: false,
    mergeItems: true,
    ignoreTrivialResolveSpans: true,
  });
  instrumentation.setTracerProvider(provider);

  const file = instrumentation
    .getModuleDefinitions()
    .flatMap(({ files }) => files)
    .find(({ name }) => name.endsWith('execute.js'));
  if (!file) throw new Error('The GraphQL instrumentation has no patch for execute.');

  const exported = { execute, defaultFieldResolver };
  file.patch(exported);
  return exported.execute;
}
