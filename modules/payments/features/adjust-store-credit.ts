import { id, invalidInput, parseInput, Refusal, text, violatesUnique } from 'seamline';
import { z } from 'zod';
import type { PaymentsErrorCode } from '../index.ts';
import type { PaymentsScope } from '../scope.ts';
import type { StoreCreditEntryView } from '../views.ts';
import { keyReused, moneyRequest } from './requests.ts';

const adjustmentInput = z.object({ ...moneyRequest, accountId: id, note: text(500).nullish() });

/** Adds to a customer's store credit, or takes from it, once for each idempotency key. */
export async function adjustStoreCredit(
  scope: PaymentsScope,
  reason: 'GRANTED' | 'REVOKED',
  input: unknown,
): Promise<StoreCreditEntryView> {
  const { accountId, amount: asked, note, idempotencyKey } = parseInput(adjustmentInput, input);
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
