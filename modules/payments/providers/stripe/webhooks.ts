import { type IncomingWebhook, type PaymentNews, Refusal } from 'seamline';
import Stripe from 'stripe';
import { z } from 'zod';
import type { PaymentsErrorCode } from '../../index.ts';
import { disputeSchema, reportOfDispute } from './answers.ts';

/** An event's object has the shape of its endpoint's API version, so as little as possible is read. */
const eventSchema = z.object({
  data: z.object({
    object: z.discriminatedUnion('object', [
      z.object({ object: z.literal('payment_intent'), id: z.string() }),
      z.object({ object: z.enum(['refund', 'charge']), payment_intent: z.string() }),
      z.looseObject({ object: z.literal('dispute'), payment_intent: z.string() }),
    ]),
  }),
});

/** Checks a webhook's signature and age, and says which payment it is about, if any. */
export function readStripeEvent(
  { body, headers }: IncomingWebhook,
  secret: string | undefined,
): PaymentNews | null {
  if (secret === undefined) {
    const message = "Stripe's webhooks need the setting STRIPE_WEBHOOK_SECRET.";
    throw new Refusal<PaymentsErrorCode>('INVALID_SIGNATURE', message);
  }

  const event = eventSchema.safeParse(verified(body, headers['stripe-signature'] ?? '', secret));
  if (!event.success) return null;

  const { object } = event.data.data;
  if (object.object === 'payment_intent') return { about: 'payment', reference: object.id };
  if (object.object !== 'dispute') return { about: 'refund', reference: object.payment_intent };

  const { data: told } = disputeSchema.safeParse(object);
  return {
    about: 'dispute',
    reference: object.payment_intent,
    dispute: told && reportOfDispute(told),
  };
}

function verified(body: string, signature: string, secret: string): unknown {
  try {
    return Stripe.webhooks.constructEvent(body, signature, secret);
  } catch {
    throw new Refusal<PaymentsErrorCode>(
      'INVALID_SIGNATURE',
      'Expected a Stripe event, signed with STRIPE_WEBHOOK_SECRET in the last five minutes.',
    );
  }
}
