import { createHash, randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { PASSWORD } from './support/clients.ts';
import { eventually } from './support/eventually.ts';
import { mailTo, tokenIn } from './support/mailbox.ts';
import { orderReaches, placeOrder, shipmentOf, stockVariant, usd } from './support/shop.ts';
import { useStore } from './support/store.ts';

const store = useStore();

const unique = (word) => `${word}-${randomUUID().slice(0, 8)}`;

function newPerson() {
  const address = {
    name: unique('Name'),
    street: unique('Street'),
    city: unique('City'),
    region: unique('County'),
    postalCode: unique('Post'),
    country: 'IE',
  };
  return { email: `${unique('person')}@example.com`, words: unique('Words'), address, keys: [] };
}

/** Each detail as it is, and as anyone who guessed it could hash it. */
function tracesOf({ email, words, address: { country: _country, ...address }, keys }) {
  const details = [email, words, ...Object.values(address)];
  const buyer = createHash('sha256').update(JSON.stringify(email)).digest('base64url');
  const hashed = [
    ...details.flatMap((detail) => [detail, JSON.stringify(detail)]),
    ...keys.map((key) => JSON.stringify([buyer, key])),
  ];

  const hashes = hashed.flatMap((text) =>
    ['md5', 'sha1', 'sha256', 'sha512'].flatMap((algorithm) =>
      ['hex', 'base64', 'base64url'].map((form) => createHash(algorithm).update(text).digest(form)),
    ),
  );
  return [...details, ...hashes];
}

/** The tables of the whole database, of any module or none, that hold a trace of the person. */
async function tablesKnowing(person) {
  const tables = await store.database.query(`
    select format('%I.%I', schemaname, tablename) as name from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema')
  `);
  const everything = tables.map(
    ({ name }) => `select '${name}' as name, t::text from ${name} as t`,
  );
  const rows = await store.database.query(everything.join(' union all '));

  const traces = tracesOf(person).map((trace) => trace.toLowerCase());
  const knowing = rows.filter(({ t }) => traces.some((trace) => t.toLowerCase().includes(trace)));
  return [...new Set(knowing.map(({ name }) => name))];
}

/** Goes through all that leaves a record: a coupon, a decline, a cancellation, a parcel, a return. */
async function shopAs(buyer, person) {
  const variant = await stockVariant(store);
  const lines = [{ variantId: variant.id, quantity: 1 }];
  const couponCode = unique('ONCE');
  await store.staff.mutate('createCoupon', {
    code: couponCode,
    kind: 'PERCENTAGE',
    percentOff: '10',
    maxUsesPerBuyer: 1,
  });

  function order(overrides) {
    const idempotencyKey = randomUUID();
    person.keys.push(idempotencyKey);
    const { email, address: shippingAddress } = person;
    return placeOrder(buyer, [[variant, 1]], {
      email,
      shippingAddress,
      idempotencyKey,
      ...overrides,
    });
  }

  const declined = await order({ couponCode, paymentToken: 'test_decline' });
  await orderReaches(store.staff, declined, 'PAYMENT_FAILED');

  const { id, secret } = await order({ returnUrl: `https://shop.example.com/?to=${person.email}` });
  await shipmentOf(store, { id });
  await buyer.mutate('cancelOrder', { id, secret });
  await mailTo(store, person.email, 'ORDER_REFUNDED');

  const sold = await order({ couponCode });
  await store.staff.mutate('dispatchShipment', { id: await shipmentOf(store, sold) });
  await orderReaches(store.staff, sold, 'SHIPPED');
  await mailTo(store, person.email, 'ORDER_DISPATCHED');

  const request = { orderId: sold.id, secret: sold.secret, lines, reason: person.words };
  const asked = await buyer.mutate('requestReturn', request, 'return { id }');
  await store.staff.mutate('rejectReturn', { id: asked.return.id, note: person.words });
  return { order, couponCode };
}

const isForgotten = (person) =>
  eventually(async () => expect(await tablesKnowing(person)).toEqual([]));

describe('erasure', () => {
  it('leaves nothing of a guest anywhere in the database, and touches nobody else', async () => {
    const [person, bystander] = [newPerson(), newPerson()];
    const [{ couponCode }] = await Promise.all([
      shopAs(store.guest, person),
      shopAs(store.guest, bystander),
    ]);
    const known = await tablesKnowing(bystander);
    expect(known).toEqual(
      expect.arrayContaining([
        'orders.orders',
        'orders.returns',
        'pricing.redemptions',
        'shipments.consignments',
        'notifications.kept_mail',
      ]),
    );

    await eventually(async () => {
      const { erasure } = await store.staff.mutate(
        'eraseGuest',
        { email: person.email },
        'erasure { openOrderCount }',
      );
      expect(erasure.openOrderCount).toBe(0);
    });

    await isForgotten(person);
    expect(await tablesKnowing(bystander)).toEqual(known);
    expect(
      await store.database.query('select uses from pricing.coupons where code = upper($1)', [
        couponCode,
      ]),
    ).toEqual([{ uses: 1 }]);
  });

  it('leaves nothing of a customer, nor of what they ordered as a guest, once all has been sent', async () => {
    const person = newPerson();
    const { order } = await shopAs(store.guest, person);
    const unsent = await shipmentOf(store, await order());

    const customer = await store.signUp({ email: person.email, name: person.address.name });
    const token = tokenIn(await mailTo(store, person.email, 'VERIFY_EMAIL'));
    await store.guest.mutate('verifyEmail', { token });
    await store.guest.mutate('requestPasswordReset', { email: person.email });
    await customer.mutate('addAddress', { address: person.address });
    await customer.mutate('createCart', {
      lines: [],
      destination: { country: 'IE', region: person.address.region },
    });
    await store.staff.mutate('grantStoreCredit', {
      accountId: customer.id,
      amount: usd('1.00'),
      idempotencyKey: 'gift',
      note: person.words,
    });
    await shopAs(customer, person);
    await eventually(async () => {
      expect(
        await store.database.query('select from orders.orders where saga_due_at is not null'),
      ).toEqual([]);
    });

    await customer.mutate('deleteAccount', { password: PASSWORD });
    await eventually(async () =>
      expect(await tablesKnowing(person)).toEqual(['shipments.consignments']),
    );

    await store.staff.mutate('dispatchShipment', { id: unsent });
    await isForgotten(person);
  });

  it('finishes an erasure that left digests behind', async () => {
    const person = newPerson();
    await shopAs(store.guest, person);
    await store.database.query(
      `update orders.orders set email = null, shipping_address = null, buyer = id::text where email = $1`,
      [person.email],
    );

    await store.database.query(
      `update orders.inbox set run_at = now() where listener = 'finish-erasures'`,
    );

    await isForgotten(person);
  });
});
