import { addressInput, id, parseInput, requireAccount } from 'seamline';
import { z } from 'zod';
import type { IdentityScope } from '../scope.ts';
import type { AccountView, SavedAddressView } from '../views.ts';

const addInput = z.object({ address: addressInput, makeDefault: z.boolean().nullish() });
const updateInput = addInput.extend({ id, address: addressInput.nullish() });
const removeInput = z.object({ id });

export async function addAddress(
  { actor, transact }: IdentityScope,
  input: unknown,
): Promise<SavedAddressView> {
  const accountId = requireAccount(actor);
  const { address, makeDefault } = parseInput(addInput, input);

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
  input: unknown,
): Promise<SavedAddressView> {
  const accountId = requireAccount(actor);
  const { id, address, makeDefault } = parseInput(updateInput, input);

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
  input: unknown,
): Promise<AccountView> {
  const accountId = requireAccount(actor);
  const { id } = parseInput(removeInput, input);

  return transact(async ({ accounts, addressBooks }) => {
    const account = await accounts.lockOwn(accountId);
    const book = await addressBooks.of(account);
    addressBooks.discard(book.remove(id));
    return account;
  });
}
