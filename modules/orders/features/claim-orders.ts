import type { OrdersScope } from '../scope.ts';

/** Puts what was ordered as a guest with an account's address in its history, once that is proven. */
export async function claimOrders(
  { contracts, transact }: OrdersScope,
  accountId: string,
): Promise<void> {
  const [account] = await contracts.identity.accounts([accountId]);
  if (!account?.isEmailVerified) return;

  await transact(({ buyers }) => buyers.noteVerified(account.email, accountId));
}
