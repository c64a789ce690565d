import { moneyInput, Refusal, text } from 'seamline';
import type { PaymentsErrorCode } from '../index.ts';

/** What every request by staff to move money has. */
export const moneyRequest = {
  amount: moneyInput.refine(({ minorUnits }) => minorUnits > 0n, {
    message: 'must be more than zero',
    path: ['amount'],
  }),
  idempotencyKey: text(255),
};

export function keyReused(): Refusal {
  return new Refusal<PaymentsErrorCode>(
    'IDEMPOTENCY_KEY_REUSED',
    'This idempotency key was used for a different request.',
    ['idempotencyKey'],
  );
}
