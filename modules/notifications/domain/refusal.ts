import { newRefusal } from 'seamline';
import type { NotificationsErrorCode } from '../index.ts';

export const refusal = newRefusal<NotificationsErrorCode>;
