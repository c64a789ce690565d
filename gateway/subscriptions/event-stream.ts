import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { Subscription } from './subscription.ts';

const HEARTBEAT_MS = 12_000;
const COMPLETE = 'event: complete\ndata:\n\n';

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-store, no-transform',
  // Keeps nginx from holding events back.
  'x-accel-buffering': 'no',
};

/** A query, a mutation or a refusal, for a client that takes nothing but a stream. */
export function streamOneResult(reply: FastifyReply, json: string | Buffer): FastifyReply {
  return reply
    .status(200)
    .headers(HEADERS)
    .send(eventOf(json.toString()) + COMPLETE);
}

/** The "distinct connections" mode of GraphQL over server-sent events. */
export async function streamEvents(
  reply: FastifyReply,
  subscription: Subscription,
): Promise<FastifyReply> {
  const response = reply.hijack().raw;
  for (const [name, value] of Object.entries({ ...reply.getHeaders(), ...HEADERS })) {
    if (value !== undefined) response.setHeader(name, value);
  }
  response.setHeader('connection', 'close').flushHeaders();

  const heartbeat = startHeartbeat(response);
  response.once('close', () => subscription.close());
  if (response.destroyed) subscription.close();

  try {
    await writeEvents(response, subscription);
  } catch {
    response.destroy();
  } finally {
    clearInterval(heartbeat);
    subscription.close();
  }
  return reply;
}

/** Keeps proxies from closing a quiet stream, and drops a client that is behind for a whole beat. */
function startHeartbeat(response: ServerResponse): NodeJS.Timeout {
  let wasBehind = false;
  response.on('drain', () => (wasBehind = false));

  return setInterval(() => {
    if (wasBehind) response.destroy();
    else wasBehind = !response.write(':\n\n');
  }, HEARTBEAT_MS);
}

async function writeEvents(response: ServerResponse, subscription: Subscription): Promise<void> {
  const events = subscription.events();

  let step = await events.next();
  for (; !step.done; step = await events.next()) {
    const hasRoom = response.write(eventOf(JSON.stringify(step.value)));
    if (!hasRoom) await once(response, 'drain', { signal: subscription.closed });
  }

  // Cut off without "complete", a client subscribes again, and reaches a process that is running.
  if (step.value === 'closed') response.destroy();
  else response.end(eventOf(JSON.stringify({ errors: step.value })) + COMPLETE);
}

function eventOf(json: string): string {
  return `event: next\ndata: ${json}\n\n`;
}
