import type { PaymentsWork } from '../scope.ts';

/**
 * Erases the notes that staff wrote about a customer, which is all the personal data here. Amounts
 * stay for the books. Later refunds go back to the provider, since nobody could spend the credit.
 */
export async function forgetCustomer(
  { payments, wallets }: PaymentsWork,
  { accountId }: { accountId: string },
): Promise<void> {
  await payments.noteDeletionOf(accountId);
  await wallets.eraseNotesAbout(accountId);
}
