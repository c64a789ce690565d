import {
  httpUrl,
  OperatorError,
  type PaymentProvider,
  readSettings,
  type Setup,
  wholeNumber,
} from 'seamline';
import { z } from 'zod';
import { Providers } from './providers/providers.ts';
import { STRIPE_LIMITS } from './providers/stripe/amounts.ts';
import { TestProvider } from './providers/test-provider.ts';

const settings = z.object({
  /** The default provider: `stripe` if it has a key, else the config's first, else `test`. */
  SEAMLINE_PAYMENT_PROVIDER: z.string().optional(),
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
  readonly providers: Providers;
}

export async function paymentsServices(setup: Setup): Promise<PaymentsServices> {
  const given = readSettings(settings, setup.environment);
  const listed = setup.config.payments?.providers ?? [];
  const stripe = await stripeIfSetUp(given);
  const test = new TestProvider(setup.db);

  // Where real money is taken, nothing but the setting leads to the provider that takes none.
  const builtIn = stripe ?? (setup.store.production ? undefined : test);
  const all = [...listed, ...(stripe ? [stripe] : []), test];
  const byDefault = defaultAmong(
    all,
    given.SEAMLINE_PAYMENT_PROVIDER ?? (stripe ?? listed[0] ?? builtIn)?.name,
  );
  const byToken = builtIn && listed.includes(byDefault) ? [...listed, builtIn] : listed;

  const lineup = { all, byToken, byDefault, otherLimits: { stripe: STRIPE_LIMITS } };
  return { providers: new Providers(lineup, given.SEAMLINE_PAYMENT_TIMEOUT_MS, setup.log) };
}

function defaultAmong(all: readonly PaymentProvider[], name = 'stripe'): PaymentProvider {
  const found = all.find((provider) => provider.name === name);
  if (found) return found;

  const names = new Set(['stripe', ...all.map((provider) => provider.name)]);
  throw new OperatorError(
    names.has(name)
      ? 'Bad setting STRIPE_SECRET_KEY: taking real money needs one, or a provider in the config. To take none, set SEAMLINE_PAYMENT_PROVIDER=test'
      : `Bad setting SEAMLINE_PAYMENT_PROVIDER: expected one of ${[...names].join(', ')}`,
  );
}

async function stripeIfSetUp(
  given: z.output<typeof settings>,
): Promise<PaymentProvider | undefined> {
  if (given.STRIPE_SECRET_KEY === undefined) return undefined;

  const { StripeProvider } = await import('./providers/stripe/stripe-provider.ts');
  return new StripeProvider({
    secretKey: given.STRIPE_SECRET_KEY,
    webhookSecret: given.STRIPE_WEBHOOK_SECRET,
    apiUrl: given.STRIPE_API_URL,
    timeoutMs: given.SEAMLINE_PAYMENT_TIMEOUT_MS,
    receipts: given.STRIPE_RECEIPTS === 'on',
  });
}
