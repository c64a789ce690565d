import { z } from 'zod';
import { Refusal, Unavailable } from '../kernel/errors.ts';
import { httpUrl } from '../kernel/http-url.ts';
import { MAX_MINOR_UNITS } from '../kernel/money.ts';
import { type Answer, askProvider, NoAnswer, type ProviderCall, storableText } from './ask.ts';
import type { PaymentProvider } from './payment.ts';

const reference = storableText.min(1).max(500);
const minorUnits = z.bigint().min(0n).max(MAX_MINOR_UNITS);

const failure = z.object({
  state: z.literal('failed'),
  reason: storableText.min(1),
  providerError: storableText.optional(),
  disputed: z.boolean().optional(),
});

const prepared = z.discriminatedUnion('state', [
  z.object({ state: z.literal('prepared'), reference }),
  failure,
]);

const paymentOutcome = z.discriminatedUnion('state', [
  z.object({ state: z.literal('captured') }),
  z.object({ state: z.literal('processing') }),
  z.object({
    state: z.literal('requires_action'),
    clientSecret: storableText.nullish(),
    redirectUrl: storableText.pipe(httpUrl).optional(),
    takesDays: z.boolean().optional(),
    lastDecline: storableText.optional(),
  }),
  failure,
]);

const refundOutcome = z.discriminatedUnion('state', [
  z.object({ state: z.literal('succeeded') }),
  z.object({ state: z.literal('pending'), reference }),
  failure,
]);

const refund = z.object({
  reference,
  refundId: z.string().nullable(),
  amount: z.object({ minorUnits, currency: z.string() }),
  outcome: refundOutcome,
});

const dispute = z.object({
  reference,
  amount: minorUnits,
  reason: storableText,
  stage: z.enum(['INQUIRY', 'CHARGEBACK', 'APPEAL']),
  status: z.enum(['OPEN', 'WON', 'LOST']),
  respondBy: z.date().nullable(),
});

const ledger = z.object({
  currency: z.string(),
  taken: minorUnits,
  refunded: minorUnits,
  chargedBack: minorUnits.optional(),
});

const subject = z.object({
  about: z.enum(['payment', 'refund', 'dispute']),
  dispute: dispute.optional(),
});
const news = z.union(
  [subject.extend({ reference }), subject.extend({ orderId: z.string() }), z.null()],
  'expected null, or `about` with a `reference` or an `orderId`',
);

type Checked<Member> = Member extends (...args: [...infer Args, ProviderCall]) => infer Result
  ? (...args: Args) => Promise<Awaited<Result>>
  : Member;

type Calls = Omit<PaymentProvider, 'name' | 'limits' | 'accepts'>;

/** A provider's calls, each with a deadline and a check of its answer. */
export function checkedPaymentCalls(
  provider: PaymentProvider,
  timeoutMs: number,
): { readonly [Name in keyof Calls]: Checked<Calls[Name]> } {
  function checked<Args extends unknown[], Value>(
    expected: z.ZodType<Value>,
    method: (...args: [...Args, ProviderCall]) => Answer<NoInfer<Value>>,
  ): (...args: Args) => Promise<Value> {
    return (...args) => askProvider(expected, timeoutMs, (call) => method(...args, call));
  }

  const readWebhook = provider.readWebhook && checked(news, provider.readWebhook.bind(provider));
  return {
    prepare: provider.prepare && checked(prepared, provider.prepare.bind(provider)),
    confirm: checked(paymentOutcome, provider.confirm.bind(provider)),
    check: checked(paymentOutcome, provider.check.bind(provider)),
    cancel: checked(paymentOutcome, provider.cancel.bind(provider)),
    refund: checked(refundOutcome, provider.refund.bind(provider)),
    refundsOf: provider.refundsOf && checked(z.array(refund), provider.refundsOf.bind(provider)),
    disputesOf:
      provider.disputesOf && checked(z.array(dispute), provider.disputesOf.bind(provider)),
    ledgerOf: provider.ledgerOf && checked(ledger.nullable(), provider.ledgerOf.bind(provider)),
    readWebhook: readWebhook && ((webhook) => readWebhook(webhook).catch(rejectWebhook)),
  };
}

/** Anyone can send a webhook, so of the provider's own errors only a `Refusal` is shown. */
function rejectWebhook(cause: unknown): never {
  if (cause instanceof Refusal) throw cause;
  if (cause instanceof NoAnswer) throw new Unavailable('The payment provider', { cause });

  const message = 'The payment provider does not accept this webhook as its own.';
  throw Object.assign(new Refusal('INVALID_SIGNATURE', message), { cause });
}
