import { expect, test } from '@jest/globals';
import { useStore } from '#tests/support/store.ts';
import { screenshot, useBrowser } from './support/browser.ts';

const store = useStore({ demo: true });
const browser = useBrowser();

test('GraphiQL runs its first example with nothing from any other host', async () => {
  const { page, foreignRequests, pageErrors } = await browser.open(`${store.url}/graphql`);

  await page.getByText('Press Ctrl+Enter to run').waitFor();
  await page.getByRole('button', { name: /^Execute query/ }).click();

  const result = page.getByRole('region', { name: 'Result Window' });
  await result.getByText('"products"').waitFor();
  await screenshot(page, 'graphiql');

  const { products } = await store.guest.query('{ products(first: 1) { nodes { name } } }');
  const shown = (await result.innerText()).replace(/\s/g, ' ');
  expect(shown).toContain(products.nodes[0].name);
  expect(foreignRequests).toEqual([]);
  expect(pageErrors).toEqual([]);
});
