import { LastingPaymentError, type Ledger } from 'seamline';
import { providerUnavailable } from '../providers/guarded.ts';
import type { PaymentsScope } from '../scope.ts';
import { readPayments } from '../storage/payment-reads.ts';

/** What an outside provider holds for each order. Null if the order's payment never reached one. */
export async function askForLedgers(
  { db, services }: PaymentsScope,
  orderIds: readonly string[],
): Promise<(Ledger | null)[]> {
  const ledgers = (await readPayments(db, orderIds)).map(async (payment) => {
    if (!payment || !services.providers.mayHaveCharged(payment)) return null;

    const { provider, charge } = services.providers.of(payment);
    return (await provider.ledgerOf?.(charge)) ?? null;
  });
  return Promise.all(ledgers).catch((error: unknown) => {
    throw error instanceof LastingPaymentError ? providerUnavailable(error) : error;
  });
}
