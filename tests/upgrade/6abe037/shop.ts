import { mailTo, tokenIn } from '#tests/support/mailbox.ts';

export const usd = (amount) => ({ amount, currency: 'USD' });

const HOME = { name: 'Zoë O’Neil', street: '1 Example Street', city: 'Springfield' };

/** The release took any text for a region, and `UK` for a country. */
export const ADDRESSES = {
  coded: { ...HOME, postalCode: '33101', region: 'FL', country: 'US' },
  named: { ...HOME, postalCode: '33101', region: 'Florida', country: 'US' },
  regionless: { ...HOME, country: 'US' },
  british: { ...HOME, postalCode: 'AB1 2CD', region: 'Greater Nowhere', country: 'UK' },
};

/** Products, stock, prices, taxes, coupons and shipping. */
export async function stockShop({ staff }) {
  const mug = await createProduct(staff, 'mug', {
    description: '<p>Holds <b>tea</b></p>',
    vendor: 'Kiln & Co',
    tags: ['kitchen', 'stoneware'],
    images: [{ url: 'https://images.example/mug.jpg', alt: 'A mug' }],
    optionNames: ['Size'],
    variants: ['Small', 'Large', 'Huge'].map((size, index) => ({
      name: size,
      optionValues: [size],
      sku: `MUG-${index}`,
      price: usd(`1${index}.50`),
      prices: [{ amount: `${1500 + index}`, currency: 'JPY' }],
      imageUrl: `https://images.example/mug-${index}.jpg`,
      weightGrams: 300,
    })),
  });
  const [small, large, huge] = mug.variants;
  const [book] = (await createProduct(staff, 'book', {}, { taxClass: 'reduced' })).variants;
  const [lamp] = (await createProduct(staff, 'lamp')).variants;
  const [voucher] = (await createProduct(staff, 'voucher')).variants;
  await createProduct(staff, 'draft', { status: 'DRAFT' });
  await createProduct(staff, 'archived', { status: 'ARCHIVED' });

  const collection = { slug: 'kitchen', name: 'Kitchen', description: 'For tea' };
  await staff.mutate('createCollection', { ...collection, productIds: [mug.id] });

  const batches = { small, large, huge, book };
  for (const [reference, { id }] of Object.entries(batches)) {
    await staff.mutate('addStockBatch', { variantId: id, reference, quantity: 500 });
  }
  const incoming = { reference: 'lamps', quantity: 5, eta: '2999-01-01' };
  await staff.mutate('addStockBatch', { ...incoming, variantId: lamp.id });
  await staff.mutate('setStockTracking', { variantId: voucher.id, tracked: false });

  await setTaxes(staff);
  await createCoupons(staff);
  return { small, large, huge, book, lamp, voucher, methodId: await createShipping(staff) };
}

async function createProduct(staff, slug, details = {}, variant = {}) {
  const variants = [{ name: 'Standard', price: usd('20.00'), ...variant }];
  const input = { slug, name: `The ${slug}`, variants, ...details };
  return (await staff.mutate('createProduct', input, 'product { id variants { id } }')).product;
}

async function setTaxes(staff) {
  const rates = [
    { country: 'US', region: 'FL', percent: '6' },
    { country: 'US', region: 'New York', percent: '8.875' },
    { country: 'UK', percent: '20' },
    { country: 'UK', taxClass: 'reduced', percent: '0' },
    { country: 'CA', region: 'The Far North', percent: '5' },
    { country: 'JP', percent: '10' },
  ];
  for (const rate of rates) await staff.mutate('setTaxRate', rate);
  await staff.mutate('setPricesIncludeTax', { currency: 'JPY', included: true });
}

async function createCoupons(staff) {
  const period = { startsAt: '2020-01-01T00:00:00Z', endsAt: '2999-01-01T00:00:00Z' };
  const coupons = [
    { code: 'TENTH', kind: 'PERCENTAGE', percentOff: '10', maxUses: 1000, ...period },
    { code: 'HALF', kind: 'PERCENTAGE', percentOff: '50' },
    { code: 'ONCE', kind: 'FIXED_AMOUNT', amountOff: usd('2.00'), maxUsesPerBuyer: 1 },
    { code: 'CARRIED', kind: 'FREE_SHIPPING', minimumSpend: usd('5.00') },
  ];
  for (const coupon of coupons) await staff.mutate('createCoupon', coupon);
}

async function createShipping(staff) {
  const zone = [
    { country: 'UK' },
    { country: 'US', region: 'Florida' },
    { country: 'CA', region: 'The Far North' },
  ];
  const express = { zone, minWeightGrams: 0, maxWeightGrams: 5000, price: usd('15.00') };
  await staff.mutate('createShippingMethod', { name: 'Express', rates: [express] });

  const rates = [
    { maxOrderValue: usd('49.99'), price: usd('5.00') },
    { minOrderValue: usd('50.00'), price: usd('0.00') },
    { price: { amount: '800', currency: 'JPY' } },
  ];
  const post = await staff.mutate('createShippingMethod', { name: 'Post', rates }, 'method { id }');
  return post.method.id;
}

/** Accounts, with their sessions, addresses, credit and links that have not been followed. */
export async function enrolPeople(store) {
  const { guest, staff, signUp, repeatable } = store;
  const customer = await signUp({ email: 'customer@example.com' });
  const unverified = await signUp({ email: 'unverified@example.com' });
  const forgetful = await signUp({ email: 'forgetful@example.com' });

  const linkTo = async (email, kind) => tokenIn(await mailTo(store, email, kind));
  await guest.mutate('verifyEmail', { token: await linkTo(customer.email, 'VERIFY_EMAIL') });
  for (const address of Object.values(ADDRESSES)) await customer.mutate('addAddress', { address });

  const credit = { accountId: customer.id, note: 'Sorry for the wait' };
  const grant = { ...credit, amount: usd('30.00'), idempotencyKey: 'grant' };
  await repeatable(staff, 'grantStoreCredit', grant, 'entry { id }');
  const revocation = { ...credit, amount: usd('5.00'), idempotencyKey: 'revoke' };
  await repeatable(staff, 'revokeStoreCredit', revocation, 'entry { id }');

  await guest.mutate('requestPasswordReset', { email: forgetful.email });
  await staff.mutate('addStaff', { email: 'colleague@example.com', name: 'Colleague' });

  const links = {
    verifyEmail: await linkTo(unverified.email, 'VERIFY_EMAIL'),
    resetPassword: await linkTo(forgetful.email, 'RESET_PASSWORD'),
    invitation: await linkTo('colleague@example.com', 'INVITE_STAFF'),
  };
  return { customer, links };
}

/** API keys and webhook endpoints. One endpoint is down, and one is gone. */
export async function connectPartners({ staff }, partner) {
  const terms = { client: 'partner', scopes: ['orders:read'] };
  const live = await staff.mutate('createApiKey', terms, 'secret');
  const revoked = await staff.mutate('createApiKey', terms, 'secret apiKey { id }');
  await staff.mutate('revokeApiKey', { id: revoked.apiKey.id });

  async function subscribe(path, eventTypes) {
    const input = { url: partner.url + path, description: 'A partner', eventTypes };
    const { endpoint } = await staff.mutate('createWebhookEndpoint', input, 'endpoint { id }');
    return (await staff.mutate('rotateWebhookSecret', { id: endpoint.id }, 'secret')).secret;
  }

  Object.assign(partner.statusOf, { '/down': 503, '/gone': 410 });
  const { webhookEventTypes } = await staff.query('{ webhookEventTypes }');
  await subscribe(
    '/up',
    webhookEventTypes.filter((type) => !/Stock|Status/.test(type)),
  );
  await subscribe('/gone', ['identity.AccountCreated']);
  const secret = await subscribe('/down', ['identity.AccountCreated']);

  return {
    apiKeys: { live: live.secret, revoked: revoked.secret },
    webhook: { path: '/down', secret },
  };
}

/** Carts that have not been checked out. */
export async function leaveCarts({ guest, staff }, shop, customer) {
  async function leave(buyer, variants, details) {
    const lines = variants.map(({ id }) => ({ variantId: id, quantity: 2 }));
    const { cart } = await buyer.mutate('createCart', { lines, ...details }, 'cart { id }');
    return { id: cart.id, token: buyer.token };
  }

  const { small, large, huge, book, methodId } = shop;
  const to = ({ country, region }) => ({ destination: { country, region } });
  const carts = {
    empty: await leave(guest, []),
    plain: await leave(guest, [small]),
    "a customer's": await leave(customer, [small, book], to(ADDRESSES.coded)),
    'in yen': await leave(guest, [small], { currency: 'JPY', destination: { country: 'JP' } }),
    'with free shipping before its discount': await leave(guest, [small, large, book], {
      ...to(ADDRESSES.coded),
      couponCode: 'HALF',
      shippingMethodId: methodId,
    }),
    'to Florida': await leave(guest, [small], to(ADDRESSES.named)),
    'to UK': await leave(guest, [small, book], to(ADDRESSES.british)),
    'to a region of no list': await leave(
      guest,
      [small],
      to({ country: 'CA', region: 'The Far North' }),
    ),
    'with a removed variant': await leave(guest, [huge]),
  };
  await staff.mutate('removeVariant', { id: huge.id });
  return carts;
}
