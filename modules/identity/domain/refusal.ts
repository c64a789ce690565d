import { newRefusal } from 'seamline';
import type { IdentityErrorCode } from '../index.ts';

export const refusal = newRefusal<IdentityErrorCode>;
