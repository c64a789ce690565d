import {
  type Charge,
  type Checkout,
  type PaymentOutcome,
  type PaymentProvider,
  propertyOf,
  type Queries,
  type RefundOrder,
  type RefundOutcome,
  sql,
} from 'seamline';
import { CAPTURED, failure, STOPPED } from '../domain/outcomes.ts';

const WAITING: PaymentOutcome = { state: 'requires_action', clientSecret: 'test_client_secret' };
const PROCESSING: PaymentOutcome = { state: 'processing' };
const CHECK_VIOLATION = '23514';
const UNKNOWN_TOKEN = failure('The test provider does not know this payment token.');

const OUTCOME_OF_TOKEN = new Map([
  [null, CAPTURED],
  ['test_approve', CAPTURED],
  ['test_timeout', CAPTURED],
  ['test_decline', failure('The card was declined.')],
  ['test_requires_action', WAITING],
  ['test_processing', PROCESSING],
]);

/**
 * A provider that moves no real money. Like an outside service, it keeps a ledger of its own, in
 * transactions of its own, and reads nothing of the store's.
 */
export class TestProvider implements PaymentProvider {
  readonly name = 'test';
  readonly #db: Queries;

  constructor(db: Queries) {
    this.#db = db;
  }

  accepts(token: string): boolean {
    return OUTCOME_OF_TOKEN.has(token);
  }

  async confirm(charge: Charge, { token, atOnce }: Checkout): Promise<PaymentOutcome> {
    const due = OUTCOME_OF_TOKEN.get(token) ?? UNKNOWN_TOKEN;
    const outcome = atOnce && due === PROCESSING ? WAITING : due;
    if (!(await this.#enter(charge, outcome))) return this.check(charge);

    if (token === 'test_timeout') throw new Error('The test provider gave no answer.');
    return outcome;
  }

  async check({ orderId }: Charge): Promise<PaymentOutcome> {
    await this.#db.run(sql`
      update payments.test_provider_charges set state = 'captured'
      where order_id = ${orderId} and state = 'processing' and arrives_at <= now()
    `);
    const entry = await this.#db.first<{ state: string; reason: string }>(
      sql`select state, reason from payments.test_provider_charges where order_id = ${orderId}`,
    );

    if (entry?.state === 'captured') return CAPTURED;
    if (entry?.state === 'processing') return PROCESSING;
    return entry?.state === 'failed' ? failure(entry.reason) : WAITING;
  }

  async cancel(charge: Charge): Promise<PaymentOutcome> {
    if (await this.#enter(charge, STOPPED)) return STOPPED;

    await this.#db.run(sql`
      update payments.test_provider_charges set state = 'failed', reason = ${STOPPED.reason}
      where order_id = ${charge.orderId} and state = 'requires_action'
    `);
    return this.check(charge);
  }

  /** The ledger's own constraint refuses more than was charged. */
  async refund({ orderId }: Charge, refund: RefundOrder): Promise<RefundOutcome> {
    try {
      await this.#enterRefund(orderId, refund);
      return { state: 'succeeded' };
    } catch (error) {
      if (propertyOf(error, 'code') !== CHECK_VIOLATION) throw error;
      return failure('The refund is more than is left of the charge.');
    }
  }

  async #enterRefund(orderId: string, refund: RefundOrder): Promise<void> {
    await this.#db.run(sql`
      with entered as (
        insert into payments.test_provider_refunds (id, order_id, amount)
        values (${refund.id}, ${orderId}, ${refund.amount.minorUnits})
        on conflict do nothing
        returning amount
      )
      update payments.test_provider_charges set refunded = refunded + entered.amount
      from entered
      where order_id = ${orderId}
    `);
  }

  /** The first entry for an order stands. False if there was one. */
  async #enter({ orderId, amount }: Charge, outcome: PaymentOutcome): Promise<boolean> {
    const reason = outcome.state === 'failed' ? outcome.reason : null;
    const entered = await this.#db.run(sql`
      insert into payments.test_provider_charges (order_id, state, currency, amount, reason)
      values (${orderId}, ${outcome.state}, ${amount.currency}, ${amount.minorUnits}, ${reason})
      on conflict do nothing
    `);
    return entered === 1;
  }
}
