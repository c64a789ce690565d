import { type AmountLimits, NO_LIMITS } from '../domain/limits.ts';
import { stripeLimitsIn } from './stripe/amounts.ts';

/** A provider's limits are known by its name, also in a process that is not set up to call it. */
export function limitsOf(payment: { provider: string; currency: string }): AmountLimits {
  return payment.provider === 'stripe' ? stripeLimitsIn(payment.currency) : NO_LIMITS;
}
