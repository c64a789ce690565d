import { customFieldsInput, email, newId, text } from 'seamline';
import { z } from 'zod';
import { Account } from '../domain/account.ts';
import { AccountCreated } from '../index.ts';
import { hashPassword, newPassword } from '../passwords.ts';
import type { IdentityScope } from '../scope.ts';
import { offerLink } from './offer-links.ts';
import { type Grant, grantAccess } from './sign-in.ts';

export const signUpInput = z.object({
  email,
  password: newPassword,
  name: text(200),
  customFields: customFieldsInput,
});

/** Opens a customer's account, signs it in, and asks it to verify its address. */
export async function signUp(
  { actor, transact, services }: IdentityScope,
  { password, customFields, ...details }: z.output<typeof signUpInput>,
): Promise<Grant> {
  const values = services.customFields.Account.create(customFields, { actor });
  const passwordHash = await hashPassword(password);

  const signedUp = await transact(async (work) => {
    const account = new Account({ ...details, role: 'customer', passwordHash });
    account.customFields = values;
    await work.accounts.add(account);
    work.events.record(AccountCreated.of({ accountId: account.id, role: account.role }));

    await offerLink(work, services, { id: newId(), account, purpose: 'verify_email' });
    return { account, ...work.sessions.open(account.id).rotate(new Date()) };
  });
  return grantAccess(services, signedUp);
}
