import { defineContract } from '#platform/kernel/contract.ts';

export const notificationsContract = defineContract('notifications', {});
