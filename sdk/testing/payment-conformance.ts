import { z } from 'zod';
import { paymentProvider } from '#platform/providers/config.ts';
import type { PaymentProvider } from '#platform/providers/payment.ts';
import { Trial, type TrialOptions } from './payment-conformance-trial.ts';

export interface ConformanceOptions extends TrialOptions {
  provider: PaymentProvider;
  /** The `paymentToken`s that lead to each outcome. Cases that need one which is left out are not listed. */
  tokens: {
    approved: string | null;
    declined?: string;
    /** The payment then waits for the buyer. */
    requiresAction?: string | null;
  };
}

export interface ConformanceCase {
  readonly name: string;
  /** Makes a payment of its own. Rejects with what was expected, and what came. */
  readonly run: () => Promise<void>;
}

type Cases = Record<string, (trial: Trial) => Promise<void>>;

/**
 * What the store relies on in a payment provider, as cases for any test runner:
 * `for (const { name, run } of paymentConformance({ … })) test(name, run);`
 */
export function paymentConformance(options: ConformanceOptions): ConformanceCase[] {
  const { provider, tokens } = options;
  const cases = {
    ...chargeCases(tokens.approved),
    ...refundCases(tokens.approved),
    ...(tokens.declined !== undefined && declineCases(tokens.declined)),
    ...(tokens.requiresAction !== undefined && waitingCases(tokens.requiresAction)),
  };

  return Object.entries(cases).map(([name, run]) => ({
    name,
    async run() {
      const { error } = paymentProvider.safeParse(provider);
      if (error) throw new Error(`A config would refuse this provider:\n${z.prettifyError(error)}`);

      await run(new Trial(provider, options));
    },
  }));
}

function chargeCases(token: string | null): Cases {
  return {
    async 'captures an approved payment, and says so when it is checked'(trial) {
      await trial.pay(token);
      await trial.expect('check', trial.check, 'captured');
      await trial.expectBooks({ taken: trial.whole });
    },

    async 'charges once when a payment is confirmed again'(trial) {
      await trial.pay(token);
      await trial.expect('a second confirm', () => trial.confirm(token), 'captured');
      await trial.expectTakenOnce();
    },

    async 'charges once when a payment is confirmed three times at once'(trial) {
      await trial.prepare(token);
      await thrice(() => trial.expect('each confirm', () => trial.confirm(token), 'captured'));
      await trial.expectTakenOnce();
    },

    async 'does not call a payment captured before it is confirmed'(trial) {
      await trial.prepare(token);
      await trial.expect('check before confirm', trial.check, 'requires_action', 'failed');
      await trial.expectBooks({ taken: 0n });
    },

    async 'takes nothing when a cancellation comes before the charge'(trial) {
      await trial.prepare(token);
      await trial.expect('cancel before confirm', trial.cancel, 'failed');
      await trial.expect('confirm after cancel', () => trial.confirm(token), 'failed');
      await trial.expect('a second cancel', trial.cancel, 'failed');
      await trial.expectBooks({ taken: 0n });
    },

    async 'says that a payment is captured when a cancellation comes after it'(trial) {
      await trial.pay(token);
      await trial.expect('cancel after confirm', trial.cancel, 'captured');
      await trial.expectBooks({ taken: trial.whole });
    },

    async 'gives a charge and a cancellation that race the same answer'(trial) {
      await trial.prepare(token);
      const [charged, cancelled] = await Promise.all([
        trial.expect('confirm', () => trial.confirm(token), 'captured', 'failed'),
        trial.expect('cancel', trial.cancel, 'captured', 'failed'),
      ]);
      if (charged !== cancelled) {
        throw new Error(
          `Expected confirm and cancel to agree, but they said ${charged} and ${cancelled}.`,
        );
      }
      await trial.expectBooks({ taken: charged === 'captured' ? trial.whole : 0n });
    },
  };
}

function refundCases(token: string | null): Cases {
  return {
    async 'refunds a payment in parts, up to the whole'(trial) {
      await trial.pay(token);
      for (const part of [trial.quarter, trial.quarter, trial.whole - 2n * trial.quarter]) {
        await trial.expectRefunded('a partial refund', trial.newRefund(part));
      }
      await trial.expectBooks({ taken: trial.whole, refunded: trial.whole });
    },

    async 'refunds once when a refund is asked for again'(trial) {
      await trial.pay(token);
      const refund = trial.newRefund(trial.quarter);
      await trial.expectRefunded('refund', refund);
      await trial.expectRefunded('the same refund again', refund);
      await trial.expectRefundedOnce(trial.quarter);
    },

    async 'refunds once when a refund is asked for three times at once'(trial) {
      await trial.pay(token);
      const refund = trial.newRefund(trial.quarter);
      await thrice(() => trial.expectRefunded('each repeat of a refund', refund));
      await trial.expectRefundedOnce(trial.quarter);
    },

    async 'stands by a refund of the whole when it is asked for again'(trial) {
      await trial.pay(token);
      const refund = trial.newRefund(trial.whole);
      await trial.expectRefunded('refund', refund);
      await trial.expectRefunded('the same refund again', refund);
      await trial.expectBooks({ taken: trial.whole, refunded: trial.whole });
    },

    async 'refunds no more than it took'(trial) {
      await trial.pay(token);
      await trial.expectRefunded('refund', trial.newRefund(trial.quarter));
      await trial.expectRefused('a refund of more than is left', trial.newRefund(trial.whole));
      await trial.expectBooks({ taken: trial.whole, refunded: trial.quarter });
    },
  };
}

function declineCases(token: string): Cases {
  return {
    async 'declines for good, and takes nothing'(trial) {
      // A provider may decline as early as `prepare`, and is then asked nothing more.
      if (!(await trial.tryToPrepare(token))) return;

      await trial.expect('confirm', () => trial.confirm(token), 'failed');
      await trial.expect('a second confirm', () => trial.confirm(token), 'failed');
      await trial.expect('check after a decline', trial.check, 'failed');
      await trial.expectBooks({ taken: 0n });
    },
  };
}

function waitingCases(token: string | null): Cases {
  return {
    async 'waits for the buyer, and can be cancelled meanwhile'(trial) {
      await trial.prepare(token);
      await trial.expect('confirm', () => trial.confirm(token), 'requires_action');
      await trial.expect('check', trial.check, 'requires_action');
      await trial.expect('cancel', trial.cancel, 'failed');
      await trial.expect('check after cancel', trial.check, 'failed');
      await trial.expectBooks({ taken: 0n });
    },
  };
}

async function thrice(act: () => Promise<unknown>): Promise<void> {
  await Promise.all([act(), act(), act()]);
}
