import type { IncomingMessage, ServerResponse } from 'node:http';
import { networkInterfaces } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { type Environment, readSettings, wholeNumber } from '#platform/settings/read-settings.ts';
import { readStoreSettings } from '#platform/settings/store-settings.ts';
import { processUrl } from '#platform/topology/routes.ts';

const PRODUCTION_DRAIN_SECONDS = 5;

/** Time for the store's other processes to hear that this one is leaving. */
const NOTICE_MS = 250;

/** Requests that are still under way after this are cut off. */
const LAST_REQUEST_MS = 20_000;
const IDLE_CHECK_MS = 100;

const settings = z.object({
  /** The address to listen on. */
  HOST: z.string().default('127.0.0.1'),
  /** The port. `0` takes any that is free. */
  PORT: wholeNumber(0, 65_535).default(4000),
  /** Where the store's other processes reach this one, if not at `HOST` and `PORT`. */
  SEAMLINE_INTERNAL_URL: processUrl.optional(),
  /** How long a stopping process goes on serving. Unless set, 5 in production, else 0. */
  SEAMLINE_DRAIN_SECONDS: wholeNumber(0, 300).optional(),
});

/** Opens a server's port, and closes it so that no request fails. */
export class Listener {
  readonly #settings: z.infer<typeof settings>;
  readonly #drainMs: number;

  constructor(environment: Environment) {
    this.#settings = readSettings(settings, environment);
    const usual = readStoreSettings(environment).production ? PRODUCTION_DRAIN_SECONDS : 0;
    this.#drainMs = (this.#settings.SEAMLINE_DRAIN_SECONDS ?? usual) * 1000;
  }

  /** The longest that draining and closing take. */
  get longestStopMs(): number {
    return this.#drainMs + LAST_REQUEST_MS;
  }

  /** `internalUrl` is where the store's other processes reach this one. */
  async open(server: FastifyInstance): Promise<{ url: string; internalUrl: string }> {
    const { HOST: host, PORT: port, SEAMLINE_INTERNAL_URL: given } = this.#settings;
    try {
      const url = await server.listen({ host, port });
      return { url, internalUrl: given ?? reachable(url, host) };
    } catch (cause) {
      throw new OperatorError(`Bad setting HOST or PORT: ${messageOf(cause)}`, { cause });
    }
  }

  /** Goes on serving while balancers notice, and has each client connect afresh for its next request. */
  async drain({ server }: FastifyInstance, tellOthers: () => Promise<boolean>): Promise<void> {
    server.prependListener('request', (_request: IncomingMessage, response: ServerResponse) =>
      response.setHeader('connection', 'close'),
    );

    const hasOthers = await tellOthers();
    await sleep(Math.max(this.#drainMs, hasOthers ? NOTICE_MS : 0));
  }

  /** A connection that is busy now would otherwise stay open for as long as its client likes. */
  async close(server: FastifyInstance): Promise<void> {
    const sweep = setInterval(() => server.server.closeIdleConnections(), IDLE_CHECK_MS);
    const cutOff = setTimeout(() => server.server.closeAllConnections(), LAST_REQUEST_MS);
    try {
      await server.close();
    } finally {
      clearInterval(sweep);
      clearTimeout(cutOff);
    }
  }
}

/** A server that listens on every address is reached at the machine's first outward one. */
function reachable(url: string, host: string): string {
  if (host !== '0.0.0.0' && host !== '::') return url;

  const outward = Object.values(networkInterfaces())
    .flat()
    .find((each) => each?.family === 'IPv4' && !each.internal);
  return `http://${outward?.address ?? '127.0.0.1'}:${new URL(url).port}`;
}
