import { AccessDenied, type DataOf, defineJob, email, id, newId } from 'seamline';
import { z } from 'zod';
import {
  LIFETIME_HOURS,
  type LinkRequest,
  MailLink,
  MAX_LINKS_AN_HOUR,
} from '../domain/mail-link.ts';
import { MailLinkCreated, type MailLinkToSend } from '../index.ts';
import type { IdentityScope, IdentityWork } from '../scope.ts';
import type { IdentityServices } from '../services.ts';
import { readCredentials } from '../storage/account-reads.ts';
import { readOpenLinks } from '../storage/mail-links.ts';

export const LinkRequested = defineJob('identity.LinkRequested', {
  version: 1,
  key: 'linkId',
  data: z.object({
    linkId: id,
    accountId: id.nullable(),
    purpose: z.enum(['verify_email', 'reset_password']),
  }),
});

type Request = DataOf<typeof LinkRequested>;

export const requestLinkInput = z.object({ email });

/**
 * Runs the same statements for any address and leaves the rest to a job, so that neither the answer
 * nor its timing tells whether the address has an account.
 */
export async function requestLink(
  { db, transact }: IdentityScope,
  purpose: Request['purpose'],
  input: z.output<typeof requestLinkInput>,
): Promise<object> {
  const known = await readCredentials(db, input);
  const job = LinkRequested.of({ linkId: newId(), accountId: known?.id ?? null, purpose });

  await transact(({ jobs }) => jobs.schedule(job));
  return {};
}

export async function answerLinkRequest(
  { transact, services }: IdentityScope,
  { linkId, accountId, purpose }: Request,
): Promise<void> {
  if (accountId === null) return;

  await transact(async (work) => {
    const account = await work.accounts.lock({ id: accountId });
    if (!account || (await work.mailLinks.has(linkId))) return;
    if (purpose === 'verify_email' && account.emailVerified) return;

    await offerLink(work, services, { id: linkId, account, purpose });
  });
}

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

/** A token opens its account, so it is given to the store for mailing and never to staff. */
export async function revealLinks(
  { actor, db, services }: IdentityScope,
  ids: readonly string[],
): Promise<(MailLinkToSend | null)[]> {
  if (actor.kind !== 'system') throw new AccessDenied('FORBIDDEN', 'Only the store can do this.');

  const links = await readOpenLinks(db, ids);
  return links.map(
    (link) =>
      link && {
        ...link,
        token: services.linkSigner.tokenFor(link.id),
        lifetimeHours: LIFETIME_HOURS[link.purpose],
      },
  );
}
