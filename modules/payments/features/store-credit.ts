import {
  cursor,
  id,
  invalidInput,
  type Money,
  type Page,
  pageOf,
  pageSize,
  parseInput,
  Refusal,
  requireAccount,
  text,
  violatesUnique,
} from 'seamline';
import { z } from 'zod';
import { requireAccessToCredit } from '../access.ts';
import type { PaymentsErrorCode } from '../index.ts';
import type { PaymentsScope, PaymentsWork } from '../scope.ts';
import { readBalances, readCreditEntryPage } from '../storage/credit-reads.ts';
import type { StoreCreditEntryView } from '../views.ts';
import { keyReused, moneyRequest } from './requests.ts';

export const adjustmentInput = z.object({
  ...moneyRequest,
  accountId: id,
  note: text(500).nullish(),
});

/** Adds to a customer's store credit, or takes from it, once for each idempotency key. */
export async function adjustStoreCredit(
  scope: PaymentsScope,
  reason: 'GRANTED' | 'REVOKED',
  { accountId, amount: asked, note, idempotencyKey }: z.output<typeof adjustmentInput>,
): Promise<StoreCreditEntryView> {
  const { currency, minorUnits } = asked;
  const amount = reason === 'GRANTED' ? minorUnits : -minorUnits;
  if (reason === 'GRANTED') await requireSpendable(scope, accountId, currency);

  try {
    return await scope.transact(async ({ wallets }) => {
      const wallet = await wallets.lock(accountId, currency);

      const earlier = await wallets.entryMadeFor(accountId, idempotencyKey);
      if (!earlier) {
        return wallets.post(wallet, { amount, reason, note, requestKey: idempotencyKey });
      }
      if (earlier.amount === amount && earlier.currency === currency) return earlier;
      throw keyReused();
    });
  } catch (error) {
    // Requests in two currencies lock two wallets, so only the index sees that they share a key.
    throw violatesUnique(error, 'credit_entries_request') ? keyReused() : error;
  }
}

async function requireSpendable(
  { store, asSystem }: PaymentsScope,
  accountId: string,
  currency: string,
): Promise<void> {
  if (!store.currencies.includes(currency)) {
    throw invalidInput(['amount', 'currency'], `the store sells in ${store.currencies.join(', ')}`);
  }

  const [account] = await asSystem().contracts.identity.accounts([accountId]);
  if (account) return;
  throw new Refusal<PaymentsErrorCode>('NOT_FOUND', 'No account has this id.', ['accountId']);
}

export const creditEntriesInput = z.object({
  first: pageSize,
  after: cursor(id),
  accountId: id.nullish(),
});

export function viewStoreCredit({ load }: PaymentsScope, accountId: string): Promise<Money[]> {
  return load(readBalances, parseInput(id, accountId));
}

export async function listStoreCreditEntries(
  { actor, db }: PaymentsScope,
  { accountId, ...page }: z.output<typeof creditEntriesInput>,
): Promise<Page<StoreCreditEntryView>> {
  const owner = accountId ?? requireAccount(actor);
  requireAccessToCredit(actor, owner);

  return pageOf(await readCreditEntryPage(db, owner, page), page.first, (entry) => entry.id);
}

/**
 * Erases what staff wrote in a customer's ledger, which is all the personal data here. Amounts stay
 * for the books. Later refunds go back to the provider, since nobody could spend the credit.
 */
export async function forgetCustomer(
  { payments, wallets }: PaymentsWork,
  { accountId }: { accountId: string },
): Promise<void> {
  await payments.noteDeletionOf(accountId);
  await wallets.eraseNotesAbout(accountId);
}
