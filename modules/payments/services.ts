import { z } from 'zod';
import { OperatorError, Unavailable } from '#platform/kernel/errors.ts';
import type { Setup } from '#platform/modules/description.ts';
import { readSettings, wholeNumber } from '#platform/settings/read-settings.ts';
import { type PaymentRecord, providerShareOf } from './domain/payment.ts';
import { guarded } from './providers/guarded.ts';
import type { Charge, PaymentProvider } from './providers/provider.ts';
import { TestProvider } from './providers/test-provider.ts';

const settings = z.object({
  SEAMLINE_PAYMENT_PROVIDER: z.enum(['test']).optional(),
  SEAMLINE_PAYMENT_TIMEOUT_MS: wholeNumber(100, 120_000).default(15_000),
});

export interface PaymentsServices {
  /** The name of the provider that takes new payments. */
  readonly provider: string;
  /** By name. A payment stays with the provider that it began with. */
  readonly providers: ReadonlyMap<string, PaymentProvider>;
}

export function paymentsServices({ environment, store, db }: Setup): PaymentsServices {
  const given = readSettings(settings, environment);
  if (store.production && given.SEAMLINE_PAYMENT_PROVIDER === undefined) {
    throw new OperatorError(
      'Bad setting STRIPE_SECRET_KEY: production needs one, unless SEAMLINE_PAYMENT_PROVIDER=test asks for the provider that takes no money',
    );
  }

  const test = guarded(new TestProvider(db), given.SEAMLINE_PAYMENT_TIMEOUT_MS);
  return { provider: 'test', providers: new Map([['test', test]]) };
}

/** A payment's provider, and the payment as that provider knows it. */
export function providerOf(
  { providers }: PaymentsServices,
  payment: PaymentRecord,
): { provider: PaymentProvider; charge: Charge } {
  const provider = providers.get(payment.provider);
  if (!provider) throw new Unavailable(`The payment provider ${payment.provider}`);

  const { id: paymentId, orderId, reference } = payment;
  return { provider, charge: { paymentId, orderId, reference, amount: providerShareOf(payment) } };
}
