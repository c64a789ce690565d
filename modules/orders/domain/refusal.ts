import { newRefusal } from '#platform/kernel/errors.ts';
import type { OrdersErrorCode } from '../index.ts';

export const refusal = newRefusal<OrdersErrorCode>;
