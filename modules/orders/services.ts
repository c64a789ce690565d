import {
  commaList,
  customFieldsOf,
  OperatorError,
  readSettings,
  type Setup,
  wholeNumber,
  type Workflows,
} from 'seamline';
import { z } from 'zod';
import { extensible } from './custom-fields.ts';
import type { OrdersCustomFields } from './domain/custom-fields.ts';
import type { SagaRunner } from './domain/order.ts';
import { GuestSecrets } from './guest-secrets.ts';

const settings = z.object({
  /** How long stock is held for a buyer who must act on a payment. */
  SEAMLINE_PAYMENT_DEADLINE_SECONDS: wholeNumber(1, 7 * 86_400).default(1800),
  /** How long an unchanged cart stays. */
  SEAMLINE_CART_RETENTION_DAYS: wholeNumber(1, 3650).default(30),
  /** The runner of new orders. Unless set, Temporal if it has an address. */
  SEAMLINE_SAGA_RUNNER: z.enum(['inbox', 'temporal']).optional(),
  /** For how long another module's saga step is retried before its order is rejected. */
  SEAMLINE_SAGA_STEP_DEADLINE_SECONDS: wholeNumber(1, 86_400).default(300),
  /** Modules, joined by commas, whose saga steps are no longer compensated. */
  SEAMLINE_RETIRED_SAGA_STEPS: commaList(z.string()).default([]),
});

export interface OrdersServices {
  readonly customFields: OrdersCustomFields;
  readonly guestSecrets: GuestSecrets;
  /** The runner that begins new sagas. */
  readonly runner: SagaRunner;
  /** Undefined unless the settings name a Temporal server. */
  readonly workflows: Workflows | undefined;
  /** Whether, with no such server, the inbox finishes the sagas that Temporal began. */
  readonly takesOverFromTemporal: boolean;
  readonly paymentDeadlineMs: number;
  /** For how long another module's step is retried before its order is turned back. */
  readonly stepDeadlineMs: number;
  /** The modules whose steps are no longer compensated. */
  readonly retiredSteps: readonly string[];
  readonly cartRetentionDays: number;
}

export async function ordersServices({
  config,
  environment,
  secret,
  workflows,
}: Setup): Promise<OrdersServices> {
  const given = readSettings(settings, environment);
  const chosenRunner = given.SEAMLINE_SAGA_RUNNER;
  if (chosenRunner === 'temporal' && !workflows) {
    throw new OperatorError('Bad setting SEAMLINE_SAGA_RUNNER: "temporal" needs TEMPORAL_ADDRESS');
  }

  return {
    customFields: customFieldsOf(config, extensible),
    guestSecrets: new GuestSecrets(await secret('guest orders')),
    runner: chosenRunner ?? (workflows ? 'temporal' : 'inbox'),
    workflows,
    takesOverFromTemporal: chosenRunner === 'inbox',
    paymentDeadlineMs: given.SEAMLINE_PAYMENT_DEADLINE_SECONDS * 1000,
    stepDeadlineMs: given.SEAMLINE_SAGA_STEP_DEADLINE_SECONDS * 1000,
    retiredSteps: given.SEAMLINE_RETIRED_SAGA_STEPS,
    cartRetentionDays: given.SEAMLINE_CART_RETENTION_DAYS,
  };
}
