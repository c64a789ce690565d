import { z } from 'zod';
import type { Setup } from '#platform/modules/description.ts';
import { readSettings, wholeNumber } from '#platform/settings/read-settings.ts';
import type { SagaRunner } from './domain/order.ts';
import { GuestSecrets } from './guest-secrets.ts';

const settings = z.object({
  SEAMLINE_PAYMENT_DEADLINE_SECONDS: wholeNumber(1, 7 * 86_400).default(1800),
  SEAMLINE_CART_RETENTION_DAYS: wholeNumber(1, 3650).default(30),
});

export interface OrdersServices {
  readonly guestSecrets: GuestSecrets;
  /** The runner that begins new sagas. */
  readonly runner: SagaRunner;
  readonly paymentDeadlineMs: number;
  readonly cartRetentionDays: number;
}

export async function ordersServices({ environment, secret }: Setup): Promise<OrdersServices> {
  const given = readSettings(settings, environment);
  return {
    guestSecrets: new GuestSecrets(await secret('guest orders')),
    runner: 'inbox',
    paymentDeadlineMs: given.SEAMLINE_PAYMENT_DEADLINE_SECONDS * 1000,
    cartRetentionDays: given.SEAMLINE_CART_RETENTION_DAYS,
  };
}
