import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import { errorAnswer, newId, StripeAccount } from './fake-stripe-account.ts';

export const WEBHOOK_SECRET = 'whsec_test';

const FINAL = { 'stripe-should-retry': 'false' };
const AGAIN = { 'stripe-should-retry': 'true' };

/** Stripe's errors that say nothing of a request's content. None but `server` is saved under a key. */
export const ERRORS = {
  down: errorAnswer(503, 'api_error', 'Stripe is not available.'),
  server: errorAnswer(500, 'api_error', 'An unknown error occurred.', {}, FINAL),
  revokedKey: errorAnswer(
    401,
    'invalid_request_error',
    'Invalid API Key provided: sk_test_****',
    {},
    {},
  ),
  permission: errorAnswer(
    403,
    'invalid_request_error',
    "The provided key 'rk_test_****' does not have the required permissions for this endpoint on account 'acct_1'.",
  ),
  rateLimit: errorAnswer(
    429,
    'invalid_request_error',
    'Request rate limit exceeded.',
    { code: 'rate_limit' },
    { 'stripe-rate-limited-reason': 'global-rate' },
  ),
  lockTimeout: errorAnswer(
    429,
    'invalid_request_error',
    'Another request is using this object.',
    { code: 'lock_timeout' },
    AGAIN,
  ),
  keyInUse: errorAnswer(
    409,
    'invalid_request_error',
    'Another request with this key is in progress.',
    { code: 'idempotency_key_in_use' },
    AGAIN,
  ),
};

const KEY_REUSED = errorAnswer(
  400,
  'idempotency_error',
  'Keys for idempotent requests can only be used with the same parameters they were first used with.',
);

/** An account behind Stripe's HTTP API, with its headers, its idempotency keys and ways to fail. */
export class FakeStripe extends StripeAccount {
  requests = [];
  /** While set, every request gets a 503 and has no effect. */
  isDown = false;

  #saved = new Map();
  #interceptors = [];
  #rejections = new Set();
  #server = createServer((request, response) => this.#serve(request, response));

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${this.#server.address().port}`;
  }

  stop() {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  /** A day passes. */
  forgetKeys() {
    this.#saved.clear();
  }

  /**
   * Takes over the next request that matches. `handle` gets a function that carries the request out,
   * and returns the answer, or nothing to drop the connection.
   */
  intercept(pattern, handle) {
    this.#interceptors.push({ pattern, handle });
  }

  /** The next request that matches ends in a server error, which is saved under its key. */
  failForGood(pattern, { afterTakingEffect }) {
    this.intercept(pattern, (perform, key, request) => {
      if (afterTakingEffect) perform();
      this.#saved.set(key, { request, answer: ERRORS.server });
      return ERRORS.server;
    });
  }

  /** Answers every request that matches with one of `ERRORS`, until the returned function is called. */
  reject(pattern, answer) {
    const rejection = { pattern, answer };
    this.#rejections.add(rejection);
    return () => void this.#rejections.delete(rejection);
  }

  async #serve(request, response) {
    const url = new URL(request.url, 'http://stripe.example');
    const params = Object.fromEntries(new URLSearchParams((await text(request)) || url.search));
    const line = `${request.method} ${url.pathname}`;
    const key = request.headers['idempotency-key'];
    this.requests.push({ line, params, key });

    const answer = await this.#answer({ line, params }, key);
    if (!answer) return response.destroy();

    const [status, body, headers] = answer;
    response.writeHead(status, {
      'content-type': 'application/json',
      'request-id': newId('req'),
      'stripe-version': request.headers['stripe-version'] ?? '',
      ...(key && { 'idempotency-key': key }),
      ...headers,
    });
    response.end(JSON.stringify(body));
  }

  #answer(request, key) {
    if (this.isDown) return ERRORS.down;

    const matches = ({ pattern }) => pattern.test(request.line);
    const rejection = this.#rejections.values().find(matches);
    if (rejection) return rejection.answer;

    const perform = () => this.#once(request, key);
    const index = this.#interceptors.findIndex(matches);
    if (index < 0) return perform();
    return this.#interceptors.splice(index, 1)[0].handle(perform, key, request);
  }

  #once(request, key) {
    const saved = this.#saved.get(key);
    if (saved) {
      if (!isDeepStrictEqual(saved.request, request)) return KEY_REUSED;

      const [status, body, headers] = saved.answer;
      return [status, body, { ...headers, 'idempotent-replayed': 'true' }];
    }

    const answer = structuredClone(this.route(request.line, nested(request.params)));
    if (key) this.#saved.set(key, { request, answer });
    return answer;
  }
}

/** Reads `shipping[address][city]` as Stripe does. */
function nested(params) {
  const root = {};
  for (const [name, value] of Object.entries(params)) {
    const path = name.match(/[^[\]]+/g);
    const parent = path.slice(0, -1).reduce((node, part) => (node[part] ??= {}), root);
    parent[path.at(-1)] = value;
  }
  return root;
}

/** Sends the store a webhook, signed as Stripe signs them. */
export function sendEvent(store, type, object, { secret = WEBHOOK_SECRET, ageSeconds = 0 } = {}) {
  const time = Math.floor(Date.now() / 1000) - ageSeconds;
  const event = { id: newId('evt'), object: 'event', created: time, type, data: { object } };
  const body = JSON.stringify(event, null, 2);
  const signature = createHmac('sha256', secret).update(`${time}.${body}`).digest('hex');

  return fetch(`${store.url}/webhooks/stripe`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'stripe-signature': `t=${time},v1=${signature}`,
    },
    body,
  });
}
