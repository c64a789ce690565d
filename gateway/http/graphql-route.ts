import cors from '@fastify/cors';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { stopWhenAbandoned } from '#platform/budget/budget.ts';
import { jsonOf } from '#platform/budget/json.ts';
import { messageOf, propertyOf } from '#platform/kernel/errors.ts';
import { badRequest, errorsFor, Rejection } from '../admission/rejection.ts';
import { sendGraphiql, wantsGraphiql } from '../graphiql/page.ts';
import { overloaded } from '../limits/concurrency-limiter.ts';
import { limitExceeded, LIMITS } from '../limits/limits.ts';
import type { Pipeline } from '../pipeline.ts';
import { streamEvents, streamOneResult } from '../subscriptions/event-stream.ts';
import { sendAnswer, statusOf } from './answers.ts';
import { CORRELATION_HEADER } from './correlation.ts';
import { acceptedBy } from './media-types.ts';
import { corsOriginOption, requireAllowedPage } from './origins.ts';
import { requestIn } from './parameters.ts';
import { isPublicRead, sendPublicRead } from './public-reads.ts';
import { senderOf } from './sender.ts';

const PREFLIGHT_SECONDS = 7200;

/** What clients of an event stream act on by status. Any other refusal is told inside the stream. */
const STATUSES_OF_A_STREAM = new Set([401, 405, 413, 429, 503]);

/** A Fastify plugin, so that its limits, parsers and CORS reach no other route. */
export async function graphqlRoute(routes: FastifyInstance, pipeline: Pipeline): Promise<void> {
  const { SEAMLINE_CORS_ORIGINS: origins } = pipeline.settings;

  if (origins.length > 0) {
    await routes.register(cors, {
      origin: corsOriginOption(origins),
      methods: ['GET', 'POST'],
      exposedHeaders: [CORRELATION_HEADER, 'retry-after', 'etag'],
      maxAge: PREFLIGHT_SECONDS,
    });
  }

  // Any page can post plain text to any site without asking. JSON is left as the only body.
  routes.removeContentTypeParser('text/plain');
  routes.setErrorHandler((error, _request, reply) => refuse(error, reply, pipeline));

  routes.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    bodyLimit: LIMITS.body,
    // Load is shed before its body is read.
    onRequest: (_request, _reply, done) => done(pipeline.limiter.isFull ? overloaded() : undefined),
    handler: (request, reply) => answer(request, reply, pipeline),
  });
}

async function answer(
  request: FastifyRequest,
  reply: FastifyReply,
  { settings, admission, executor, subscriptions }: Pipeline,
): Promise<FastifyReply> {
  if (wantsGraphiql(request)) return sendGraphiql(request, reply, executor.schema);

  const sender = senderOf(request.raw, request.id, settings);
  if (sender.readOnly) requireAllowedPage(request.headers, settings.SEAMLINE_CORS_ORIGINS);

  const accepted = acceptedBy(request.headers.accept);
  if (!accepted.single && !accepted.stream) {
    throw notAcceptable('application/graphql-response+json, application/json or text/event-stream');
  }

  const budget = admission.newBudget();
  stopWhenAbandoned(budget, reply.raw);
  const admitted = await admission.admitAndExecute(requestIn(request), sender, budget);
  const { result } = admitted;

  if (!result) {
    if (!accepted.stream) throw notAcceptable('text/event-stream for a subscription');
    return streamEvents(reply, subscriptions.open(admitted));
  }

  const json = await jsonOf(result, budget);
  if (!accepted.single) return streamOneResult(reply, json);

  return isPublicRead(admitted, executor, settings)
    ? sendPublicRead(reply, json, settings)
    : sendAnswer(reply, result, json);
}

function refuse(failure: unknown, reply: FastifyReply, { log }: Pipeline): FastifyReply {
  const { id, headers } = reply.request;
  const errors = errorsFor(explainBodyFailure(failure), id, log);

  // Closing on a client that is still sending resets the connection before it has read the answer.
  if (statusOf(errors[0]) === 413) reply.removeHeader('connection');

  const { single, stream } = acceptedBy(headers.accept);
  return stream && !single && !STATUSES_OF_A_STREAM.has(statusOf(errors[0]))
    ? streamOneResult(reply, JSON.stringify({ errors }))
    : sendAnswer(reply, { errors });
}

/** Fastify's own errors, from reading the body. */
function explainBodyFailure(failure: unknown): unknown {
  switch (propertyOf(failure, 'statusCode')) {
    case 400:
      return badRequest(messageOf(failure));
    case 413:
      return limitExceeded('body', LIMITS.body);
    case 415:
      return new Rejection(
        'UNSUPPORTED_MEDIA_TYPE',
        'Expected "Content-Type: application/json". Other types are refused to prevent cross-site request forgery (CSRF).',
      );
    default:
      return failure;
  }
}

function notAcceptable(types: string): Rejection {
  return new Rejection('NOT_ACCEPTABLE', `Expected the Accept header to allow ${types}.`);
}
