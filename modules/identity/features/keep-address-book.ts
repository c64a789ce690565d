import { addressInput, id, requireAccount } from 'seamline';
import { z } from 'zod';
import type { IdentityScope } from '../scope.ts';
import type { AccountView, SavedAddressView } from '../views.ts';

export const addAddressInput = z.object({
  address: addressInput,
  makeDefault: z.boolean().nullish(),
});
export const updateAddressInput = addAddressInput.extend({ id, address: addressInput.nullish() });
export const removeAddressInput = z.object({ id });

export async function addAddress(
  { actor, transact }: IdentityScope,
  { address, makeDefault }: z.output<typeof addAddressInput>,
): Promise<SavedAddressView> {
  const accountId = requireAccount(actor);
  return transact(async ({ accounts, addressBooks }) => {
    const book = await addressBooks.of(await accounts.lockOwn(accountId));
    const entry = book.add(address);
    if (makeDefault) book.makeDefault(entry);

    addressBooks.save(entry);
    return entry;
  });
}

export async function updateAddress(
  { actor, transact }: IdentityScope,
  { id, address, makeDefault }: z.output<typeof updateAddressInput>,
): Promise<SavedAddressView> {
  const accountId = requireAccount(actor);
  return transact(async ({ accounts, addressBooks }) => {
    const book = await addressBooks.of(await accounts.lockOwn(accountId));
    const entry = book.get(id);
    if (address) entry.address = address;
    if (makeDefault) book.makeDefault(entry);
    return entry;
  });
}

export async function removeAddress(
  { actor, transact }: IdentityScope,
  { id }: z.output<typeof removeAddressInput>,
): Promise<AccountView> {
  const accountId = requireAccount(actor);
  return transact(async ({ accounts, addressBooks }) => {
    const account = await accounts.lockOwn(accountId);
    const book = await addressBooks.of(account);
    addressBooks.discard(book.remove(id));
    return account;
  });
}
