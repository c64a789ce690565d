import { type DataOf, defineJob, email, id, newId, parseInput } from 'seamline';
import { z } from 'zod';
import type { IdentityScope } from '../scope.ts';
import { readCredentials } from '../storage/account-reads.ts';
import { offerLink } from './offer-link.ts';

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

const requestInput = z.object({ email });

/**
 * Runs the same statements for any address and leaves the rest to a job, so that neither the answer
 * nor its timing tells whether the address has an account.
 */
export async function requestLink(
  { db, transact }: IdentityScope,
  purpose: Request['purpose'],
  input: unknown,
): Promise<object> {
  const known = await readCredentials(db, parseInput(requestInput, input));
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
