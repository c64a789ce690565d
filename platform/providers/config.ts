import { z } from 'zod';
import { currencyCode, hasUnusedMinorUnit } from '../kernel/currency.ts';
import { propertyOf } from '../kernel/errors.ts';
import { MAIL_KINDS, type MailTemplates } from './mail.ts';
import type { PaymentProvider } from './payment.ts';
import type { ShippingProvider } from './shipping.ts';
import type { TaxProvider } from './tax.ts';

const NAME =
  'Expected a name of up to 40 lower-case letters, digits and hyphens, such as "my-bank".';
const UNITS = 'Expected a number of minor units from 1n, as a bigint.';
const TIMEOUT = 'Expected a whole number of milliseconds from 1 to 10000.';

const name = z.string(NAME).regex(/^[a-z][a-z0-9-]{0,39}$/, NAME);
const minorUnits = z.bigint(UNITS).min(1n, UNITS);
const timeoutMs = z.int(TIMEOUT).min(1, TIMEOUT).max(10_000, TIMEOUT).default(3000);

/** What a step leaves of a total is never charged, so it must be next to nothing. */
const limits = z
  .record(currencyCode, z.object({ step: minorUnits, minimum: minorUnits }))
  .superRefine((given, context) => {
    for (const [currency, { step }] of Object.entries(given)) {
      const most = hasUnusedMinorUnit(currency) ? 100n : 1n;
      const message = `Totals in ${currency} cannot be rounded that far. Expected at most ${most}n.`;
      if (step > most) context.addIssue({ code: 'custom', path: [currency, 'step'], message });
    }
  });

export const paymentProvider = objectWith<PaymentProvider>('a payment provider', {
  name,
  limits: limits.optional(),
  accepts: method('token').optional(),
  prepare: method('charge, checkout').optional(),
  confirm: method('charge, checkout'),
  check: method('charge'),
  cancel: method('charge'),
  refund: method('charge, refund'),
  refundsOf: method('charge').optional(),
  disputesOf: method('charge').optional(),
  ledgerOf: method('charge').optional(),
  readWebhook: method('webhook').optional(),
});

const taxProvider = objectWith<TaxProvider>('a tax provider', { taxesFor: method('sale') });

const shippingProvider = objectWith<ShippingProvider>('a shipping provider', {
  name,
  ratesFor: method('parcel'),
});

const mailTemplates = objectWith<MailTemplates>(
  'templates by kind of mail',
  Object.fromEntries(MAIL_KINDS.map((kind) => [kind, method('data').optional()])),
).superRefine((templates, context) => {
  for (const [key, value] of Object.entries(templates)) {
    if (typeof value !== 'function' || MAIL_KINDS.some((kind) => kind === key)) continue;

    const message = `There is no such kind of mail. Expected one of ${MAIL_KINDS.join(', ')}.`;
    context.addIssue({ code: 'custom', path: [key], message });
  }
});

/** The keys of a config that hold providers, with their schemas. */
export const providersConfig = {
  payments: z
    .strictObject({ providers: listOf(paymentProvider, ['stripe', 'test', 'none']) })
    .optional(),
  tax: z.strictObject({ provider: taxProvider, timeoutMs }).optional(),
  shipping: z
    .strictObject({ providers: listOf(shippingProvider, ['methods']), timeoutMs })
    .optional(),
  mail: z.strictObject({ templates: mailTemplates, timeoutMs }).optional(),
};

function method(parameters: string): z.ZodType {
  return z.custom((value) => typeof value === 'function', {
    error: ({ input }) =>
      `${input === undefined ? 'It is missing. ' : ''}Expected a function of (${parameters}).`,
  });
}

/** Checks an object's members and gives the object itself, where `z.object` would give a copy. */
function objectWith<Given>(what: string, members: z.ZodRawShape): z.ZodType<Given, Given> {
  const isObject = (value: unknown): boolean =>
    typeof value === 'object' && value !== null && !(value instanceof Promise);
  const error = `Expected ${what}, which is an object. If this makes one, call it and await it.`;

  return z.custom<Given>(isObject, error).superRefine((given, context) => {
    for (const { path, message } of z.object(members).safeParse(given).error?.issues ?? []) {
      context.addIssue({ code: 'custom', path, message });
    }
  });
}

function listOf<Provider>(
  provider: z.ZodType<Provider, Provider>,
  reserved: readonly unknown[],
): z.ZodType<readonly Provider[], readonly Provider[]> {
  return z.array(provider).superRefine((providers, context) => {
    const names = providers.map((each) => propertyOf(each, 'name'));

    for (const [index, given] of names.entries()) {
      const isReserved = reserved.includes(given);
      if (typeof given !== 'string' || (!isReserved && names.indexOf(given) === index)) continue;

      const owner = isReserved ? 'is reserved for Seamline' : 'belongs to an earlier provider';
      const message = `The name "${given}" ${owner}. Choose another.`;
      context.addIssue({ code: 'custom', path: [index, 'name'], message });
    }
  });
}
