import { newRefusal } from '#platform/kernel/errors.ts';
import type { NotificationsErrorCode } from '../index.ts';

export const refusal = newRefusal<NotificationsErrorCode>;
