// These tests walk the schema, so a new operation is covered the day it is added.
import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { isNonNullType } from 'graphql';
import { commerceModules as modules } from '#app/modules.ts';
import { createKey, post, trust } from '#gateway/tests/requests.ts';
import { unguardedFieldsOf } from '#platform/graphql/unguarded-fields.ts';
import { PERMISSIONS } from '#platform/kernel/actor.ts';
import { fillCart, orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { filledIn, OPERATIONS, scalarsIn, withValueAt } from './operations.ts';

const OPEN_TO_GUESTS = `
  me account webhookEventTypes product products collection collections stock shippingOptions pricesIncludeTax countries country cart activeCart order
  signUp signIn signOut refreshSession requestPasswordReset resetPassword requestEmailVerification verifyEmail
  createCart updateCart addCartLine changeCartLine removeCartLine placeOrder cancelOrder requestReturn`;

const OPEN_TO_CUSTOMERS = `${OPEN_TO_GUESTS}
  orders storeCreditEntries updateAccount changePassword deleteAccount
  addAddress updateAddress removeAddress claimCart`;

/** Beyond what is open to guests. `receiveReturn`, imports and exports need two scopes. */
const OPEN_TO_SCOPES = {
  'catalog:read': '',
  'catalog:write': `createProduct updateProduct addVariant updateVariant removeVariant
    createCollection updateCollection deleteCollection`,
  'inventory:read': 'stockBatch stockBatches incomingStock lowStock',
  'inventory:write': 'addStockBatch changeStockBatch setStockTracking',
  'orders:read': 'orders returns salesByDay stuckOrderCount shipment shipments',
  'orders:write': 'cancelOrderLines rejectReturn updateOrder',
  'payments:write': `refundOrder grantStoreCredit revokeStoreCredit
    stalledPayments dismissPaymentStall`,
  'shipments:write': 'shipment shipments dispatchShipment deliverShipment updateShipmentTracking',
};

const NUL = 'a\0b';
const BAD_TEXT = [NUL, '', '\ud83d', "'; --%_\\", 'x'.repeat(100_000)];

const BAD_VALUES = {
  String: BAD_TEXT,
  ID: BAD_TEXT,
  Int: [-1, 0, 2 ** 31 - 1, -(2 ** 31)],
  Float: [-1, 1e308],
  Decimal: [NUL, '', '-1', '0', '1e9', '0.000000001', '9'.repeat(30)],
  Date: [NUL, '', '0000-01-01', '2027-02-30', '9999-12-31'],
  DateTime: ['0000-01-01T00:00:00Z', '9999-12-31T23:59:59-23:59'],
  Boolean: [],
};

const store = useStore();
const known = {};
let customer;

beforeAll(async () => {
  const documents = OPERATIONS.map(({ name, document }) => [name, document]);
  await trust(store, 'partner', Object.fromEntries(documents));

  customer = await store.signUp();
  const variant = await stockVariant(store);
  const order = await placeOrder(customer, [[variant, 1]]);
  await orderReaches(customer, order, 'PAID');

  Object.assign(known, {
    variantId: variant.id,
    productId: variant.productId,
    orderId: order.id,
    customerId: customer.id,
    cartId: await fillCart(store.guest, [[variant, 1]]),
  });
});

/** What a careful client would send, so that a bad value beside it gets as far in as it can. */
function plausible(field, scalar) {
  const byField = {
    ...known,
    after: null,
    email: `${randomUUID()}@example.com`,
    currency: 'USD',
    country: 'US',
    region: 'CA',
    timeZone: 'UTC',
    paymentToken: 'test_approve',
    url: 'http://127.0.0.1/',
    imageUrl: 'http://127.0.0.1/',
    trackingUrl: 'http://127.0.0.1/',
  };
  const byScalar = {
    String: `x${randomUUID().slice(0, 8)}`,
    ID: randomUUID(),
    Int: 1,
    Float: 1,
    Boolean: false,
    Decimal: '1.00',
    Date: '2027-03-01',
    DateTime: '2027-03-01T00:00:00Z',
  };
  return field in byField ? byField[field] : byScalar[scalar];
}

async function operationsOpenTo(caller) {
  const open = [];
  for (const { name, args, document } of OPERATIONS) {
    const { errors = [] } = await caller.send(
      document,
      filledIn(
        args.filter(({ type }) => isNonNullType(type)),
        plausible,
      ),
      name,
    );
    const isRefused = errors.some(({ extensions }) =>
      /^(UNAUTHENTICATED|FORBIDDEN)$/.test(extensions.code),
    );
    if (!isRefused) open.push(name);
  }
  return open.sort();
}

const namesIn = (list) => list.trim().split(/\s+/).sort();

describe('every operation', () => {
  it('refuses a stranger, unless it is meant for guests', async () => {
    expect(await operationsOpenTo(store.guest)).toEqual(namesIn(OPEN_TO_GUESTS));
  });

  it('refuses a customer, unless it is meant for customers', async () => {
    expect(await operationsOpenTo(customer)).toEqual(namesIn(OPEN_TO_CUSTOMERS));
  });

  it.each(PERMISSIONS)('refuses a key with %s, unless it is meant for that', async (scope) => {
    const { headers } = await createKey(store, 'partner', { scopes: [scope] });
    const send = (_text, variables, documentId) => post(store, { documentId, variables }, headers);

    expect(await operationsOpenTo({ send })).toEqual(
      namesIn(`${OPEN_TO_GUESTS} ${OPEN_TO_SCOPES[scope]}`),
    );
  });

  it("has a rule in its module's access.ts, as has each field on another's entity", () => {
    expect(
      modules.flatMap((module, at) => unguardedFieldsOf(module, modules.slice(0, at))),
    ).toEqual([]);
  });

  it('answers a bad value in any field with no internal error', async () => {
    const faults = [];
    let refusals = 0;

    for (const { name, args, document } of OPERATIONS) {
      for (const { path, scalar } of scalarsIn(args)) {
        for (const value of BAD_VALUES[scalar]) {
          const variables = withValueAt(filledIn(args, plausible), path, value);
          const { data, errors = [] } = await store.staff.send(document, variables);

          if (errors.length > 0 || data.answer?.errors?.length > 0) refusals++;
          if (errors.some(({ extensions }) => extensions.code === 'INTERNAL_SERVER_ERROR')) {
            faults.push(`${name} ${path.join('.')} ${JSON.stringify(value).slice(0, 40)}`);
          }
        }
      }
    }

    expect(faults).toEqual([]);
    expect(refusals).toBeGreaterThan(1000);
  });
});
