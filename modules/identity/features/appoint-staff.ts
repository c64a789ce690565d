import { email, id, newId, notFound, text } from 'seamline';
import { z } from 'zod';
import { Account } from '../domain/account.ts';
import { ALL_PURPOSES, PASSWORD_PURPOSES } from '../domain/mail-link.ts';
import { promote, requireAnotherToStay } from '../domain/staff.ts';
import { AccountCreated } from '../index.ts';
import type { IdentityScope, IdentityWork } from '../scope.ts';
import type { AccountView } from '../views.ts';
import { offerLink } from './offer-links.ts';

export const addStaffInput = z.object({ email, name: text(200) });

type Details = z.output<typeof addStaffInput>;

/** Promotes the account of an address, or opens one. Only an invitation then leads into it. */
export async function addStaff(
  scope: IdentityScope,
  details: z.output<typeof addStaffInput>,
): Promise<AccountView> {
  return scope.transact(async (work) => {
    const account =
      (await work.accounts.lock({ email: details.email })) ?? (await open(work, details));

    if (account.role === 'customer') {
      promote(account);
      await work.mailLinks.spendAll(account.id, ALL_PURPOSES);
      await work.sessions.endAllOf(account.id);
    }
    if (account.passwordHash === null) {
      await offerLink(work, scope.services, { id: newId(), account, purpose: 'invite_staff' });
    }
    return account;
  });
}

async function open({ accounts, events }: IdentityWork, details: Details): Promise<Account> {
  const account = new Account({ ...details, role: 'staff', passwordHash: null });
  await accounts.add(account);
  events.record(AccountCreated.of({ accountId: account.id, role: account.role }));
  return account;
}

export const removeStaffInput = z.object({ id, revokeApiKeys: z.boolean().nullish() });

/** The account stays, as a customer's, because it may have orders of its own. */
export async function removeStaff(
  scope: IdentityScope,
  { id, revokeApiKeys }: z.output<typeof removeStaffInput>,
): Promise<AccountView> {
  return scope.transact(async ({ accounts, apiKeys, mailLinks, sessions }) => {
    const staff = await accounts.lockStaff();
    const leaver = staff.find((member) => member.id === id);
    if (!leaver) throw notFound('member of staff');
    requireAnotherToStay(staff, leaver);

    leaver.role = 'customer';
    await mailLinks.spendAll(id, PASSWORD_PURPOSES);
    await sessions.endAllOf(id);

    if (revokeApiKeys) {
      for (const key of await apiKeys.lockMadeBy(id)) key.revoke(new Date());
    }
    return leaver;
  });
}
