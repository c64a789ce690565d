import type { DisputeReport, PaymentOutcome, RefundOutcome } from 'seamline';
import type Stripe from 'stripe';
import { z } from 'zod';
import { type BuyersTurn, CAPTURED, failure, STOPPED } from '../../domain/outcomes.ts';
import { fromStripeAmount } from './amounts.ts';
import { wordsForBuyer } from './errors.ts';

/** Only a cancelled intent has failed. After a failed attempt, the buyer can try it again. */
export function outcomeOfIntent(intent: Stripe.PaymentIntent): PaymentOutcome {
  switch (intent.status) {
    case 'succeeded':
      return CAPTURED;
    case 'canceled':
      return STOPPED;
    case 'requires_action':
    case 'requires_confirmation':
    case 'requires_payment_method':
      return buyersTurnIn(intent);
    default:
      return { state: 'processing' };
  }
}

/** Each kind of next action has its details under its own name, and its page under one of these. */
const pageOfAction = z
  .object({
    url: z.string().nullish(),
    hosted_instructions_url: z.string().nullish(),
    hosted_verification_url: z.string().nullish(),
    hosted_voucher_url: z.string().nullish(),
  })
  .transform((pages) => Object.values(pages).find(Boolean));

function buyersTurnIn(intent: Stripe.PaymentIntent): BuyersTurn {
  const action = intent.status === 'requires_action' ? intent.next_action : null;
  const page = action && pageOfAction.safeParse(Reflect.get(action, action.type)).data;
  const isVoucher = action?.type.endsWith('_display_details');

  return {
    state: 'requires_action',
    clientSecret: intent.client_secret,
    ...(page && { redirectUrl: page }),
    ...((isVoucher || action?.type === 'verify_with_microdeposits') && { takesDays: true }),
    ...(intent.last_payment_error && { lastDecline: wordsForBuyer(intent.last_payment_error) }),
  };
}

export function outcomeOfRefund({ id, status, failure_reason }: Stripe.Refund): RefundOutcome {
  if (status === 'succeeded') return { state: 'succeeded' };
  if (status !== 'failed' && status !== 'canceled') return { state: 'pending', reference: id };
  return failure(`Stripe could not complete the refund (${failure_reason ?? status}).`);
}

/** The part of a dispute that every version of Stripe's API has. */
export const disputeSchema = z.object({
  id: z.string(),
  amount: z.int(),
  currency: z.string(),
  reason: z.string(),
  status: z.string(),
  is_charge_refundable: z.boolean().optional(),
  evidence_details: z.object({ due_by: z.int().nullish() }).nullish(),
});

export function reportOfDispute(dispute: z.infer<typeof disputeSchema>): DisputeReport {
  const { id, amount, currency, reason, status } = dispute;
  const dueBy = dispute.evidence_details?.due_by;

  return {
    reference: id,
    amount: fromStripeAmount(amount, currency.toUpperCase()).minorUnits,
    reason,
    stage: stageOf(status),
    status: statusOf(dispute),
    respondBy: dueBy ? new Date(dueBy * 1000) : null,
  };
}

function stageOf(status: string): DisputeReport['stage'] {
  if (status.startsWith('warning_')) return 'INQUIRY';
  return status.startsWith('appeal_') ? 'APPEAL' : 'CHARGEBACK';
}

function statusOf(dispute: z.infer<typeof disputeSchema>): DisputeReport['status'] {
  switch (dispute.status) {
    case 'won':
    case 'warning_closed':
      return 'WON';
    case 'lost':
      return 'LOST';
    // A chargeback is prevented either by blocking it, or by giving the buyer the money.
    case 'prevented':
      return dispute.is_charge_refundable ? 'WON' : 'LOST';
    default:
      return 'OPEN';
  }
}
