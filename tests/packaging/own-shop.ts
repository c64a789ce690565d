import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { clientOf, usersOf } from '#tests/support/clients.ts';
import { orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { INSTALL_TIMEOUT_MS } from './installed-project.ts';

const INVOICE = `import type { PaymentProvider } from 'seamline';

export const invoice: PaymentProvider = {
  name: 'invoice',
  confirm: () => ({ state: 'captured' }),
  check: () => ({ state: 'captured' }),
  cancel: () => ({ state: 'captured' }),
  refund: () => ({ state: 'succeeded' }),
};
`;

const KEYS = `
  customFields: { Product: { material: { type: 'string' } } },
  payments: { providers: [invoice] },
});`;

const PRODUCT = `query Shown($slug: String!) {
  product(slug: $slug) { customFields { material } reviews { id text createdAt } }
}`;

const CLIENT = `import type { ShownQuery } from './generated/graphql.ts';

export const materialOf = ({ product }: ShownQuery): string | null | undefined =>
  product?.customFields?.material;
`;

/** What a team does with a new project, in order. */
export function buildsItsOwnShop(project) {
  const step = (name, body) => it(name, body, INSTALL_TIMEOUT_MS);
  const printed = async (...args) => (await project.seamline(...args)).stdout;

  step('installs with no warning, and its generated files are current', async () => {
    expect(project.installation.stderr).toBe('');
    await project.seamline('generate', '--check');
  });

  step('gives a working seamline in a folder with no config', async () => {
    await mkdir(join(project.folder, 'bare'));
    await using server = await project.start(join(project.folder, 'bare'));

    const { products } = await clientOf(server.url).query('{ products { totalCount } }');
    expect(products.totalCount).toBeGreaterThan(0);

    const page = await fetch(`${server.url}/graphql`, { headers: { accept: 'text/html' } });
    expect(await page.text()).toContain('<title>Seamline</title>');
  });

  step('takes a module, a custom field, a provider and a typed client', async () => {
    await project.run('npx', 'seamline', 'new', 'module', 'reviews');

    const config = project.read('seamline.config.ts').replace('\n});', KEYS);
    project.write('seamline.config.ts', `import { invoice } from './invoice.ts';\n${config}`);
    project.write('invoice.ts', INVOICE);
    await mkdir(join(project.root, 'client'));
    project.write('client/product.graphql', PRODUCT);
    project.write('client/material.ts', CLIENT);

    await expect(project.seamline('generate', '--check')).rejects.toThrow('api.graphql is out of');
    await project.run('npm', 'run', 'generate');
    await project.seamline('generate', '--check');
    await project.run('npx', 'tsc');

    const { stdout, stderr } = await project.run('npm', 'test');
    expect([stdout, stderr]).toEqual([expect.stringContaining('pass 4'), '']);
  });

  step('sells, and answers the same once its module has its own process and database', async () => {
    await using server = await project.start();
    const { guest, staff } = await usersOf(server.url);
    const variant = await stockVariant({ staff });
    const { productId, slug } = variant;

    await staff.mutate('updateProduct', { id: productId, customFields: { material: 'oak' } });
    await staff.mutate('addReview', { productId, text: 'Before.' });
    const order = await placeOrder(guest, [[variant, 1]], { paymentToken: 'invoice' });
    const paid = await orderReaches(staff, order, 'PAID', 'payment { provider }');
    expect(paid.payment).toEqual({ provider: 'invoice' });

    const before = await guest.query(PRODUCT, { slug });
    expect(before.product).toMatchObject({
      customFields: { material: 'oak' },
      reviews: [{ text: 'Before.' }],
    });

    await project.seamline('extract', 'reviews', '--own-database');

    expect(await printed('topology')).toMatch(/reviews .*seamline_reviews/);
    expect(await guest.query(PRODUCT, { slug })).toEqual(before);
    await staff.mutate('addReview', { productId, text: 'After.' });
    expect((await guest.query(PRODUCT, { slug })).product.reviews).toHaveLength(2);

    expect(await printed('migrate', 'status')).toMatch(/^reviews: \d+ applied, none pending$/m);
    expect(await printed('inspect')).toMatch(/orders.*reviews|reviews.*orders/s);
    await project.seamline('audit');
  });

  step('has its API checked against its last commit', async () => {
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    await project.run('git', 'init');
    await project.run('git', 'add', '.');
    await project.run('git', ...author, 'commit', '--message', 'Open the shop');
    await project.seamline('schema', 'check');

    const config = project.read('seamline.config.ts');
    project.write('seamline.config.ts', config.replace('material', 'fabric'));
    await expect(project.seamline('schema', 'check')).rejects.toThrow('material');
    project.write('seamline.config.ts', config);
  });
}
