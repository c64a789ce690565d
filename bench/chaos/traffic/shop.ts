import type { Dice } from '../dice.ts';
import { STAFF } from '../rig/rig.ts';
import type { Caller } from './caller.ts';

const PLENTIFUL = 6;
const SCARCE = 3;
const CUSTOMERS = 4;

export const OPEN_COUPON = 'TENTH';
export const LIMITED_COUPON = 'FIRST-COME';

export interface Customer {
  readonly id: string;
  readonly caller: Caller;
}

export interface Shop {
  readonly guest: Caller;
  readonly staff: Caller;
  readonly customers: readonly Customer[];
  readonly variantIds: readonly string[];
  /** These keep running out. Each has a batch in the warehouse whose reference is its id. */
  readonly scarceIds: readonly string[];
  readonly limitedUses: number;
}

export function usd(amount: string): object {
  return { amount, currency: 'USD' };
}

export async function openShop(guest: Caller, orders: number): Promise<Shop> {
  type Grant = { accessToken: string; account: { id: string } };
  const grant = 'accessToken account { id }';
  const staff = guest.signedIn((await guest.mutate<Grant>('signIn', STAFF, grant)).accessToken);

  const customers: Customer[] = [];
  for (let number = 0; number < CUSTOMERS; number++) {
    const details = {
      email: `buyer${number}@example.com`,
      password: STAFF.password,
      name: 'Test Buyer',
    };
    const { accessToken, account } = await guest.mutate<Grant>('signUp', details, grant);
    customers.push({ id: account.id, caller: guest.signedIn(accessToken) });
  }

  const variantIds: string[] = [];
  for (let number = 0; number < SCARCE + PLENTIFUL; number++) {
    variantIds.push(await stockVariant(staff, number, number < SCARCE ? 10 : 10 * orders));
  }

  const limitedUses = Math.ceil(orders / 40);
  await staff.mutate('setTaxRate', { country: 'US', percent: '7.25' });
  await staff.mutate('createCoupon', { code: OPEN_COUPON, kind: 'PERCENTAGE', percentOff: '10' });
  await staff.mutate('createCoupon', {
    code: LIMITED_COUPON,
    kind: 'FIXED_AMOUNT',
    amountOff: usd('2.00'),
    maxUses: limitedUses,
  });

  return {
    guest,
    staff,
    customers,
    variantIds,
    scarceIds: variantIds.slice(0, SCARCE),
    limitedUses,
  };
}

async function stockVariant(staff: Caller, number: number, quantity: number): Promise<string> {
  const variants = [{ name: 'Standard', price: usd(`${5 + number}.99`) }];
  const { product } = await staff.mutate<{ product: { variants: [{ id: string }] } }>(
    'createProduct',
    { slug: `product-${number}`, name: `Product ${number}`, variants },
    'product { variants { id } }',
  );

  const [{ id }] = product.variants;
  await staff.mutate('addStockBatch', { variantId: id, reference: id, quantity });
  return id;
}

/** Recounts a scarce variant, or buys more of it, which may have to come by ship. */
export async function changeStock(
  { staff, scarceIds }: Shop,
  dice: Dice,
  reference: string,
): Promise<void> {
  const variantId = dice.pick(scarceIds);

  if (dice.percent(40)) {
    await staff.mutate('changeStockBatch', { reference: variantId, quantity: dice.between(0, 30) });
    return;
  }

  const eta = dice.percent(40) ? '2099-01-01' : null;
  const batch = { variantId, reference, quantity: dice.between(5, 40), eta };
  await staff.attempt('addStockBatch', batch, '', ['REFERENCE_TAKEN']);
  if (eta && dice.percent(70)) {
    await staff.mutate('changeStockBatch', { reference, quantity: dice.between(0, 30), eta: null });
  }
}
