import { email, newId, parseInput, text } from 'seamline';
import { z } from 'zod';
import { Account } from '../domain/account.ts';
import { ALL_PURPOSES } from '../domain/mail-link.ts';
import { promote } from '../domain/staff.ts';
import { AccountCreated } from '../index.ts';
import type { IdentityScope, IdentityWork } from '../scope.ts';
import type { AccountView } from '../views.ts';
import { offerLink } from './offer-link.ts';

const staffInput = z.object({ email, name: text(200) });

type Details = z.infer<typeof staffInput>;

/** Promotes the account of an address, or opens one. Only an invitation then leads into it. */
export async function addStaff(scope: IdentityScope, input: unknown): Promise<AccountView> {
  const details = parseInput(staffInput, input);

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
