import { type FieldPath, Refusal } from '#platform/kernel/errors.ts';
import type { OrdersErrorCode } from '../index.ts';

/** A refusal with one of the codes that this module publishes. */
export function refusal(code: OrdersErrorCode, message: string, field?: FieldPath): Refusal {
  return new Refusal(code, message, field);
}
