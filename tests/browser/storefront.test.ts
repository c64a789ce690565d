import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { clientOf, STAFF } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline, startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';
import { addBatch, readOrder, shipmentOf, stockVariant, usd } from '#tests/support/shop.ts';
import { screenshot, useBrowser } from './support/browser.ts';
import {
  addToCart,
  button,
  errorBeside,
  fillInDetails,
  goToCheckout,
  heading,
  link,
  productNames,
  recordOperations,
  totals,
} from './support/shopper.ts';
import { buildStorefront, MANIFEST, serveStorefront } from './support/storefront.ts';

const browser = useBrowser();
let database, server, shop, staff;

beforeAll(async () => {
  await buildStorefront();

  database = await createDatabase();
  const settings = testSettings(database.url, { SEAMLINE_OPERATIONS: 'ids-only' });
  server = await startProcess(settings, ['--demo']);

  const push = ['operations', 'push', MANIFEST, '--client', 'storefront'];
  expect(await runSeamline(push, settings)).toMatchObject({ code: 0 });

  staff = await signInAsStaff();
  await staff.mutate('setTaxRate', { country: 'US', percent: '10' });
  await staff.mutate('createCoupon', { code: 'WELCOME', kind: 'PERCENTAGE', percentOff: '10' });
  for (const [name, price] of Object.entries({ Standard: '5.00', Express: '12.00' })) {
    await staff.mutate('createShippingMethod', { name, rates: [{ price: usd(price) }] });
  }

  shop = await serveStorefront(server.url);
}, 600_000);

afterAll(async () => {
  await shop?.stop();
  await server?.stop();
  await database?.drop();
});

async function signInAsStaff() {
  const response = await fetch(`${server.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ documentId: 'seamline:sign-in', variables: { input: STAFF } }),
  });
  const { data } = await response.json();
  return clientOf(server.url, data.signIn.accessToken);
}

const visit = (path, options?) => browser.open(`${shop.url}${path}`, options);
const comesToBe = (read, expected) =>
  eventually(async () => expect(await read()).toEqual(expected));
const currentStep = (page, name) =>
  page.locator('[aria-current=step]', { hasText: new RegExp(`^${name}`) });
const orderShownOn = (page) => ({ id: page.url().split('/').at(-1) });

test('the store under test refuses the text of a query', async () => {
  const { errors } = await clientOf(server.url).send('{ products { totalCount } }');
  expect(errors[0].extensions.code).toBe('PERSISTED_QUERY_ID_REQUIRED');
});

test('a guest buys by ids alone, and sees the order paid and then shipped', async () => {
  const { page, foreignRequests, pageErrors } = await visit('/');
  await link(page, /Stoneware Mug/).waitFor();
  await screenshot(page, 'storefront-home', { fullPage: true });
  const sent = recordOperations(page);

  await link(page, /Dome Lamp/).click();
  await page.getByRole('radio', { name: 'Chalk' }).check();
  await page.getByText('Only 18 left').waitFor();
  await addToCart(page);
  await screenshot(page, 'storefront-product');

  await link(page, 'Kitchen').click();
  await link(page, /Stoneware Mug/).click();
  await page.getByRole('radio', { name: 'Ink' }).check();
  await addToCart(page);

  await link(page, 'View your cart').click();
  await page
    .getByRole('group', { name: /Stoneware Mug/ })
    .getByLabel('One more')
    .click();
  await link(page, 'Cart 3').waitFor();
  await page.getByLabel('Coupon code').fill('WELCOME');
  await button(page, 'Apply').click();
  await button(page, 'Remove coupon').waitFor();
  await screenshot(page, 'storefront-cart');

  await link(page, 'Check out').click();
  await fillInDetails(page);
  await page.getByRole('radio', { name: /^Express/ }).click();
  const expected = {
    Subtotal: '$129.00',
    Discount: '−$12.90',
    Shipping: '$12.00',
    Tax: '$12.81',
    Total: '$140.91',
  };
  await comesToBe(() => totals(page), expected);
  await screenshot(page, 'storefront-checkout', { fullPage: true });

  await button(page, 'Pay $140.91').click();
  await currentStep(page, 'Paid').waitFor();
  await link(page, 'Cart 0').waitFor();
  expect(await totals(page)).toEqual(expected);

  const order = orderShownOn(page);
  expect(await readOrder(staff, order, 'status payment { captured { amount } }')).toEqual({
    status: 'PAID',
    payment: { captured: { amount: '140.91' } },
  });

  const sentBeforeDispatch = sent.length;
  const id = await shipmentOf({ staff }, order);
  await staff.mutate('dispatchShipment', { id, carrier: 'Test Post', trackingNumber: 'TP0042' });
  await currentStep(page, 'Shipped').waitFor();
  await page.getByText('Test Post TP0042').waitFor();
  await screenshot(page, 'storefront-order');
  expect(sent).toHaveLength(sentBeforeDispatch);

  const manifest = JSON.parse(readFileSync(MANIFEST, 'utf8'));
  expect(sent.map(({ operationName }) => operationName)).toEqual(
    expect.arrayContaining(['Product', 'PlaceOrder', 'OrderUpdated']),
  );
  for (const { query, operationName, extensions } of sent) {
    expect(query).toBeFalsy();
    expect(manifest[extensions.persistedQuery.sha256Hash]).toContain(` ${operationName}`);
  }

  await page.reload();
  await currentStep(page, 'Shipped').waitFor();
  expect({ foreignRequests, pageErrors }).toEqual({ foreignRequests: [], pageErrors: [] });

  const stranger = await visit(`/orders/${order.id}`);
  await heading(stranger.page, 'Order not found').waitFor();
});

test('a declined card keeps the cart and the address, and another card pays', async () => {
  const { page, pageErrors } = await visit('/products/canvas-tote');
  await addToCart(page);
  await goToCheckout(page);
  await fillInDetails(page);
  await page.getByRole('radio', { name: /declined/ }).check();
  await button(page, /^Pay/).click();

  await currentStep(page, 'Not paid').waitFor();
  const declined = orderShownOn(page);
  await screenshot(page, 'storefront-declined');

  await link(page, 'Try another card').click();
  await button(page, 'Pay $36.30').click();
  await currentStep(page, 'Paid').waitFor();

  expect(await readOrder(staff, declined, 'status')).toEqual({ status: 'PAYMENT_FAILED' });
  expect(await readOrder(staff, orderShownOn(page), 'status email')).toEqual({
    status: 'PAID',
    email: 'buyer@example.com',
  });
  expect(pageErrors).toEqual([]);
});

test('a late answer from before a decline does not hide the cart', async () => {
  const { page } = await visit('/products/canvas-tote');
  await addToCart(page);
  await goToCheckout(page);
  await fillInDetails(page);
  await page.getByRole('radio', { name: /declined/ }).check();

  async function answerLateThatItIsOrdered(route) {
    const json = await (await route.fetch()).json();
    json.data.cart.isOrdered = true;
    await currentStep(page, 'Not paid').waitFor();
    await route.fulfill({ json });
  }
  await page.route(/operationName=Cart&/, answerLateThatItIsOrdered, { times: 1 });
  await button(page, /^Pay/).click();

  await link(page, 'Try another card').click();
  await button(page, 'Pay $36.30').click();
  await currentStep(page, 'Paid').waitFor();
  await link(page, 'Cart 0').waitFor();
});

test('on a phone, each refused field shows its error, and the first takes the focus', async () => {
  const { page } = await visit('/products/serving-board', {
    viewport: { width: 360, height: 740 },
  });
  await addToCart(page);
  await screenshot(page, 'storefront-phone-product');
  await goToCheckout(page);
  await fillInDetails(page);
  await page.getByLabel('Email').fill('not an address');
  await page.getByLabel('City').fill('');
  await button(page, /^Pay/).click();

  await page.getByLabel('Email').and(page.locator(':focus')).waitFor();
  await screenshot(page, 'storefront-phone-errors', { fullPage: true });

  expect(await errorBeside(page, 'Email')).toContain('@');
  expect(await errorBeside(page, 'City')).toBeTruthy();
  expect(await errorBeside(page, 'Full name')).toBeUndefined();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  // The browser takes spaces for a city, and the server does not.
  await page.getByLabel('Email').fill('buyer@example.com');
  await page.getByLabel('City').fill('   ');
  await button(page, /^Pay/).click();

  await comesToBe(() => errorBeside(page, 'City'), 'Must not be blank.');
  expect(await errorBeside(page, 'Email')).toBeUndefined();
});

test('a region that decides the tax is asked for, and chosen from its country’s list', async () => {
  await staff.mutate('setTaxRate', { country: 'CA', region: 'ON', percent: '13' });
  const { page, pageErrors } = await visit('/products/canvas-tote');
  await addToCart(page);
  await goToCheckout(page);
  await fillInDetails(page);

  const region = page.getByRole('combobox', { name: 'State or region' });
  await region.selectOption({ label: 'Florida' });
  await page.getByLabel('Country').selectOption({ label: 'Canada' });
  await button(page, 'Pay $33.00').click();

  await region.and(page.locator('[aria-invalid=true]:focus')).waitFor();
  await screenshot(page, 'storefront-region', { fullPage: true });

  await region.selectOption({ label: 'Ontario' });
  await button(page, 'Pay $37.29').click();
  await currentStep(page, 'Paid').waitFor();
  await page.getByText('Springfield, Ontario, 12345').waitFor();
  expect(pageErrors).toEqual([]);
});

test('paying again after a lost answer makes one order, and the next cart is a new one', async () => {
  const { page, pageErrors } = await visit('/products/linen-notebook');
  await addToCart(page);
  await goToCheckout(page);
  await fillInDetails(page);
  await page.getByLabel('Email').fill('lost@example.com');

  async function loseTheAnswer(route) {
    await route.fetch();
    await route.abort();
  }
  await page.route('**/graphql', loseTheAnswer, { times: 1 });
  await button(page, /^Pay/).click();
  await page.getByText('The shop could not be reached').waitFor();

  await button(page, /^Pay/).click();
  await currentStep(page, 'Paid').waitFor();
  const { orders } = await staff.query(
    '{ orders(filter: { email: "lost@example.com" }) { nodes { id } } }',
  );
  expect(orders.nodes).toEqual([orderShownOn(page)]);

  await link(page, 'Study').click();
  await link(page, /Dome Lamp/).click();
  await addToCart(page);
  await link(page, 'Cart 1').waitFor();
  expect(pageErrors).toEqual([]);
});

test('a price that rises during checkout is shown before it is charged', async () => {
  const variant = await stockVariant({ staff }, { price: '10.00' });
  const { page } = await visit(`/products/${variant.slug}`);
  await addToCart(page);
  await goToCheckout(page);
  await fillInDetails(page);

  await staff.mutate('updateVariant', { id: variant.id, price: usd('20.00') });
  await button(page, 'Pay $16.50').click();
  await page.getByRole('alert').waitFor();
  await button(page, 'Pay $27.50').click();

  await currentStep(page, 'Paid').waitFor();
  expect((await totals(page)).Total).toBe('$27.50');
});

test('a visitor narrows the catalog by collection and by search, and sorts it', async () => {
  const { page } = await visit('/collections/kitchen');
  await page.getByLabel('Sort by').selectOption('Highest price');
  await comesToBe(
    () => productNames(page),
    ['Gooseneck Kettle', 'Serving Board', 'Stoneware Mug', 'Café Blend'],
  );

  await page.getByRole('searchbox').fill('lamp');
  await page.keyboard.press('Enter');
  await comesToBe(() => productNames(page), ['Dome Lamp']);

  await page.getByRole('searchbox').fill('submarine');
  await page.keyboard.press('Enter');
  await heading(page, 'No products found').waitFor();
});

test('a long catalog comes a page at a time, with each product once', async () => {
  const productIds = [];
  while (productIds.length < 26) {
    productIds.push((await stockVariant({ staff }, { stock: 0 })).productId);
  }
  await staff.mutate('createCollection', { slug: 'long', name: 'Long', productIds });

  const { page } = await visit('/collections/long');
  await button(page, 'Show more').click();
  await comesToBe(async () => (await productNames(page)).length, 26);

  const paths = await link(page, /Test Product/).evaluateAll((all) => all.map(({ href }) => href));
  expect(new Set(paths).size).toBe(26);
  expect(await button(page, 'Show more').count()).toBe(0);
});

test('a sold-out product can be bought as soon as its stock arrives', async () => {
  const variant = await stockVariant({ staff }, { stock: 0 });
  const { page } = await visit(`/products/${variant.slug}`);
  await page.getByText('Sold out').waitFor();
  expect(await button(page, 'Add to cart').isDisabled()).toBe(true);

  await addBatch({ staff }, variant.id, 3);
  await page.getByText('Only 3 left').waitFor();
  await addToCart(page);

  await link(page, 'Cart 1').click();
  await button(page, /^Remove Test Product/).click();
  await heading(page, 'Your cart is empty').waitFor();
});

test('a page whose connection drops catches up when it is back', async () => {
  const variant = await stockVariant({ staff }, { stock: 2 });
  const { page } = await visit('/');

  const sockets = [];
  let isCut = false;
  await page.routeWebSocket('**/graphql', (socket) => {
    if (isCut) return socket.close({ code: 1001 });
    socket.connectToServer();
    sockets.push(socket);
  });

  await page.goto(`${shop.url}/products/${variant.slug}`);
  await page.getByText('Only 2 left').waitFor();
  await addBatch({ staff }, variant.id, 1);
  await page.getByText('Only 3 left').waitFor();

  isCut = true;
  await sockets[0].close({ code: 1001 });
  await addBatch({ staff }, variant.id, 1);
  isCut = false;

  await page.getByText('Only 4 left').waitFor();
  expect(sockets).toHaveLength(2);
});

test('variants that have no options are chosen by name', async () => {
  const { productId, slug } = await stockVariant({ staff });
  await staff.mutate('addVariant', { productId, variant: { name: 'Deluxe', price: usd('25.00') } });

  const { page } = await visit(`/products/${slug}`);
  await page.getByText('$10.00').waitFor();
  await page.getByRole('radio', { name: 'Deluxe' }).check();

  await comesToBe(() => page.locator('.offer strong').textContent(), '$25.00');
});

test('a description keeps its safe markup, and a name stays text', async () => {
  const { productId, slug } = await stockVariant({ staff });
  await staff.mutate('updateProduct', {
    id: productId,
    name: '<i>Plain</i>',
    description: '<p onclick="alert(1)">Very <strong>good</strong></p><script>alert(1)</script>',
  });

  const { page } = await visit(`/products/${slug}`);

  expect(await page.locator('.description').innerHTML()).toBe('<p>Very <strong>good</strong></p>');
  expect(await page.locator('h1').textContent()).toBe('<i>Plain</i>');
});

test('a page that could not load says so, and loads when asked again', async () => {
  const { page, pageErrors } = await visit('/');
  await link(page, 'Study').waitFor();

  await page.context().setOffline(true);
  await link(page, 'Study').click();
  await heading(page, 'That did not load').waitFor();

  await page.context().setOffline(false);
  await button(page, 'Try again').click();
  await link(page, /Dome Lamp/).waitFor();
  expect(pageErrors).toEqual([]);
});
