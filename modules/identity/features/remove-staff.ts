import { id, notFound, parseInput } from 'seamline';
import { z } from 'zod';
import { PASSWORD_PURPOSES } from '../domain/mail-link.ts';
import { requireAnotherToStay } from '../domain/staff.ts';
import type { IdentityScope } from '../scope.ts';
import type { AccountView } from '../views.ts';

const removeInput = z.object({ id, revokeApiKeys: z.boolean().nullish() });

/** The account stays, as a customer's, because it may have orders of its own. */
export async function removeStaff(scope: IdentityScope, input: unknown): Promise<AccountView> {
  const { id, revokeApiKeys } = parseInput(removeInput, input);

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
