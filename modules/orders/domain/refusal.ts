import { newRefusal } from 'seamline';
import type { OrdersErrorCode } from '../index.ts';

export const refusal = newRefusal<OrdersErrorCode>;
