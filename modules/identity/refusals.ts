import { Refusal } from '#platform/kernel/errors.ts';
import type { IdentityErrorCode } from './index.ts';

export function notFound(what: string): Refusal<IdentityErrorCode> {
  return new Refusal('NOT_FOUND', `There is no ${what} with this id.`, ['id']);
}
