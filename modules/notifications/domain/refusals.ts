import { type FieldPath, Refusal } from '#platform/kernel/errors.ts';
import type { NotificationsErrorCode } from '../index.ts';

export function refusal(code: NotificationsErrorCode, message: string, field: FieldPath): Refusal {
  return new Refusal(code, message, field);
}

export function notFound(what: string): Refusal {
  return refusal('NOT_FOUND', `There is no ${what} with this id.`, ['id']);
}
