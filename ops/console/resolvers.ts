import { z } from 'zod';
import { listTrustedDocuments } from '#gateway/persisted/stored-documents.ts';
import { payloadOf } from '#platform/graphql/payload.ts';
import type { FieldResolver, ResolverMap } from '#platform/graphql/scoped-resolvers.ts';
import { requireStaff } from '#platform/kernel/actor.ts';
import { parseInput } from '#platform/kernel/input.ts';
import type { Queries } from '#platform/kernel/sql.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { findDeadLetters, type ModuleDeadLetter, replayDeadLetters } from './dead-letters.ts';
import { readModuleGraph } from './module-graph.ts';
import type { ReadinessSurvey } from './readiness-survey.ts';
import { PLATFORM } from './subgraph.ts';

type RootFields = Record<string, (args: { input?: unknown }) => unknown>;

const clientChoice = z.object({ client: z.string().nullish() });

export function platformResolvers(runtime: Runtime, readiness: ReadinessSurvey): ResolverMap {
  const queries: RootFields = {
    moduleGraph: () => readModuleGraph(runtime),
    extractionReadiness: () => readiness.latest(),
    deadLetters: (args) => findDeadLetters(runtime, args),
    persistedOperations: (args) => operationsByClient(runtime.pool.db, args),
  };
  const mutations: RootFields = {
    replayDeadLetters: ({ input }) => payloadOf(replayDeadLetters(runtime, input)),
  };
  const payload: FieldResolver = (letter) => JSON.stringify((letter as ModuleDeadLetter).payload);

  return new Map([
    ['Query', { fields: forStaff(runtime, 'Query', queries) }],
    ['Mutation', { fields: forStaff(runtime, 'Mutation', mutations) }],
    ['DeadLetter', { fields: { payload } }],
  ]);
}

/** The subgraph has no entities, so its root fields are the only ways in. */
function forStaff(
  { telemetry }: Runtime,
  type: string,
  fields: RootFields,
): Record<string, FieldResolver> {
  const guarded = Object.entries(fields).map(([field, resolve]): [string, FieldResolver] => {
    const boundary = { module: PLATFORM, kind: 'resolver', operation: `${type}.${field}` } as const;

    return [
      field,
      (_source, args, { requestContext }) =>
        telemetry.observe(boundary, async () => {
          requireStaff(requestContext.actor);
          return await resolve(args as object);
        }),
    ];
  });
  return Object.fromEntries(guarded);
}

async function operationsByClient(db: Queries, choice: unknown): Promise<object[]> {
  const { client: only } = parseInput(clientChoice, choice);
  const documents = await listTrustedDocuments(db, only ?? undefined);

  const byClient = Map.groupBy(documents, ({ client }) => client);
  return [...byClient].map(([client, operations]) => ({ client, operations }));
}
