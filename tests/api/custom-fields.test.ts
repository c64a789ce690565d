import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it, jest } from '@jest/globals';
import { parse } from 'graphql';
import pg from 'pg';
import { catalogContract } from 'seamline/modules/catalog';
import { identityContract } from 'seamline/modules/identity';
import { commerceModules } from '#app/modules.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { GUEST } from '#platform/kernel/actor.ts';
import { projectOf } from '#platform/project/project.ts';
import { mutationOf } from '#tests/support/clients.ts';
import { usd } from '#tests/support/shop.ts';
import { startStore, useStore } from '#tests/support/store.ts';

const CUSTOM_FIELDS = {
  Product: {
    material: { type: 'string' },
    pieces: { type: 'int', min: 1 },
    width: { type: 'number' },
    vegan: { type: 'boolean' },
    launch: { type: 'date' },
    finish: { type: 'choice', options: ['matt', 'gloss'] },
    care: { type: 'list', of: 'string' },
    cost: { type: 'money', access: 'staff' },
  },
  Variant: { barcode: { type: 'string' } },
  Collection: { season: { type: 'string', required: true } },
  Account: {
    birthday: { type: 'date', personal: true },
    tier: { type: 'choice', options: ['silver', 'gold'], writableBy: 'staff' },
    note: { type: 'string', access: 'staff' },
  },
};

const OWNERS = ['catalog', 'identity'];
const modulesWith = (customFields) =>
  projectOf({ commerce: OWNERS, customFields }, { root: '.', builtIn: commerceModules }).modules;

const ODD_TEXT = `it's "wool" \\ $1 @ == 1) || (true 🧶`;
const PUBLIC = 'material pieces width vegan launch finish care';
const VALUES = {
  material: ODD_TEXT,
  pieces: 3,
  width: 0.1,
  vegan: false,
  launch: '2027-03-01',
  finish: 'matt',
  care: ['dry', 'cold'],
};

const productInput = (slug, customFields, barcode?) => ({
  slug,
  name: slug,
  customFields,
  variants: [{ name: 'One', price: usd('10.00'), customFields: { barcode } }],
});

async function create({ staff }, ...given) {
  const selection = 'product { id slug variants { id } }';
  return (await staff.mutate('createProduct', productInput(...given), selection)).product;
}

const key = (scope) => ({
  kind: 'partner',
  keyId: randomUUID(),
  client: 'erp',
  permissions: [scope],
});

const codesIn = ({ errors }) => errors?.map(({ extensions }) => extensions.code);

describe.each([[[]], [OWNERS]])('with %j extracted', (extracted) => {
  const store = useStore({
    modules: modulesWith(CUSTOM_FIELDS),
    extracted,
    env: { SEAMLINE_MAX_ANSWER_BYTES: '500000' },
  });
  const catalog = () => store.runtime.clientOf(catalogContract);
  let scarf;

  beforeAll(async () => {
    scarf = await create(store, 'scarf', { ...VALUES, cost: usd('4.50') }, '4006381333931');
    const cost = { amount: '4.50', currency: 'EUR' };
    await create(store, 'hat', { material: 'felt', pieces: 10, width: -2, care: ['cold'], cost });
    await create(store, 'plain');
  });

  describe('a product', () => {
    it('gives its values by slug, in a list, in a search and from its variant', async () => {
      const fields = `customFields { ${PUBLIC} }`;
      const all = `${fields} variants { weightGrams customFields { barcode } product { ${fields} } }`;
      const query = `{
        product(slug: "scarf") { ${all} }
        products(first: 1) { nodes { ${all} } }
        found: products(search: "scarf") { nodes { ${all} } }
      }`;
      const product = { customFields: VALUES };
      const variant = { weightGrams: 0, customFields: { barcode: '4006381333931' }, product };
      const whole = { ...product, variants: [variant] };

      // A query that repeats is compiled.
      for (let time = 0; time < 4; time++) {
        expect(await store.guest.query(query)).toEqual({
          product: whole,
          products: { nodes: [whole] },
          found: { nodes: [whole] },
        });
      }
    });

    it('keeps what a change leaves out, clears on null, and keeps all on a refusal', async () => {
      const { id, variants } = await create(store, 'sock', VALUES, '1');
      const selection = `product { customFields { ${PUBLIC} } variants { customFields { barcode } } }`;
      const update = (input) => store.staff.attempt('updateProduct', { id, ...input }, selection);

      const long = [{ id: variants[0].id, customFields: { barcode: 'x'.repeat(2001) } }];
      expect((await update({ customFields: { pieces: 9 }, variants: long })).errors).toMatchObject([
        { code: 'INVALID_INPUT', field: ['variants', '0', 'customFields', 'barcode'] },
      ]);

      await store.staff.mutate('updateVariant', { ...variants[0], customFields: { barcode: '2' } });
      const changes = { material: null, vegan: true };
      expect((await update({ status: 'DRAFT', customFields: changes })).product).toEqual({
        customFields: { ...VALUES, ...changes },
        variants: [{ customFields: { barcode: '2' } }],
      });
    });

    it.each([
      [{ material: { eq: ODD_TEXT } }, ['scarf']],
      [{ material: { in: ['felt', 'silk'] } }, ['hat']],
      [{ material: { in: [] } }, []],
      [{ material: { isSet: false } }, ['plain']],
      [{ pieces: { min: 3, max: 9 } }, ['scarf']],
      [{ width: { eq: 0.1 } }, ['scarf']],
      [{ width: { eq: -2, max: 1e21 } }, ['hat']],
      [{ vegan: { eq: false } }, ['scarf']],
      [{ launch: { max: '2027-03-01' } }, ['scarf']],
      [{ care: { eq: 'cold' } }, ['scarf', 'hat']],
      [{ care: { eq: 'cold' }, finish: { isSet: false } }, ['hat']],
      [{ cost: { min: usd('4.50') } }, ['scarf']],
      [{ cost: { isSet: true }, material: null }, ['scarf', 'hat']],
    ])('is filtered by %j', async (customFields, slugs) => {
      const { products } = await store.staff.query(
        'query ($filter: ProductFilter) { products(filter: $filter) { totalCount nodes { slug } } }',
        { filter: { customFields } },
      );
      expect(products).toEqual({
        totalCount: slugs.length,
        nodes: slugs.map((slug) => ({ slug })),
      });
    });

    it("is found by its variant's values", async () => {
      const { products } = await store.guest.query(`{
        products(filter: { variantCustomFields: { barcode: { eq: "4006381333931" } } }) { nodes { slug } }
      }`);
      expect(products.nodes).toEqual([{ slug: 'scarf' }]);
    });

    it('shows a field for staff to nobody else, nor filters by it', async () => {
      const read =
        '{ product(slug: "scarf") { customFields { pieces cost { amount currency } } } }';
      const filter =
        '{ products(filter: { customFields: { cost: { isSet: true } } }) { totalCount } }';
      expect((await store.staff.query(read)).product.customFields.cost).toEqual(usd('4.50'));

      for (const [client, code] of [
        [store.guest, 'UNAUTHENTICATED'],
        [await store.signUp(), 'FORBIDDEN'],
      ]) {
        const answer = await client.send(read);
        expect(answer.data.product.customFields).toEqual({ pieces: 3, cost: null });
        expect([codesIn(answer), codesIn(await client.send(filter))]).toEqual([[code], [code]]);
      }
    });

    it('shows it by reference only to a key that reads the catalog', async () => {
      const document =
        parse(`{ _entities(representations: [{ __typename: "Product", id: "${scarf.id}" }]) {
        ... on Product { customFields { cost { amount } } } } }`);
      const endpoint = store.runtime.registry.endpointOf('catalog');
      const costFor = async (actor) =>
        (await endpoint.execute({ document }, new RequestContext(actor))).data._entities[0]
          .customFields.cost;

      expect(await costFor(key('catalog:read'))).toEqual({ amount: '4.50' });
      expect(await costFor(key('orders:read'))).toBeNull();
      expect(await costFor(GUEST)).toBeNull();
    });

    it("counts its values against an answer's budget", async () => {
      const { id } = await create(store, 'manual', { care: Array(40).fill('x'.repeat(2000)) });
      await store.staff.mutate('updateProduct', { id, status: 'DRAFT' });
      const aliases = Array.from({ length: 7 }, (_, index) => `a${index}: care`).join(' ');

      const { errors } = await store.staff.send(
        `{ product(slug: "manual") { customFields { ${aliases} } } }`,
      );
      expect(errors[0].extensions).toMatchObject({ max: 500_000 });
    });

    it('is imported, exported and offered with its values', async () => {
      const variants = [{ optionValues: [], prices: [usd('1')], customFields: { barcode: '7' } }];
      async function load(customFields) {
        const products = [{ slug: 'cap', name: 'Cap', status: 'DRAFT', customFields, variants }];
        return (await catalog().importProducts({ products, dryRun: false })).outcomes[0];
      }

      const { variantIds } = await load({ ...VALUES, cost: usd('2') });
      expect((await load(VALUES)).outcome).toBe('unchanged');
      expect(await load({ pieces: 0 })).toMatchObject({ field: ['customFields', 'pieces'] });
      expect((await load({ care: null })).outcome).toBe('updated');

      const [exported] = await catalog().exportProducts([{ after: null, first: 50 }]);
      const cap = exported.find(({ slug }) => slug === 'cap');
      expect(cap.customFields).toEqual({ ...VALUES, care: undefined, cost: usd('2.00') });
      expect(cap.variants[0].customFields).toEqual({ barcode: '7' });
      expect((await catalog().variants(variantIds))[0].customFields).toEqual({ barcode: '7' });
    });
  });

  it('asks a new collection for what is required, and filters collections', async () => {
    const { staff, guest } = store;
    expect(
      (await staff.attempt('createCollection', { slug: 'a', name: 'A' })).errors,
    ).toMatchObject([{ code: 'INVALID_INPUT', field: ['customFields', 'season'] }]);

    const customFields = { season: 'summer' };
    await staff.mutate('createCollection', { slug: 'a', name: 'A', customFields });
    const input = { slug: 'b', name: 'B', customFields };
    const { collection } = await staff.mutate('createCollection', input, 'collection { id }');
    await staff.mutate('updateCollection', { ...collection, customFields: { season: 'winter' } });

    const { collections } = await guest.query(`{
      collections(filter: { customFields: { season: { eq: "winter" } } }) { nodes { slug customFields { season } } }
    }`);
    expect(collections.nodes).toEqual([{ slug: 'b', customFields: { season: 'winter' } }]);
  });

  describe('an account', () => {
    const signUpInput = (customFields) => ({
      email: `${randomUUID()}@example.com`,
      password: 'a long password',
      name: 'Ada',
      customFields,
    });

    it('cannot give itself what is for staff to set', async () => {
      const customer = await store.signUp();
      for (const customFields of [{ tier: 'gold' }, { note: 'trusted' }, { tier: null }]) {
        const answers = [
          await store.guest.send(mutationOf('signUp'), { input: signUpInput(customFields) }),
          await customer.send(mutationOf('updateAccount'), { input: { customFields } }),
        ];
        expect(answers.flatMap(codesIn)).toEqual(['UNAUTHENTICATED', 'FORBIDDEN']);
      }
    });

    it('reads what staff have set, and is found by it', async () => {
      const customer = await store.signUp();
      const input = { customFields: { birthday: '1990-05-17' } };
      const { account } = await customer.mutate('updateAccount', input, 'account { id name }');
      const customFields = { tier: 'gold', note: 'Pays late' };
      await store.staff.mutate('updateCustomer', { id: account.id, customFields });

      const { data } = await customer.send('{ me { name customFields { birthday tier note } } }');
      expect(data.me).toEqual({
        name: account.name,
        customFields: { birthday: '1990-05-17', tier: 'gold', note: null },
      });

      const { accounts } = await store.staff.query(
        '{ accounts(filter: { customFields: { tier: { eq: "gold" } } }) { nodes { id } } }',
      );
      expect(accounts.nodes).toEqual([{ id: account.id }]);
      const [offered] = await store.runtime.clientOf(identityContract).accounts([account.id]);
      expect(offered.customFields).toEqual({ ...input.customFields, ...customFields });
    });

    it('keeps a personal value from a partner, and is erased with it', async () => {
      const input = signUpInput({ birthday: '1815-12-10' });
      const selection = 'account { id customFields { birthday } }';
      const { account } = await store.guest.mutate('signUp', input, selection);
      expect(account.customFields).toEqual({ birthday: '1815-12-10' });

      const document = parse(`{ account(id: "${account.id}") { name customFields { birthday } } }`);
      const { data } = await store.runtime.registry
        .endpointOf('identity')
        .execute({ document }, new RequestContext(key('orders:read')));
      expect(data.account).toEqual({ name: 'Ada', customFields: { birthday: null } });

      await store.staff.mutate('deleteCustomer', { id: account.id });
      const left = `select 1 from identity.accounts where custom_fields::text like '%1815%'`;
      expect(await store.database.query(left)).toEqual([]);
    });
  });

  if (extracted.length > 0) return;

  it('reads values in a listing only when they are asked for', async () => {
    const sent = jest.spyOn(pg.Client.prototype, 'query');
    async function readsFor(selection) {
      sent.mockClear();
      await store.guest.query(`{ products { nodes { tags variants { taxClass } ${selection} } } }`);
      const texts = sent.mock.calls.map(([{ text = '' }]) => text);
      return texts
        .filter((text) => /catalog\.(products|variants)/.test(text))
        .map((text) => text.includes('custom_fields'));
    }

    expect(await readsFor('')).toEqual([false]);
    expect(await readsFor('customFields { pieces } variants { customFields { barcode } }')).toEqual(
      [true],
    );
    sent.mockRestore();
  });

  it('loses nothing to a process whose config lacks or has changed the fields', async () => {
    const { id } = await create(store, 'glove', VALUES, '9');
    const Product = { material: { type: 'int' }, origin: { type: 'string', required: true } };
    const other = await startStore({ database: store.database, modules: modulesWith({ Product }) });

    try {
      const selection = 'product { customFields { material origin } }';
      await other.staff.mutate('updateProduct', { id, name: 'Glove' });
      const input = { id, customFields: { origin: 'Peru' } };
      const { product } = await other.staff.mutate('updateProduct', input, selection);
      expect(product.customFields).toEqual({ material: null, origin: 'Peru' });

      const set =
        '{ products(filter: { customFields: { material: { isSet: true } } }) { totalCount } }';
      expect((await other.guest.query(set)).products.totalCount).toBe(0);

      const variants = [{ name: 'One', optionValues: [], prices: [usd('12')] }];
      const products = [{ slug: 'glove', vendor: 'Acme', variants }];
      await other.runtime.clientOf(catalogContract).importProducts({ products, dryRun: false });
    } finally {
      await other.stop();
    }

    const { product } = await store.guest.query(`{
      product(slug: "glove") { vendor customFields { ${PUBLIC} } variants { customFields { barcode } } }
    }`);
    expect(product).toEqual({
      vendor: 'Acme',
      customFields: VALUES,
      variants: [{ customFields: { barcode: '9' } }],
    });
  });
});
