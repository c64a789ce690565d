import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { commerceModules as modules } from '#app/modules.ts';
import { newApiKey } from '#platform/access/opaque-tokens.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { contractClient } from '#platform/contracts/client.ts';
import { GUEST, SYSTEM } from '#platform/kernel/actor.ts';
import { AccessDenied, Refusal } from '#platform/kernel/errors.ts';
import { moduleNamed } from '#platform/modules/description.ts';
import { eventually } from '#tests/support/eventually.ts';
import { ADDRESS, placeOrder, stockVariant, usd } from '#tests/support/shop.ts';
import { MODULE_NAMES, useTopology } from '#tests/support/topologies.ts';

const store = useTopology({ extracted: MODULE_NAMES });

const cents = (minorUnits) => ({ minorUnits, currency: 'USD' });
const DESTINATION = { country: 'US', region: null };

describe.each([
  ['in memory', (module) => store.servers[module].runtime],
  ['over HTTP', () => store.runtime],
])('a contract called %s', (_how, runtimeFor) => {
  const called = new Set();

  /** Calls `module.operation` with nothing read yet. */
  function call(name, input, actor = SYSTEM) {
    const [module, operation] = name.split('.');
    const { provides } = moduleNamed(modules, module);
    called.add(name);
    return contractClient(provides, runtimeFor(module).registry, new RequestContext(actor))[
      operation
    ](input);
  }

  const read = async (name, key) => (await call(name, [key]))[0];

  /** A command sent again gives the same answer. */
  async function twice(name, input) {
    const first = await call(name, input);
    expect(await call(name, input)).toEqual(first);
    return first;
  }

  it('of identity reads accounts, keys and links', async () => {
    const { id, email, token } = await store.signUp();
    expect(await call('identity.accounts', [randomUUID(), id])).toMatchObject([null, { email }]);

    const { kid } = JSON.parse(Buffer.from(token.split('.')[0], 'base64url'));
    expect((await read('identity.verificationKeys', kid)).publicKey).toContain('PUBLIC KEY');

    const claim = { accountId: id, sessionId: randomUUID() };
    expect(await read('identity.sessions', claim)).toEqual({ role: 'customer', isOpen: false });

    const { me } = await store.staff.query('{ me { id } }');
    expect(await read('identity.staffIds', {})).toEqual([me.id]);

    await store.guest.mutate('requestPasswordReset', { email });
    await eventually(async () => {
      const links = await store.database.query(
        "select id from identity.mail_links where account_id = $1 and purpose = 'reset_password'",
        [id],
      );
      expect(await read('identity.mailLinks', links[0].id)).toMatchObject({ email });
    });
  });

  it('of identity adds and revokes an API key', async () => {
    const { hash, hint } = newApiKey();
    const client = `partner-${randomUUID()}`;

    const key = await twice('identity.addApiKey', { hash, hint, client, scopes: ['orders:read'] });
    expect(key.createdAt.getTime()).toBeGreaterThan(0);
    expect(await read('identity.activeApiKeys', hash)).toEqual(key);

    const revoked = await twice('identity.revokeApiKey', { id: key.id });
    expect(await read('identity.apiKeysOf', { client })).toEqual([revoked]);
    expect(await read('identity.activeApiKeys', hash)).toBeNull();
  });

  it('of catalog imports, reads and exports a product', async () => {
    const slug = `tea-${randomUUID()}`;
    const variants = [{ optionValues: [], prices: [usd('4.50')] }];
    const products = [{ slug, name: 'Grüner Tee 🍵', optionNames: [], variants }];

    const { outcomes } = await call('catalog.importProducts', { dryRun: false, products });
    const variant = await read('catalog.variants', outcomes[0].variantIds[0]);

    expect(variant.prices).toEqual([cents(450n)]);
    expect(await read('catalog.findImportedVariants', products[0])).toEqual([variant.id]);
    expect(await read('catalog.products', variant.productId)).toMatchObject({
      name: 'Grüner Tee 🍵',
    });
    expect(await read('catalog.exportProducts', { after: null, first: 250 })).toContainEqual(
      expect.objectContaining({ slug }),
    );
  });

  it('of inventory follows stock in, out and back', async () => {
    const { id: variantId } = await stockVariant(store, { stock: 0 });
    const [orderId, cancelledId] = [randomUUID(), randomUUID()];
    const lines = [{ variantId, quantity: 3 }];
    const levels = [{ variantId, tracked: true, quantity: 10 }];

    expect(await call('inventory.importStock', { dryRun: false, levels })).toEqual({ changed: 1 });
    await twice('inventory.allocate', { orderId, customerId: null, lines });
    await twice('inventory.allocate', { orderId: cancelledId, customerId: null, lines });
    await twice('inventory.releaseLines', {
      cancellationId: randomUUID(),
      orderId: cancelledId,
      lines: [{ variantId, quantity: 2 }],
    });
    expect((await read('inventory.stockLevels', variantId)).available).toBe(6);
    await twice('inventory.release', { orderId: cancelledId });
    expect(await read('inventory.readyToDispatch', orderId)).toEqual(lines);

    await twice('inventory.consume', { dispatchId: randomUUID(), orderId, lines });
    await twice('inventory.restock', {
      returnId: randomUUID(),
      orderId,
      lines: [{ variantId, quantity: 1 }],
    });
    expect(await read('inventory.stockLevels', variantId)).toEqual({
      tracked: true,
      available: 8,
      onHand: 8,
    });
  });

  it('of pricing quotes, redeems and returns a coupon', async () => {
    const couponCode = `C-${randomUUID()}`;
    await store.staff.mutate('createCoupon', {
      code: couponCode,
      kind: 'FIXED_AMOUNT',
      amountOff: usd('1.00'),
      maxUses: 1,
    });
    const lines = [{ unitPrice: cents(1000n), quantity: 2, taxClass: 'standard' }];

    const quote = await read('pricing.quotes', {
      currency: 'USD',
      lines,
      shipping: cents(0n),
      destination: null,
      couponCode,
    });
    expect(quote.total).toEqual(cents(1900n));

    const orderId = randomUUID();
    const redeem = (id) =>
      twice('pricing.redeemCoupon', { orderId: id, couponId: quote.coupon.id, buyer: id });
    expect(await redeem(orderId)).toEqual({ outcome: 'redeemed' });
    await twice('pricing.forgetBuyer', { orderId });
    await twice('pricing.returnCoupon', { orderId });
    expect(await redeem(randomUUID())).toEqual({ outcome: 'redeemed' });
  });

  it('of orders reads an order', async () => {
    const { id, number } = await placeOrder(store.guest, [[await stockVariant(store), 2]]);
    expect(await read('orders.orders', id)).toMatchObject({ number, subtotal: cents(2000n) });
  });

  it('of payments charges, refunds and cancels', async () => {
    const charge = {
      customerId: null,
      amount: cents(1000n),
      paymentToken: 'test_approve',
      useStoreCredit: false,
    };
    const [orderId, cancelledId] = [randomUUID(), randomUUID()];

    expect(await twice('payments.charge', { ...charge, orderId })).toEqual({ outcome: 'captured' });
    const refund = { refundKey: 'first', orderId, amount: cents(600n), to: 'original' };
    expect(await twice('payments.refund', refund)).toEqual({ refunded: cents(600n) });
    expect(await call('payments.standings', [orderId, cancelledId])).toEqual([
      { amount: cents(1000n), refunded: cents(600n), disputed: false },
      null,
    ]);
    expect(await call('payments.amountSteps', ['KWD'])).toEqual([1]);
    // The test provider is not an outside one.
    expect(await call('payments.auditOutsideLedgers', [orderId])).toEqual([null]);

    await twice('payments.cancel', { orderId: cancelledId });
    expect(await call('payments.charge', { ...charge, orderId: cancelledId })).toEqual({
      outcome: 'cancelled',
    });
    await expect(
      call('payments.receiveStripeEvent', { body: '{}', headers: {} }),
    ).rejects.toMatchObject({
      code: 'INVALID_SIGNATURE',
    });
    await expect(
      call('payments.receiveWebhook', { key: 'bank', body: '{}', headers: {} }),
    ).rejects.toMatchObject({ code: 'INVALID_SIGNATURE' });
  });

  it('of shipments offers, prepares and cancels', async () => {
    const parcel = { destination: DESTINATION, weightGrams: 100, value: cents(1000n) };
    const [{ name: methodName, price }] = await read('shipments.shippingOptions', parcel);
    expect(price).toEqual(cents(0n));
    expect(await read('shipments.needsRegion', DESTINATION)).toBe(false);

    const orderId = randomUUID();
    const unit = { variantId: randomUUID(), quantity: 1 };
    const lines = [{ ...unit, quantity: 2, name: 'Test Product' }];
    const shipment = {
      orderId,
      customerId: null,
      address: { ...ADDRESS, region: null },
      methodName,
      lines,
    };
    expect(await twice('shipments.prepare', shipment)).toEqual({ outcome: 'prepared' });
    expect(
      await twice('shipments.cancelLines', {
        cancellationId: randomUUID(),
        orderId,
        lines: [unit],
      }),
    ).toEqual({ outcome: 'cancelled', lines: [unit], rest: 'unsent' });
    expect(await twice('shipments.cancel', { orderId })).toEqual({ outcome: 'cancelled' });
    expect(await twice('shipments.eraseAddress', { orderId })).toEqual({});
  });

  it('of bulk imports a file, and exports the catalog', async () => {
    const [fileId, importId, exportId] = [randomUUID(), randomUUID(), randomUUID()];
    const content = 'Name,Price\nUnpriced,free';
    const succeeded = (id) =>
      eventually(async () =>
        expect((await call('bulk.followJob', { id })).status).toBe('SUCCEEDED'),
      );

    await twice('bulk.createFile', { id: fileId, name: 'a.csv', size: content.length });
    await twice('bulk.uploadPart', { fileId, index: 0, base64: btoa(content) });
    await twice('bulk.startImport', { id: importId, fileId, options: {} });
    await succeeded(importId);
    expect(await read('bulk.skippedRows', { jobId: importId, afterRow: 0 })).toMatchObject([
      { row: 2 },
    ]);
    await twice('bulk.deleteFile', { id: fileId });
    expect(await twice('bulk.cancelJob', { id: importId })).toMatchObject({
      status: 'SUCCEEDED',
      fileId: null,
    });

    await twice('bulk.startExport', { id: exportId });
    await succeeded(exportId);
    expect(await read('bulk.exportParts', { jobId: exportId, index: 0 })).toContain('Slug,Name');
  });

  it('of each module that the audit reads gives the same books as the module has', async () => {
    const { id: accountId } = await store.signUp();
    await store.staff.mutate('grantStoreCredit', {
      accountId,
      amount: usd('5.00'),
      idempotencyKey: randomUUID(),
    });

    const books = {
      inventory: { orders: 'auditOrders', batches: 'auditBatches' },
      pricing: { orders: 'auditOrders', coupons: 'auditCoupons' },
      orders: { orders: 'auditOrders' },
      payments: { orders: 'auditOrders', wallets: 'auditWallets' },
      shipments: { orders: 'auditOrders' },
    };

    for (const [module, reads] of Object.entries(books)) {
      for (const [book, operation] of Object.entries(reads)) {
        const ids = await read(`${module}.auditIds`, { book, after: null, limit: 100 });
        const own = () =>
          store.servers[module].runtime.clientOf(moduleNamed(modules, module).provides);

        // An order's saga may take a step between the two reads.
        await eventually(async () => {
          const facts = await call(`${module}.${operation}`, ids);
          expect(facts.filter(Boolean)).not.toEqual([]);
          expect(facts).toEqual(await own()[operation](ids));
        });
      }
    }
  });

  it('keeps the kind, code and field of a refusal', async () => {
    const refusal = await call('identity.verificationKeys', ['a\0']).catch((error) => error);
    expect(refusal).toBeInstanceOf(Refusal);

    const key = { ...newApiKey(), client: 'partner', scopes: ['everything'] };
    await expect(call('identity.addApiKey', key)).rejects.toMatchObject({
      code: 'INVALID_INPUT',
      field: ['scopes', '0'],
    });
  });

  it('is decided by who is calling', async () => {
    const askAs = (actor) =>
      call('identity.accounts', [randomUUID()], actor).catch((error) => error);
    const partner = { kind: 'partner', keyId: randomUUID(), client: 'Größe 店', permissions: [] };

    expect(await askAs(GUEST)).toBeInstanceOf(AccessDenied);
    expect(await askAs(GUEST)).toMatchObject({ code: 'UNAUTHENTICATED' });
    expect(await askAs(partner)).toMatchObject({ code: 'FORBIDDEN' });
    expect(await askAs({ kind: 'staff', accountId: randomUUID() })).toEqual([null]);
  });

  it('has had each of its operations called by the tests above', () => {
    const all = modules.flatMap(({ name, provides }) =>
      Object.keys(provides.operations).map((operation) => `${name}.${operation}`),
    );
    expect(all.filter((name) => !called.has(name))).toEqual([]);
  });
});
