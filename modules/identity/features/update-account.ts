import { parseInput, requireAccount, text } from 'seamline';
import { z } from 'zod';
import type { IdentityScope } from '../scope.ts';
import type { AccountView } from '../views.ts';

const updateInput = z.object({ name: text(200) });

export async function updateAccount(
  { actor, transact }: IdentityScope,
  input: unknown,
): Promise<AccountView> {
  const accountId = requireAccount(actor);
  const { name } = parseInput(updateInput, input);

  return transact(async ({ accounts }) => {
    const account = await accounts.lockOwn(accountId);
    account.name = name;
    return account;
  });
}
