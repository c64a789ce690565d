import {
  commaList,
  email,
  type Environment,
  httpUrl,
  readSettings,
  type StoreSettings,
  text,
  wholeNumber,
} from 'seamline';
import { z } from 'zod';
import { network } from './webhooks/targets.ts';

const LOCAL_SENDER = 'store@localhost';

/** Ten attempts over three days, which outlasts a receiver that is down for a weekend. */
const RETRY_SECONDS = [5, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400];

const seconds = z
  .string()
  .regex(/^\d{1,6}$/, 'expected seconds, such as 5,300,1800')
  .transform(Number);

const given = z.object({
  /** The mail server. Without it, mail is kept in the database. */
  SMTP_URL: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: 'expected smtp://… or smtps://…' })
    .optional(),
  /** The sender, who also gets payment alerts. Production needs one with `SMTP_URL`. */
  SEAMLINE_MAIL_FROM: email.optional(),
  /** Who gets out-of-stock alerts, in place of the sender. */
  SEAMLINE_BUYING_TEAM_EMAIL: email.optional(),
  /** The name that sends and signs mail. */
  SEAMLINE_STORE_NAME: text(100).default('Seamline'),
  /** Where mailed links lead. */
  SEAMLINE_STOREFRONT_URL: httpUrl.regex(/^[^?#]*$/, 'expected no query or fragment').optional(),
  /** How long kept mail and finished deliveries stay. */
  SEAMLINE_NOTIFICATION_DAYS: wholeNumber(1, 3650).default(30),
  /** Private networks that webhooks may reach. */
  SEAMLINE_WEBHOOK_ALLOWED_NETWORKS: commaList(network).default([]),
  /** The time for one attempt at a webhook. */
  SEAMLINE_WEBHOOK_TIMEOUT_SECONDS: wholeNumber(1, 60).default(15),
  /** The pause before each retry of a webhook. */
  SEAMLINE_WEBHOOK_RETRY_SECONDS: commaList(seconds).default(RETRY_SECONDS),
});

const settings = given.transform((read) => ({
  smtpUrl: read.SMTP_URL,
  sender: read.SEAMLINE_MAIL_FROM ?? LOCAL_SENDER,
  buyingTeam: read.SEAMLINE_BUYING_TEAM_EMAIL ?? read.SEAMLINE_MAIL_FROM ?? LOCAL_SENDER,
  storeName: read.SEAMLINE_STORE_NAME,
  storefrontUrl: read.SEAMLINE_STOREFRONT_URL?.replace(/\/+$/, ''),
  retentionDays: read.SEAMLINE_NOTIFICATION_DAYS,
  allowedNetworks: read.SEAMLINE_WEBHOOK_ALLOWED_NETWORKS,
  webhookTimeoutMs: read.SEAMLINE_WEBHOOK_TIMEOUT_SECONDS * 1000,
  retryDelaysMs: read.SEAMLINE_WEBHOOK_RETRY_SECONDS.map((delay) => delay * 1000),
}));

export type NotificationSettings = z.output<typeof settings>;

export function readNotificationSettings(
  environment: Environment,
  { production }: StoreSettings,
): NotificationSettings {
  const checked = settings.refine(
    ({ smtpUrl, sender }) => !production || smtpUrl === undefined || sender !== LOCAL_SENDER,
    { path: ['SEAMLINE_MAIL_FROM'], error: 'production needs one to send mail over SMTP' },
  );
  return readSettings(checked, environment);
}
