import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Authenticate } from '../access/credentials.ts';
import { forwardedAddressIn } from '../allowances/client-address.ts';
import type { AllowanceLedger } from '../allowances/ledger.ts';
import { Budget, stopWhenAbandoned } from '../budget/budget.ts';
import { jsonOf } from '../budget/json.ts';
import type { AnswerSize } from '../budget/limits.ts';
import { Client } from '../context/client.ts';
import { RequestContext } from '../context/request-context.ts';
import { contractRequestSchema } from '../contracts/request.ts';
import type { ModuleHost } from '../hosting/host.ts';
import { AccessDenied, ExpectedError, Unavailable } from '../kernel/errors.ts';
import { envelopeSchema } from '../messaging/envelope.ts';
import { databaseIdentity, offerOf } from './profile.ts';
import {
  ACTOR_HEADER,
  ADDRESS_HEADER,
  answerFor,
  BUDGET_HEADER,
  decodeActor,
  decodeSize,
  decodeUses,
  encodeUses,
  MISDIRECTED,
  pathOf,
  REPLICA_HEADER,
  type Route,
  TOKEN_HEADER,
  USES_HEADER,
} from './protocol.ts';
import type { Bearer, ServiceTokens } from './service-tokens.ts';
import { graphqlRequestSchema, SubgraphRequests } from './subgraph-requests.ts';

/** Room for a batch of an import. No body is read before its token has been checked. */
const BODY_LIMIT = 64 * 1024 * 1024;

const JSON_TYPE = 'application/json; charset=utf-8';

const deliverySchema = z.object({ events: z.array(envelopeSchema) });
const listingSchema = z.object({ limit: z.int().min(0) });
const replaySchema = z.object({ ids: z.union([z.literal('all'), z.array(z.string())]) });

export interface InternalRoutesOptions {
  /** The module, if this process has it open. */
  hostOf: (module: string) => ModuleHost | undefined;
  tokens: ServiceTokens;
  authenticate: Authenticate;
  allowances: AllowanceLedger;
  /** For a router's requests. The store's own processes send the size with each call. */
  answerSize: AnswerSize;
}

type Request = FastifyRequest<{ Params: { module: string } }>;
type Answer<Body> = (
  host: ModuleHost,
  body: Body,
  requestContext: RequestContext,
  bearer: Bearer,
) => Promise<unknown>;

interface Admitted {
  readonly requestContext: RequestContext;
  readonly bearer: Bearer;
}

/** Serves every way into the modules of this process, to those who hold a service token. */
export function serveInternalRoutes(server: FastifyInstance, options: InternalRoutesOptions): void {
  const subgraphs = new SubgraphRequests();

  function serve<Body>(route: Route, schema: z.ZodType<Body>, answer: Answer<Body>): void {
    serveRoute(server, options, route, schema, answer);
  }

  serve('subgraph', graphqlRequestSchema, (...request) => subgraphs.run(...request));
  serve('contract', contractRequestSchema, (host, body, requestContext) =>
    host.callContract(body, requestContext),
  );
  serve('inbox', deliverySchema, (host, { events }) => host.deliver(events));
  serve('dead-letters', listingSchema, (host, { limit }) => host.deadLetters(limit));
  serve('dead-letters/replay', replaySchema, (host, { ids }) => host.replayDeadLetters(ids));
  serve('profile', z.object({}), async ({ module, database }) => ({
    offer: offerOf(module),
    database: await databaseIdentity(database.pool.db),
  }));
}

function serveRoute<Body>(
  server: FastifyInstance,
  { hostOf, tokens, authenticate, allowances, answerSize }: InternalRoutesOptions,
  route: Route,
  schema: z.ZodType<Body>,
  answer: Answer<Body>,
): void {
  const admitted = new WeakMap<Request, Admitted>();

  async function callOf({ id, headers }: Request, bearer: Bearer): Promise<RequestContext> {
    if (bearer === 'gateway' && route !== 'subgraph') {
      throw new AccessDenied('FORBIDDEN', "A gateway's service token opens the subgraph alone.");
    }

    const vouchedFor = bearer === 'store' ? headers[ACTOR_HEADER] : undefined;
    if (typeof vouchedFor === 'string') {
      const size = headers[BUDGET_HEADER];
      return new RequestContext(decodeActor(vouchedFor), id, {
        mayUseReplica: REPLICA_HEADER in headers,
        client: clientIn(headers),
        budget: typeof size === 'string' ? new Budget(decodeSize(size)) : undefined,
      });
    }

    const { actor } = await authenticate(headers.authorization, id);
    const client = new Client(forwardedAddressIn(headers, allowances.trustedProxies));
    const budget = route === 'subgraph' ? new Budget(answerSize) : undefined;
    return new RequestContext(actor, id, { client, budget });
  }

  async function admit(request: Request, reply: FastifyReply): Promise<void> {
    try {
      const token = request.headers[TOKEN_HEADER]?.toString();
      const bearer = await tokens.verify(token, request.params.module);
      admitted.set(request, { requestContext: await callOf(request, bearer), bearer });
    } catch (error) {
      if (!(error instanceof ExpectedError)) throw error;
      await turnAway(reply, statusOf(error), error.code, error.message);
    }
  }

  async function handle(request: Request, reply: FastifyReply): Promise<unknown> {
    const { module } = request.params;
    const host = hostOf(module);
    if (!host) return turnAway(reply, MISDIRECTED, 'MISDIRECTED', `${module} does not run here.`);

    const body = schema.safeParse(request.body);
    if (!body.success) return turnAway(reply, 400, 'BAD_REQUEST', z.prettifyError(body.error));

    const { requestContext, bearer } = admitted.get(request) as Admitted;
    if (requestContext.budget) stopWhenAbandoned(requestContext.budget, reply.raw);

    try {
      const result = await reportingUses(requestContext, reply, () =>
        answer(host, body.data, requestContext, bearer),
      );
      if (route !== 'subgraph') return { result };
      return await reply
        .type(JSON_TYPE)
        .send(await jsonOf(result as object, requestContext.budget));
    } catch (err) {
      const { status, failure } = answerFor(err);
      if (status === 500 && err !== requestContext.budget?.stoppedBy) {
        host.log.error({ err, correlationId: request.id }, 'A call failed');
      }
      return reply.status(status).send({ failure });
    }
  }

  server.post(pathOf(':module', route), { bodyLimit: BODY_LIMIT, onRequest: admit }, handle);
}

function clientIn(headers: Request['headers']): Client | undefined {
  const address = headers[ADDRESS_HEADER];
  if (typeof address !== 'string') return undefined;

  const client = new Client(address === '' ? undefined : address);
  for (const [allowance, uses] of decodeUses(headers[USES_HEADER])) client.addUses(allowance, uses);
  return client;
}

/** Tells the caller what `work` used, since the rest of the request may run in other processes. */
async function reportingUses(
  { client }: RequestContext,
  reply: FastifyReply,
  work: () => Promise<unknown>,
): Promise<unknown> {
  const before = new Map(client?.uses);
  try {
    return await work();
  } finally {
    const added = new Map(client?.uses);
    for (const [allowance, uses] of added) {
      added.set(allowance, uses - (before.get(allowance) ?? 0));
    }
    if (added.size > 0) reply.header(USES_HEADER, encodeUses(added));
  }
}

function statusOf(error: ExpectedError): number {
  if (error instanceof AccessDenied) return error.code === 'FORBIDDEN' ? 403 : 401;
  return error instanceof Unavailable ? 503 : 400;
}

/** In GraphQL's form, which a third-party router can pass on. */
function turnAway(
  reply: FastifyReply,
  status: number,
  code: string,
  message: string,
): FastifyReply {
  const extensions = { code, correlationId: reply.request.id };
  return reply.status(status).send({ errors: [{ message, extensions }] });
}
