import { type LinkRequest, MailLink, MAX_LINKS_AN_HOUR } from '../domain/mail-link.ts';
import { MailLinkCreated } from '../index.ts';
import type { IdentityWork } from '../scope.ts';
import type { IdentityServices } from '../services.ts';

/** Has a link mailed to a new or locked account, unless its address has had its share this hour. */
export async function offerLink(
  { mailLinks, events }: IdentityWork,
  { linkSigner }: IdentityServices,
  request: LinkRequest,
): Promise<void> {
  const link = new MailLink(request, linkSigner, new Date());
  if ((await mailLinks.countInHourBefore(link)) >= MAX_LINKS_AN_HOUR) return;

  mailLinks.add(link);
  events.record(MailLinkCreated.of({ accountId: request.account.id, linkId: link.id }));
}
