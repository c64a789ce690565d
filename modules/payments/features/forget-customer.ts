import type { PaymentsWork } from '../scope.ts';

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
