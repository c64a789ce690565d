import { id, Refusal, text } from 'seamline';
import { z } from 'zod';
import { ShippingMethod } from '../domain/shipping-method.ts';
import type { ShipmentsErrorCode } from '../index.ts';
import type { ShipmentsScope } from '../scope.ts';
import { ratesInput, requireRealZones, requireUsable } from './rates-input.ts';

/** Every priced cart reads all of them. */
const MAX_METHODS = 50;

const methodName = text(100);
export const createInput = z.object({ name: methodName, rates: ratesInput });
export const updateInput = z.object({
  id,
  name: methodName.nullish(),
  rates: ratesInput.nullish(),
});
export const deleteInput = z.object({ id });

export async function createShippingMethod(
  { store, transact }: ShipmentsScope,
  { name, rates }: z.output<typeof createInput>,
): Promise<ShippingMethod> {
  requireUsable(rates, store.currencies);
  requireRealZones(rates);

  return transact(async ({ methods }) => {
    if ((await methods.lockAndCount()) >= MAX_METHODS) {
      const message = `A store can have at most ${MAX_METHODS} shipping methods.`;
      throw new Refusal<ShipmentsErrorCode>('TOO_MANY_METHODS', message);
    }

    const method = new ShippingMethod(name, rates);
    await methods.save(method);
    return method;
  });
}

export async function updateShippingMethod(
  { store, transact }: ShipmentsScope,
  { id, name, rates }: z.output<typeof updateInput>,
): Promise<ShippingMethod> {
  requireUsable(rates ?? [], store.currencies);

  return transact(async ({ methods }) => {
    const method = await methods.get(id);
    requireRealZones(rates ?? [], method.rates);

    method.name = name ?? method.name;
    method.rates = rates ?? method.rates;

    await methods.save(method);
    return method;
  });
}

/** Orders keep the name and the price that they were placed with. */
export async function deleteShippingMethod(
  { transact }: ShipmentsScope,
  { id }: z.output<typeof deleteInput>,
): Promise<string> {
  await transact(async ({ methods }) => methods.remove(await methods.get(id)));
  return id;
}
