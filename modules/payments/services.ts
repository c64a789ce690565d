import {
  httpUrl,
  OperatorError,
  readSettings,
  type Setup,
  Unavailable,
  wholeNumber,
} from 'seamline';
import { z } from 'zod';
import { type PaymentRecord, providerShareOf } from './domain/payment.ts';
import { guarded } from './providers/guarded.ts';
import type { Charge, PaymentProvider, ProviderNews } from './providers/provider.ts';
import { TestProvider } from './providers/test-provider.ts';

const settings = z.object({
  /** The provider of new payments. Older ones stay with theirs. */
  SEAMLINE_PAYMENT_PROVIDER: z.enum(['stripe', 'test']).optional(),
  /** The time for one try at the provider. */
  SEAMLINE_PAYMENT_TIMEOUT_MS: wholeNumber(100, 120_000).default(10_000),
  /** Takes payments through Stripe. */
  STRIPE_SECRET_KEY: z
    .string()
    .regex(/^[rs]k_\w+$/, 'expected a key that starts with sk_ or rk_')
    .optional(),
  /** The signing secret of `POST /webhooks/stripe`. */
  STRIPE_WEBHOOK_SECRET: z
    .string()
    .regex(/^whsec_\S+$/, 'expected a secret that starts with whsec_')
    .optional(),
  /** Whether Stripe mails its own receipt. If not, the address goes in the intent's metadata. */
  STRIPE_RECEIPTS: z.enum(['on', 'off']).default('on'),
  /** The origin of Stripe's API, or of a mock. */
  STRIPE_API_URL: httpUrl.default('https://api.stripe.com'),
});

export interface PaymentsServices {
  /** The name of the provider that takes new payments. */
  readonly provider: string;
  /** By name. A payment stays with the provider that it began with. */
  readonly providers: ReadonlyMap<string, PaymentProvider>;
  /** Missing unless the store is set up for Stripe's webhooks. */
  readonly readStripeEvent?: (body: string, signature: string) => ProviderNews | null;
}

export async function paymentsServices({
  environment,
  store,
  db,
}: Setup): Promise<PaymentsServices> {
  const given = readSettings(settings, environment);
  const { STRIPE_SECRET_KEY: secretKey, STRIPE_WEBHOOK_SECRET: webhookSecret } = given;
  const { SEAMLINE_PAYMENT_PROVIDER: named, SEAMLINE_PAYMENT_TIMEOUT_MS: timeoutMs } = given;

  const providers = new Map([['test', guarded(new TestProvider(db), timeoutMs)]]);

  if (secretKey === undefined) {
    if (named === 'test' || (named === undefined && !store.production)) {
      return { provider: 'test', providers };
    }
    throw new OperatorError(
      'Bad setting STRIPE_SECRET_KEY: taking real money needs one. To take none, set SEAMLINE_PAYMENT_PROVIDER=test',
    );
  }

  const { StripeProvider } = await import('./providers/stripe/stripe-provider.ts');
  const { readStripeEvent } = await import('./providers/stripe/webhooks.ts');

  const stripe = new StripeProvider({
    secretKey,
    apiUrl: given.STRIPE_API_URL,
    timeoutMs,
    receipts: given.STRIPE_RECEIPTS === 'on',
  });
  return {
    provider: named ?? 'stripe',
    providers: providers.set('stripe', guarded(stripe, timeoutMs)),
    ...(webhookSecret && {
      readStripeEvent: (body, signature) => readStripeEvent(body, signature, webhookSecret),
    }),
  };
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
