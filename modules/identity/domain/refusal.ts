import { newRefusal } from '#platform/kernel/errors.ts';
import type { IdentityErrorCode } from '../index.ts';

export const refusal = newRefusal<IdentityErrorCode>;
