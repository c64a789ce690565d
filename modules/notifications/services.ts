import DataLoader from 'dataloader';
import type { Setup } from 'seamline';
import { databasePost } from './mail/database-post.ts';
import type { Post } from './mail/post.ts';
import { type MailWriter, mailWriter } from './mail/templates.ts';
import { type NotificationSettings, readNotificationSettings } from './settings.ts';
import { readSubscribers } from './storage/webhook-reads.ts';
import { WebhookSender } from './webhooks/sender.ts';
import { WebhookSigner } from './webhooks/signer.ts';

export interface NotificationsServices {
  readonly settings: NotificationSettings;
  readonly write: MailWriter;
  readonly post: Post;
  readonly signer: WebhookSigner;
  readonly sender: WebhookSender;
  /** The ids of the endpoints that want an event type. Events handled together share a statement. */
  readonly subscribers: DataLoader<string, string[]>;
}

export async function notificationsServices(setup: Setup): Promise<NotificationsServices> {
  const settings = readNotificationSettings(setup.environment, setup.store);
  return {
    settings,
    write: mailWriter(setup, settings.storeName),
    signer: new WebhookSigner(await setup.secret('webhook signatures')),
    post: await openPost(settings, setup),
    sender: new WebhookSender(settings),
    subscribers: new DataLoader((types) => readSubscribers(setup.db, types), { cache: false }),
  };
}

export async function closeServices({ post, sender }: NotificationsServices): Promise<void> {
  post.close?.();
  await sender.close();
}

async function openPost(
  { smtpUrl, storeName, sender }: NotificationSettings,
  { db, store, log }: Setup,
): Promise<Post> {
  if (smtpUrl === undefined) {
    if (store.production) {
      log.warn('SMTP_URL is not set, so mail is kept in the database and not sent');
    }
    return databasePost(db);
  }

  const { smtpPost } = await import('./mail/smtp-post.ts');
  return smtpPost(smtpUrl, { name: storeName, address: sender });
}
