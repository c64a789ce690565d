import { AccessDenied } from 'seamline';
import { LIFETIME_HOURS } from '../domain/mail-link.ts';
import type { MailLinkToSend } from '../index.ts';
import type { IdentityScope } from '../scope.ts';
import { readOpenLinks } from '../storage/mail-link-reads.ts';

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
