// A store full of values that occur once, each with the callers who may ever see it. The lists are
// written from the manual, and know nothing of the rules.
import { randomUUID } from 'node:crypto';
import { expect } from '@jest/globals';
import { createKey } from '#gateway/tests/requests.ts';
import { PERMISSIONS } from '#platform/kernel/actor.ts';
import { clientOf, PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { mailTo, tokenIn } from '#tests/support/mailbox.ts';
import {
  addBatch,
  ADDRESS,
  checkoutInput,
  fillCart,
  orderReaches,
  readOrder,
  shipmentOf,
  stockVariant,
  usd,
} from '#tests/support/shop.ts';
import { endOf, exportFrom, startImport } from '../../modules/bulk/tests/files.ts';

export const PARTNER = 'partner';

const WITH_SECRETS = ['guest with secrets', 'customer with secrets', 'key with secrets'];
const ORDER_READERS = ['staff', 'orders:read'];

/** `secrets` is what a caller shows for an order. A key is named after its one scope. */
export async function plantedStore(store) {
  const planted = [];
  function plant(what, value, ...seers) {
    planted.push({ what, value, seers: seers.flat() });
    return value;
  }

  const people = await plantPeople(store, plant);
  const variants = { onSale: await stockVariant(store), draft: await stockVariant(store) };
  const coupon = await plantCoupons(store, plant);
  const orders = await plantOrders(store, plant, { people, variants, coupon });
  const lines = Object.values(variants).map((variant) => [variant, 1]);
  const cartId = await fillCart(store.guest, lines);
  const collectionId = await plantDraft(store, plant, variants.draft);

  const jobs = await plantJobs(store, plant);

  const callers = await callersOf(store, people);
  const { id: spareKeyId } = await createKey(
    store,
    plant("a key's client", 'spare-client', 'staff'),
  );
  return {
    planted,
    callers,
    ...people,
    variants,
    orders,
    cartId,
    collectionId,
    spareKeyId,
    ...jobs,
  };
}

async function callersOf(store, { owner, claimant, stranger, removed }) {
  const keyWith = (...scopes) => createKey(store, PARTNER, { scopes, requestsPerMinute: 100_000 });
  const callers = {
    guest: store.guest,
    'guest with secrets': store.guest,
    owner,
    claimant,
    customer: stranger,
    'customer with secrets': stranger,
    staff: store.staff,
    'removed staff': removed,
    key: await keyWith(),
    'key with secrets': await keyWith(),
  };
  for (const scope of PERMISSIONS) callers[scope] = await keyWith(scope);

  return Object.entries(callers).map(([name, { headers }]) => ({
    name,
    headers,
    hasSecrets: WITH_SECRETS.includes(name),
  }));
}

async function plantPeople(store, plant) {
  const { staff, guest } = store;
  const cashiers = ['staff', 'payments:write'];

  const owner = await store.signUp({
    name: plant("a customer's name", 'Owner of Orders', 'owner', ORDER_READERS),
    email: plant("a customer's address", 'owner@example.com', 'owner', ORDER_READERS),
  });
  const street = plant('an address book', '1 Saved Street', 'owner', 'staff');
  await owner.mutate('addAddress', { address: { ...ADDRESS, street } });

  const grant = {
    accountId: owner.id,
    idempotencyKey: randomUUID(),
    amount: usd(plant('store credit', '731.17', 'owner', cashiers)),
    note: plant('a note on store credit', 'For the late parcel', 'owner', cashiers),
  };
  await staff.mutate('grantStoreCredit', grant);

  const claimant = await store.signUp({
    name: plant("a claimant's name", 'Claimant of Orders', 'claimant', ORDER_READERS),
  });

  const email = plant("a colleague's address", 'removed@example.com', ORDER_READERS);
  const { account } = await staff.mutate('addStaff', { email, name: 'Clerk' }, 'account { id }');
  const token = tokenIn(await mailTo(store, email, 'INVITE_STAFF'));
  const { accessToken } = await guest.mutate(
    'resetPassword',
    { token, password: PASSWORD },
    'accessToken',
  );
  await staff.mutate('removeStaff', account);

  const removed = { ...account, ...clientOf(store.url, accessToken) };
  return { owner, claimant, removed, stranger: await store.signUp() };
}

/** Returns a function that makes a coupon for one order. */
async function plantCoupons({ staff }, plant) {
  async function coupon(code) {
    await staff.mutate('createCoupon', { code, kind: 'PERCENTAGE', percentOff: '10' });
    return code;
  }
  await coupon(plant('a coupon that nobody has used', 'UNUSED-COUPON', 'staff'));
  return coupon;
}

async function plantOrders(store, plant, { people: { owner, claimant }, variants, coupon }) {
  const { staff, guest } = store;

  async function order(kind, buyer, buyers, overrides = {}) {
    const readers = [...buyers, ...ORDER_READERS];
    const tag = kind.replaceAll(' ', '-');
    const isPaid = !overrides.paymentToken;
    const warehouse = isPaid ? ['shipments:write'] : [];

    const lines = Object.values(variants).map((variant) => [variant, 2]);
    const input = checkoutInput(await fillCart(buyer, lines), {
      email: overrides.email ?? plant(`${kind}: email`, `${tag}@example.com`, readers),
      couponCode: await coupon(plant(`${kind}: coupon`, `OFF-${tag}`.toUpperCase(), readers)),
      shippingAddress: {
        ...ADDRESS,
        street: plant(`${kind}: street`, `1 ${tag} Street`, readers, warehouse),
      },
      ...overrides,
    });
    const placed = await buyer.mutate('placeOrder', input, 'order { id } secret');
    const { id } = placed.order;

    const payment = await eventually(async () => {
      const { payment } = await readOrder(staff, { id }, 'payment { id status }');
      expect(payment.status).toBe(isPaid ? 'CAPTURED' : 'REQUIRES_ACTION');
      return payment;
    });
    return { id, secret: placed.secret, kind, tag, buyers, readers, input, payment };
  }

  async function shipped(...details) {
    const placed = await order(...details);
    const { id, kind, tag, readers } = placed;
    plant(`${kind}: payment`, placed.payment.id, readers, 'payments:write');

    const shipmentId = await shipmentOf(store, placed);
    const trackingNumber = plant(`${kind}: parcel`, `PARCEL-${tag}`, readers, 'shipments:write');
    await staff.mutate('dispatchShipment', { id: shipmentId, trackingNumber });
    await orderReaches(staff, placed, 'SHIPPED');

    const reason = plant(`${kind}: return`, `Too small for ${tag}`, readers, 'orders:write');
    const lines = [{ variantId: variants.draft.id, quantity: 1 }];
    const asked = await staff.mutate(
      'requestReturn',
      { orderId: id, lines, reason },
      'return { id }',
    );
    return { ...placed, shipmentId, returnId: asked.return.id };
  }

  async function waiting(kind, buyer, buyers) {
    const placed = await order(kind, buyer, buyers, { paymentToken: 'test_requires_action' });
    plant(`${kind}: payment`, placed.payment.id, placed.readers);
    plant(`${kind}: client secret`, `secret of ${placed.payment.id}`, buyers);

    // The test provider gives none.
    await store.database.query('update payments.payments set reference = $2 where order_id = $1', [
      placed.id,
      plant(`${kind}: provider's reference`, `reference_${placed.tag}`, 'staff'),
    ]);
    return placed;
  }

  async function cancelled(...details) {
    const placed = await order(...details);
    plant(`${placed.kind}: payment`, placed.payment.id, placed.readers);
    const shipmentId = await shipmentOf(store, placed);
    await staff.mutate('cancelOrder', { id: placed.id });
    await eventually(async () =>
      expect(await readOrder(staff, placed, 'saga { state }')).toEqual({
        saga: { state: 'SETTLED' },
      }),
    );
    return { ...placed, shipmentId };
  }

  const orders = await Promise.all([
    shipped('guest shipped', guest, WITH_SECRETS),
    shipped('own shipped', owner, ['owner']),
    shipped('claimed', guest, ['claimant', ...WITH_SECRETS], { email: claimant.email }),
    waiting('guest waiting', guest, WITH_SECRETS),
    waiting('own waiting', owner, ['owner']),
    cancelled('guest cancelled', guest, WITH_SECRETS),
    cancelled('own cancelled', owner, ['owner']),
  ]);

  const token = tokenIn(await mailTo(store, claimant.email, 'VERIFY_EMAIL'));
  await guest.mutate('verifyEmail', { token });
  await eventually(async () =>
    expect((await claimant.query('{ orders { nodes { id } } }')).orders.nodes).toHaveLength(1),
  );

  // Every order has units of this batch, and those of each are seen with it.
  const buyers = ['owner', 'claimant', ...WITH_SECRETS];
  const keepers = ['inventory:read', 'inventory:write'];
  plant('a batch', variants.draft.batch, buyers, ORDER_READERS, keepers);
  return orders;
}

/** No key with one scope can import or export. */
async function plantJobs({ staff }, plant) {
  const note = plant('a cell of an uploaded file', 'Bought from Acme', 'staff');
  const importId = await startImport(staff, `Name,Price,Note\nUnpriced,free,${note}`);
  await endOf(staff, importId);
  return { importId, exportId: (await exportFrom(staff)).id };
}

/** It was on sale, so orders and a cart point at it. Returns the id of its collection. */
async function plantDraft(store, plant, { id, productId }) {
  const editors = ['staff', 'catalog:read', 'catalog:write'];
  const keepers = ['staff', 'inventory:read', 'inventory:write'];

  await store.staff.mutate('updateProduct', {
    id: productId,
    status: 'DRAFT',
    name: plant("a draft's name", 'Unannounced Product', editors),
    variants: [
      {
        id,
        sku: plant("a draft's SKU", 'UNANNOUNCED-1', editors),
        price: usd(plant("a draft's price", '913.57', editors)),
      },
    ],
  });
  await addBatch(store, id, 5, plant("a draft's stock", '2041-03-17', keepers));

  const input = { slug: 'all', name: 'All', productIds: [productId] };
  return (await store.staff.mutate('createCollection', input, 'collection { id }')).collection.id;
}
