import { randomUUID } from 'node:crypto';

const CANCELLABLE = ['requires_payment_method', 'requires_confirmation', 'requires_action'];
const REFUNDABLE_DISPUTE = /^(warning_|won)/;
const THREE_DECIMALS = ['bhd', 'jod', 'kwd', 'omr', 'tnd'];
const MINIMUMS = { usd: 50, eur: 50, gbp: 30, jpy: 50, kwd: 160, huf: 175_00 };
const MAXIMUM = 99_999_999;

export const newId = (prefix) => `${prefix}_${randomUUID().replaceAll('-', '')}`;

export function errorAnswer(status, type, message, details = {}, headers?) {
  const advice = status < 500 ? { 'stripe-should-retry': 'false' } : {};
  return [status, { error: { type, message, ...details } }, headers ?? advice];
}

const invalid = (message, details?, status = 400) =>
  errorAnswer(status, 'invalid_request_error', message, details);

const missing = (kind, id, param, status?) =>
  invalid(`No such ${kind}: '${id}'`, { code: 'resource_missing', param }, status);

const list = (data) => [200, { object: 'list', data, has_more: false }];

const action = (type, details) => ({
  status: 'requires_action',
  next_action: { type, [type]: details },
});

const redirect = ({ return_url }) =>
  action('redirect_to_url', { url: `https://bank.example/${newId('auth')}`, return_url });

/** What confirming with each method makes of an intent. `ctoken_x` stands for `pm_x`. */
const METHODS = {
  pm_card_visa: () => ({ status: 'succeeded' }),
  pm_card_threeDSecure2Required: (params) =>
    params.return_url && !params.use_stripe_sdk ? redirect(params) : action('use_stripe_sdk', {}),
  pm_ideal: redirect,
  pm_bank_debit: () => ({ status: 'processing' }),
  pm_microdeposits: () =>
    action('verify_with_microdeposits', { hosted_verification_url: 'https://bank.example/verify' }),
  pm_oxxo: () =>
    action('oxxo_display_details', { hosted_voucher_url: 'https://bank.example/voucher' }),
};

const DECLINES = {
  pm_card_chargeDeclined: ['generic_decline', 'Your card was declined.'],
  pm_card_chargeDeclinedInsufficientFunds: [
    'insufficient_funds',
    'Your card has insufficient funds.',
  ],
};

const TYPES = {
  pm_ideal: 'ideal',
  pm_bank_debit: 'sepa_debit',
  pm_microdeposits: 'us_bank_account',
  pm_oxxo: 'oxxo',
};

function describe(object, id) {
  const method = id.replace(/^ctoken_/, 'pm_');
  if (!METHODS[method] && !DECLINES[method]) return missing(object, id, object, 404);

  const type = TYPES[method] ?? 'card';
  return [
    200,
    object === 'payment_method'
      ? { id, object, type }
      : { id, object, payment_method_preview: { type } },
  ];
}

/** The objects of a Stripe account, and Stripe's rules for them, as far as the adapter uses them. */
export class StripeAccount {
  intents = [];
  refunds = [];
  disputes = [];

  intentOf(orderId) {
    return this.intents.findLast(({ metadata }) => metadata.seamline_order_id === orderId);
  }

  refundsOf(orderId) {
    return this.refunds.filter((refund) => refund.payment_intent === this.intentOf(orderId).id);
  }

  /** Refunds of a bank debit start as pending. */
  refund({ payment_intent, amount, metadata = {} }) {
    const isSlow = this.#intent(payment_intent)?.payment_method === 'pm_bank_debit';
    const status = isSlow ? 'pending' : 'succeeded';
    const refund = { id: newId('re'), object: 'refund', status, payment_intent, amount, metadata };
    this.refunds.push(refund);
    return refund;
  }

  /** The buyer goes to their bank about an order. */
  dispute(orderId, details = {}) {
    const { id, amount, currency } = this.intentOf(orderId);
    const dispute = {
      id: newId('du'),
      object: 'dispute',
      payment_intent: id,
      amount,
      currency,
      reason: 'fraudulent',
      status: 'needs_response',
      evidence_details: { due_by: 1_900_000_000 },
      get is_charge_refundable() {
        return REFUNDABLE_DISPUTE.test(this.status);
      },
      ...details,
    };
    this.disputes.push(dispute);
    return dispute;
  }

  /** An attempt fails after the buyer has left: a debit bounces, or a voucher runs out. */
  failAttempt(orderId, last_payment_error) {
    const failed = { status: 'requires_payment_method', next_action: null, last_payment_error };
    return Object.assign(this.intentOf(orderId), failed);
  }

  /** Stripe stops knowing an order's intent, as if the key were another account's. Returns the undo. */
  forgetIntent(orderId) {
    const intent = this.intentOf(orderId);
    this.intents.splice(this.intents.indexOf(intent), 1);
    return () => void this.intents.push(intent);
  }

  route(line, params) {
    if (line === 'POST /v1/payment_intents') return this.#createIntent(params);

    const [, kind, token] =
      /^GET \/v1\/(payment_method|confirmation_token)s\/(\w+)$/.exec(line) ?? [];
    if (token) return describe(kind, token);

    const [, id, verb] = /^\w+ \/v1\/payment_intents\/(\w+)(?:\/(\w+))?$/.exec(line) ?? [];
    const intent = this.#intent(id ?? params.payment_intent);
    if (id && !intent) return missing('payment_intent', id, 'intent', 404);
    if (params.payment_intent && !intent) {
      return missing('payment_intent', params.payment_intent, 'payment_intent');
    }

    if (line === 'POST /v1/refunds') return this.#createRefund(intent, params);
    if (line === 'GET /v1/refunds') return list(ofIntent(this.refunds, intent));
    if (line === 'GET /v1/disputes') return list(ofIntent(this.disputes, intent));
    if (verb === 'cancel') return this.#cancel(intent);
    if (verb === 'confirm') return this.#confirm(intent, params);
    if (id && !verb) return this.#retrieve(intent, params);
    return invalid(`Unrecognized request URL (${line}).`, {}, 404);
  }

  #intent(id) {
    return this.intents.find((each) => each.id === id);
  }

  #createIntent(params) {
    const { currency, receipt_email, shipping } = params;
    const amount = Number(params.amount);
    const param = 'amount';

    if (amount < (MINIMUMS[currency] ?? 1)) {
      return invalid('Amount must convert to at least 50 cents.', {
        code: 'amount_too_small',
        param,
      });
    }
    if (amount > MAXIMUM) {
      return invalid('Amount must be no more than 999,999.99.', {
        code: 'amount_too_large',
        param,
      });
    }
    if (isOdd(amount, currency)) return ODD_AMOUNT;
    if (params.return_url) {
      return invalid('`return_url` needs `confirm` to be true.', { param: 'return_url' });
    }
    if (receipt_email && !/@.+\..+/.test(receipt_email)) {
      const details = { code: 'email_invalid', param: 'receipt_email' };
      return invalid(`Invalid email address: ${receipt_email}`, details);
    }
    if (shipping && !(shipping.name && shipping.address)) {
      return invalid('Missing required param.', { code: 'parameter_missing', param: 'shipping' });
    }

    const id = newId('pi');
    const intent = {
      metadata: {},
      ...params,
      id,
      object: 'payment_intent',
      amount,
      status: 'requires_payment_method',
      client_secret: `${id}_secret_test`,
      next_action: null,
      last_payment_error: null,
    };
    this.intents.push(intent);
    return [200, intent];
  }

  #retrieve(intent, { expand = {} }) {
    const isPaid = intent.status === 'succeeded';
    const charge = { id: `ch_${intent.id}`, disputed: ofIntent(this.disputes, intent).length > 0 };
    const shown = Object.values(expand).includes('latest_charge') ? charge : charge.id;
    const [amount_received, latest_charge] = isPaid ? [intent.amount, shown] : [0, null];
    return [200, { ...intent, amount_received, latest_charge }];
  }

  #cancel(intent) {
    const hasVoucher =
      intent.status === 'requires_action' && intent.next_action?.type === 'oxxo_display_details';
    if (!CANCELLABLE.includes(intent.status) || hasVoucher) {
      return unexpectedState('cancel', intent);
    }
    return [200, Object.assign(intent, { status: 'canceled', next_action: null })];
  }

  #confirm(intent, params) {
    if (!CANCELLABLE.includes(intent.status)) return unexpectedState('confirm', intent);

    const mayRedirect = intent.automatic_payment_methods?.allow_redirects !== 'never';
    if (mayRedirect && !params.return_url) {
      return invalid('Some of your payment methods redirect, so you must provide a `return_url`.');
    }

    const param = params.confirmation_token ? 'confirmation_token' : 'payment_method';
    const method = params[param]?.replace(/^ctoken_/, 'pm_');

    if (method in DECLINES) {
      const [decline_code, message] = DECLINES[method];
      const details = { code: 'card_declined', decline_code };
      intent.last_payment_error = { type: 'card_error', message, ...details };
      return errorAnswer(402, 'card_error', message, { ...details, payment_intent: intent });
    }
    if (!(method in METHODS)) return missing(param, params[param], param);
    if (method === 'pm_ideal' && !mayRedirect) {
      return invalid('This payment method is not allowed for this PaymentIntent.', { param });
    }
    return [200, Object.assign(intent, { payment_method: method }, METHODS[method](params))];
  }

  #createRefund(intent, params) {
    if (intent.status !== 'succeeded') return invalid('There is no successful charge to refund.');
    if (ofIntent(this.disputes, intent).some((dispute) => !dispute.is_charge_refundable)) {
      return invalid('The charge has been charged back.', { code: 'charge_disputed' });
    }

    const left = ofIntent(this.refunds, intent)
      .filter(({ status }) => status !== 'failed' && status !== 'canceled')
      .reduce((rest, refund) => rest - refund.amount, intent.amount);
    const amount = Number(params.amount ?? left);

    if (left === 0) return invalid('It is refunded already.', { code: 'charge_already_refunded' });
    if (amount > left) return invalid('That is more than is unrefunded.', { param: 'amount' });
    if (params.amount && isOdd(amount, intent.currency)) return ODD_AMOUNT;
    return [200, this.refund({ payment_intent: intent.id, amount, metadata: params.metadata })];
  }
}

const ODD_AMOUNT = invalid('The amount must be evenly divisible by 10.', { param: 'amount' });

function isOdd(amount, currency) {
  return THREE_DECIMALS.includes(currency) && amount % 10 !== 0;
}

function ofIntent(objects, { id }) {
  return objects.filter((each) => each.payment_intent === id);
}

function unexpectedState(verb, intent) {
  const message = `You cannot ${verb} this PaymentIntent because it has a status of ${intent.status}.`;
  return invalid(message, { code: 'payment_intent_unexpected_state', payment_intent: intent });
}
