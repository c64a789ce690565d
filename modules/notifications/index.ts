import { defineContract } from 'seamline';

/** No module calls this one, so no failure of mail or webhooks can reach another. */
export const notificationsContract = defineContract('notifications', {});

export type NotificationsErrorCode = 'ENDPOINT_DISABLED' | 'NOT_FOUND' | 'TARGET_NOT_ALLOWED';
