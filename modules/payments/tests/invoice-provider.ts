const CAPTURED = { state: 'captured' };
const VOID = { state: 'failed', reason: 'The invoice was withdrawn.' };

/** Pay by invoice, as a team would write it. Its state is private, so a copy of it would not work. */
export class InvoiceProvider {
  #invoices = new Map();
  name = 'invoice';

  accepts(token) {
    return token.startsWith('invoice');
  }

  confirm(charge, { token }) {
    const isRefused = token === 'invoice_refused';
    return this.enter(charge, isRefused ? { state: 'failed', reason: 'No credit.' } : CAPTURED);
  }

  check({ paymentId }) {
    return this.#invoices.get(paymentId)?.outcome ?? { state: 'requires_action' };
  }

  cancel(charge) {
    return this.enter(charge, VOID);
  }

  refund(charge, { id, amount }) {
    const { taken, refunded } = this.ledgerOf(charge);
    const { credits } = this.#invoices.get(charge.paymentId);
    if (!credits.has(id) && refunded + amount.minorUnits > taken) {
      return { state: 'failed', reason: 'That is more than was invoiced.' };
    }

    credits.set(id, amount.minorUnits);
    return { state: 'succeeded' };
  }

  ledgerOf({ paymentId }) {
    if (!this.#invoices.has(paymentId)) return null;

    const { outcome, amount, credits } = this.#invoices.get(paymentId);
    return {
      currency: amount.currency,
      taken: outcome.state === 'captured' ? amount.minorUnits : 0n,
      refunded: credits.values().reduce((total, each) => total + each, 0n),
    };
  }

  /** The first entry for a payment stands. */
  enter({ paymentId, amount }, outcome) {
    if (!this.#invoices.has(paymentId)) {
      this.#invoices.set(paymentId, { outcome, amount, credits: new Map() });
    }
    return this.#invoices.get(paymentId).outcome;
  }
}
