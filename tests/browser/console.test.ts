import { expect, test } from '@jest/globals';
import { commerceModules as modules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';
import { deadLetterIn, trust } from '#ops/console/tests/fixtures.ts';
import { PASSWORD, STAFF } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { availableStock, orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { useTopology } from '#tests/support/topologies.ts';
import { screenshot, useBrowser } from './support/browser.ts';

const ALL_READY = `${modules.length} of ${modules.length}`;

const store = useTopology({ extracted: ['inventory'], env: { SEAMLINE_LOG_LEVEL: 'silent' } });
const browser = useBrowser();

async function signIn({ email, password }, view, options = {}, url = store.url) {
  const visit = await browser.open(`${url}/console#${view}`, options);
  await visit.page.getByLabel('Email').fill(email);
  await visit.page.getByLabel('Password').fill(password);
  await visit.page.keyboard.press('Enter');
  return visit;
}

test('a customer is refused, and so is a wrong password', async () => {
  const { email } = await store.signUp();
  const { page } = await signIn({ email, password: PASSWORD }, 'modules');

  expect(await page.getByRole('alert').innerText()).toBe('The console is for staff only.');
  expect(await page.getByRole('navigation').count()).toBe(0);
  await screenshot(page, 'console-refused');

  await page.getByLabel('Password').fill('not the password');
  await page.keyboard.press('Enter');
  await page
    .getByRole('alert')
    .filter({ hasText: /password/i })
    .waitFor();
});

test('staff see live traffic and where a module runs, by keyboard, with nothing from any other host', async () => {
  const { page, foreignRequests, pageErrors } = await signIn(STAFF, 'modules', {
    viewport: { width: 1280, height: 900 },
  });
  const [variant, customer] = [await stockVariant(store), await store.signUp()];

  for (let sale = 0; sale < 12; sale++) {
    await availableStock(store, variant);
    await orderReaches(customer, await placeOrder(customer, [[variant, 1]]), 'PAID');
  }
  await page
    .locator('title', { hasText: 'orders to inventory: 12/min' })
    .waitFor({ state: 'attached' });
  await screenshot(page, 'console-modules');

  await page.getByRole('button', { name: /^inventory.*own process/ }).focus();
  await page.keyboard.press('Enter');
  await page.getByRole('complementary').getByText(store.servers.inventory.url).waitFor();
  expect(await page.locator(':focus').getAttribute('aria-pressed')).toBe('true');

  await page.emulateMedia({ colorScheme: 'dark' });
  await screenshot(page, 'console-modules-dark');
  expect(foreignRequests).toEqual([]);
  expect(pageErrors).toEqual([]);
});

test('a dead letter is shown as text, and takes effect when it is replayed', async () => {
  const { id, reference } = await deadLetterIn(store, '<b>spring</b>');
  const { page, pageErrors } = await signIn(STAFF, 'dead-letters');

  await page.locator('summary', { hasText: reference }).click();
  await screenshot(page, 'console-dead-letters');

  const variant = await stockVariant(store, { stock: 0 });
  await store.staff.mutate('addStockBatch', { variantId: variant.id, reference, quantity: 1 });
  await page.getByRole('button', { name: `Replay ${id}` }).click();

  await page.getByRole('status').getByText('Replayed 1 dead letter.').waitFor();
  await page.getByText('No dead letters').waitFor();
  await eventually(async () => expect(await availableStock(store, variant)).toBe(9));
  expect(pageErrors).toEqual([]);
});

test("an order's saga is found by number or id, with what was undone", async () => {
  const order = await placeOrder(store.guest, [[await stockVariant(store), 1]], {
    paymentToken: 'test_decline',
  });
  const { page } = await signIn(STAFF, 'sagas');

  async function find(wanted) {
    await page.getByLabel('Order number or id').fill(String(wanted));
    await page.keyboard.press('Enter');
  }

  await find(order.number);
  await page.getByRole('list', { name: 'Timeline' }).getByText('stock released').waitFor();
  expect(await page.getByRole('list', { name: 'Timeline' }).innerText()).toMatch(
    /allocated.*declined.*released/s,
  );
  await screenshot(page, 'console-saga');

  await find(999_999);
  await page.getByText('No such order').waitFor();
  await find(order.id);
  await page.getByRole('heading', { name: `Order #${order.number}` }).waitFor();
});

test('readiness is measured, and persisted operations are listed by client', async () => {
  const body = 'query ProductCount { products { totalCount } }';
  await trust(store, 'storefront', body, 'query Me { me { name } }');
  const { page } = await signIn(STAFF, 'operations');

  await page.getByText('ProductCount', { exact: true }).click();
  await page.getByText(body).waitFor();
  await screenshot(page, 'console-operations');

  await page.getByRole('link', { name: 'Readiness' }).click();
  await page.getByRole('progressbar', { name: 'Score of orders' }).waitFor({ timeout: 240_000 });
  await screenshot(page, 'console-readiness');
}, 300_000);

test('a session outlasts a reload and its access token, and ends on signing out', async () => {
  const { page } = await signIn(STAFF, 'modules');
  await page.getByRole('navigation').waitFor();

  await page.evaluate(() => {
    const session = JSON.parse(sessionStorage.getItem('seamline-console'));
    sessionStorage.setItem(
      'seamline-console',
      JSON.stringify({ ...session, accessToken: 'spent' }),
    );
  });
  await page.reload();
  await page.getByText(ALL_READY).waitFor();

  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.reload();
  await page.getByRole('heading', { name: 'Sign in to the console' }).waitFor();
});

test('a store that takes only ids lets staff in, and no customer', async () => {
  const { email } = await store.signUp();
  const environment = { ...store.environment, SEAMLINE_OPERATIONS: 'ids-only' };
  const { url, stop } = await startServer({ environment, modules, role: 'web' });

  try {
    const customer = await signIn({ email, password: PASSWORD }, 'modules', {}, url);
    await customer.page.getByText('The console is for staff only.').waitFor();

    const staff = await signIn(STAFF, 'modules', {}, url);
    await staff.page.getByText(ALL_READY).waitFor();
  } finally {
    await stop();
  }
});

// This one is last, since it leaves the inventory stopped.
test('a module that stops is shown as down, and the rest stay', async () => {
  const { page } = await signIn(STAFF, 'modules', { viewport: { width: 700, height: 900 } });
  await store.servers.inventory.stop();

  await page.getByRole('button', { name: /^inventory.*down/ }).waitFor();
  await page.getByText(`${modules.length - 1} of ${modules.length}`).waitFor();
  await screenshot(page, 'console-down');
});
