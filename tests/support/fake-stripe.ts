import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const WEBHOOK_SECRET = 'whsec_test';

const CANCELLABLE = ['requires_payment_method', 'requires_confirmation', 'requires_action'];

const STATUS_AFTER_CONFIRMING = {
  pm_card_visa: 'succeeded',
  pm_card_threeDSecure2Required: 'requires_action',
  pm_bank_debit: 'processing',
};

const invalid = (code) => [400, { error: { type: 'invalid_request_error', code, message: code } }];
const serverError = () => [500, { error: { type: 'api_error', message: 'Something went wrong.' } }];
const newId = (prefix) => `${prefix}_${randomUUID().replaceAll('-', '')}`;

/** As much of Stripe as the adapter uses, with its state, its idempotency keys and ways to fail. */
export class FakeStripe {
  intents = [];
  refunds = [];
  requests = [];
  /** While set, every request gets a 503 and has no effect. */
  isDown = false;

  #answers = new Map();
  #interceptors = [];
  #server = createServer((request, response) => this.#serve(request, response));

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${this.#server.address().port}`;
  }

  stop() {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  intentOf(orderId) {
    return this.intents.findLast(({ metadata }) => metadata.seamline_order_id === orderId);
  }

  refundsOf(orderId) {
    return this.refunds.filter((refund) => refund.payment_intent === this.intentOf(orderId).id);
  }

  /** A day passes. */
  forgetKeys() {
    this.#answers.clear();
  }

  /**
   * Takes over the next request that matches. `handle` gets a function that carries the request out,
   * and returns the answer, or nothing to drop the connection.
   */
  intercept(pattern, handle) {
    this.#interceptors.push({ pattern, handle });
  }

  /** The next request that matches ends in a server error, which is stored under its key. */
  failForGood(pattern, { afterTakingEffect }) {
    this.intercept(pattern, (perform, key) => {
      if (afterTakingEffect) perform();
      this.#answers.set(key, serverError());
      return serverError();
    });
  }

  refund({ payment_intent, amount, metadata = {} }) {
    const refund = { id: newId('re'), object: 'refund', status: 'succeeded' };
    this.refunds.push(Object.assign(refund, { payment_intent, amount, metadata }));
    return refund;
  }

  async #serve(request, response) {
    const url = new URL(request.url, 'http://stripe.example');
    const params = Object.fromEntries(new URLSearchParams((await text(request)) || url.search));
    const line = `${request.method} ${url.pathname}`;
    const key = request.headers['idempotency-key'];
    this.requests.push({ line, params, key });

    const answer = await this.#answer(line, params, key);
    if (!answer) return response.destroy();

    const [status, body, headers] = answer;
    response.writeHead(status, headers).end(JSON.stringify(body));
  }

  #answer(line, params, key) {
    if (this.isDown) return [503, serverError()[1]];

    const perform = () => {
      if (this.#answers.has(key)) {
        return [...this.#answers.get(key), { 'idempotent-replayed': 'true' }];
      }

      const answer = structuredClone(this.#route(line, params));
      if (key) this.#answers.set(key, answer);
      return answer;
    };

    const index = this.#interceptors.findIndex(({ pattern }) => pattern.test(line));
    return index < 0 ? perform() : this.#interceptors.splice(index, 1)[0].handle(perform, key);
  }

  #route(line, params) {
    if (line === 'POST /v1/payment_intents') return this.#createIntent(params);
    if (line === 'POST /v1/refunds') return this.#createRefund(params);
    if (line === 'GET /v1/refunds') {
      const data = this.refunds.filter((each) => each.payment_intent === params.payment_intent);
      return [200, { object: 'list', data, has_more: false }];
    }

    const [, id, action] = /payment_intents\/(\w+)(?:\/(\w+))?$/.exec(line);
    const intent = this.intents.find((each) => each.id === id);
    if (!intent) return [404, invalid('resource_missing')[1]];

    const received = intent.status === 'succeeded' ? intent.amount : 0;
    if (!action) return [200, { ...intent, amount_received: received }];
    if (!CANCELLABLE.includes(intent.status)) return invalid('payment_intent_unexpected_state');
    if (action === 'cancel') return [200, Object.assign(intent, { status: 'canceled' })];
    return this.#confirm(intent, params.payment_method);
  }

  #createIntent(params) {
    const amount = Number(params.amount);
    if (params.currency === 'usd' && amount < 50) return invalid('amount_too_small');

    const id = newId('pi');
    const intent = {
      id,
      object: 'payment_intent',
      amount,
      currency: params.currency,
      status: 'requires_payment_method',
      client_secret: `${id}_secret_test`,
      metadata: metadataIn(params),
    };
    this.intents.push(intent);
    return [200, intent];
  }

  #confirm(intent, method) {
    if (method === 'pm_card_chargeDeclined') {
      const message = 'Your card was declined.';
      return [402, { error: { type: 'card_error', code: 'card_declined', message } }];
    }

    const status = STATUS_AFTER_CONFIRMING[method];
    return status ? [200, Object.assign(intent, { status })] : invalid('resource_missing');
  }

  #createRefund(params) {
    const intent = this.intents.find(({ id }) => id === params.payment_intent);
    const amount = Number(params.amount);
    const refunded = this.refunds
      .filter((refund) => refund.payment_intent === intent.id && refund.status !== 'failed')
      .reduce((total, refund) => total + refund.amount, 0);

    if (intent.status !== 'succeeded' || refunded + amount > intent.amount) {
      return invalid('amount_too_large');
    }
    return [200, this.refund({ payment_intent: intent.id, amount, metadata: metadataIn(params) })];
  }
}

function metadataIn(params) {
  const entries = Object.entries(params).filter(([name]) => name.startsWith('metadata['));
  return Object.fromEntries(entries.map(([name, value]) => [name.slice(9, -1), value]));
}

/** Sends the store a webhook, signed as Stripe signs them. */
export function sendEvent(store, type, object, { secret = WEBHOOK_SECRET, ageSeconds = 0 } = {}) {
  const body = JSON.stringify(
    { id: newId('evt'), object: 'event', type, data: { object } },
    null,
    2,
  );
  const time = Math.floor(Date.now() / 1000) - ageSeconds;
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
