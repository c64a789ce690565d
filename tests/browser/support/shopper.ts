// The steps of a visitor to the example shop, who finds things by their roles and labels.
import { ADDRESS } from '#tests/support/shop.ts';

export const link = (page, name) => page.getByRole('link', { name });
export const button = (page, name) => page.getByRole('button', { name });
export const heading = (page, name) => page.getByRole('heading', { name });

export function productNames(page) {
  return page.getByRole('list', { name: 'Products' }).getByRole('heading').allTextContents();
}

/** The rows of the summary, such as `{ Subtotal: '$18.00' }`. */
export async function totals(page) {
  const labels = await page.getByRole('term').allTextContents();
  const values = await page.getByRole('definition').allTextContents();
  return Object.fromEntries(labels.map((label, index) => [label, values[index]]));
}

/** What a screen reader says about the field after its label. */
export function errorBeside(page, label) {
  return page
    .getByLabel(label)
    .evaluate(
      (field) => document.getElementById(field.getAttribute('aria-describedby'))?.innerText,
    );
}

export async function addToCart(page) {
  await button(page, 'Add to cart').click();
  await link(page, 'View your cart').waitFor();
}

export async function goToCheckout(page) {
  await link(page, /^Cart/).click();
  await link(page, 'Check out').click();
}

export async function fillInDetails(page) {
  await page.getByLabel('Email').fill('buyer@example.com');
  await page.getByLabel('Full name').fill(ADDRESS.name);
  await page.getByLabel('Street address').fill(ADDRESS.street);
  await page.getByLabel('City').fill(ADDRESS.city);
  await page.getByLabel('Postal code').fill(ADDRESS.postalCode);
  await page.getByLabel('Country').selectOption(ADDRESS.country);
  await page.getByRole('radio', { name: /^Standard/ }).waitFor();
}

/** Collects, from now on, the parameters of each operation that the page sends by any transport. */
export function recordOperations(page) {
  const sent = [];

  page.on('request', (request) => {
    const { pathname, searchParams } = new URL(request.url());
    if (pathname !== '/graphql') return;

    const inUrl = Object.fromEntries(searchParams);
    sent.push(request.postDataJSON() ?? { ...inUrl, extensions: JSON.parse(inUrl.extensions) });
  });

  page.on('websocket', (socket) =>
    socket.on('framesent', (frame) => {
      const { type, payload } = JSON.parse(frame.payload);
      if (type === 'subscribe') sent.push(payload);
    }),
  );

  return sent;
}
