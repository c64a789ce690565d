import { z } from 'zod';
import { notFound } from '#platform/kernel/errors.ts';
import { id, parseInput } from '#platform/kernel/input.ts';
import { requireCurrentStaff } from '../access.ts';
import { requireAnotherToStay } from '../domain/staff.ts';
import type { IdentityScope } from '../scope.ts';
import type { AccountView } from '../views.ts';

const removeInput = z.object({ id });

/** The account stays, as a customer's, because it may have orders of its own. */
export async function removeStaff(scope: IdentityScope, input: unknown): Promise<AccountView> {
  await requireCurrentStaff(scope);
  const { id } = parseInput(removeInput, input);

  return scope.transact(async ({ accounts, mailLinks, sessions }) => {
    const staff = await accounts.lockStaff();
    const leaver = staff.find((member) => member.id === id);
    if (!leaver) throw notFound('member of staff');
    requireAnotherToStay(staff, leaver);

    leaver.role = 'customer';
    await mailLinks.spendAll(id, ['invite_staff']);
    await sessions.endAllOf(id);
    return leaver;
  });
}
