import {
  cursor,
  id,
  type Money,
  type Page,
  pageOf,
  pageSize,
  parseInput,
  requireAccount,
} from 'seamline';
import { z } from 'zod';
import { requireAccessToCredit } from '../access.ts';
import type { PaymentsScope } from '../scope.ts';
import { readBalances, readCreditEntryPage } from '../storage/credit-reads.ts';
import type { StoreCreditEntryView } from '../views.ts';

const pageInput = z.object({ first: pageSize, after: cursor(id), accountId: id.nullish() });

export function viewStoreCredit({ load }: PaymentsScope, accountId: string): Promise<Money[]> {
  return load(readBalances, parseInput(id, accountId));
}

export async function listStoreCreditEntries(
  { actor, db }: PaymentsScope,
  input: unknown,
): Promise<Page<StoreCreditEntryView>> {
  const { accountId, ...page } = parseInput(pageInput, input);

  const owner = accountId ?? requireAccount(actor);
  requireAccessToCredit(actor, owner);

  return pageOf(await readCreditEntryPage(db, owner, page), page.first, (entry) => entry.id);
}
