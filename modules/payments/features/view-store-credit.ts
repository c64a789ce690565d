import { z } from 'zod';
import { accountIdOf, actsAsStaff, requireAccount, requireStaff } from '#platform/kernel/actor.ts';
import { id, parseInput } from '#platform/kernel/input.ts';
import type { Money } from '#platform/kernel/money.ts';
import { cursor, type Page, pageOf, pageSize } from '#platform/kernel/pages.ts';
import type { PaymentsScope } from '../scope.ts';
import { readBalances, readCreditEntryPage } from '../storage/credit-reads.ts';
import type { StoreCreditEntryView } from '../views.ts';

const pageInput = z.object({ first: pageSize, after: cursor(id), accountId: id.nullish() });

/** Store credit is visible to its owner, and to those who may change it. */
export async function viewStoreCredit(
  { actor, load }: PaymentsScope,
  accountId: string,
): Promise<Money[] | null> {
  if (accountId !== accountIdOf(actor) && !actsAsStaff(actor, 'payments:write')) return null;
  return load(readBalances, parseInput(id, accountId));
}

export async function listStoreCreditEntries(
  { actor, db }: PaymentsScope,
  input: unknown,
): Promise<Page<StoreCreditEntryView>> {
  const { accountId, ...page } = parseInput(pageInput, input);

  const owner = accountId ?? requireAccount(actor);
  if (owner !== accountIdOf(actor)) requireStaff(actor, 'payments:write');

  return pageOf(await readCreditEntryPage(db, owner, page), page.first, (entry) => entry.id);
}
