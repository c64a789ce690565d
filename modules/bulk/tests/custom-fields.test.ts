import { expect, it } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { commerceModules } from '#app/modules.ts';
import { projectOf } from '#platform/project/project.ts';
import { useStore } from '#tests/support/store.ts';
import { exportFrom, importInto, useFiles } from './files.ts';

const customFields = {
  Product: {
    material: { type: 'string', maxLength: 20 },
    cost: { type: 'money', access: 'staff' },
    care: { type: 'list', of: 'string' },
    launch: { type: 'date' },
  },
  Variant: {
    minTemp: { type: 'number' },
    min_temp: { type: 'int', max: 9 },
    fragile: { type: 'boolean' },
  },
};

const store = useStore({
  modules: projectOf({ customFields }, { root: '.', builtIn: commerceModules }).modules,
});
const save = useFiles();
const load = (rows, options?) => importInto(store, save(rows.join('\n')), options);

async function fieldsOf(slug) {
  const query = `{ product(slug: "${slug}") {
    customFields { material cost { amount } care launch }
    variants { customFields { minTemp min_temp fragile } }
  } }`;
  const { product } = await store.staff.query(query);
  return product && [product, ...product.variants].map((each) => each.customFields);
}

const JAR = [
  { material: '=glass', cost: { amount: '2.50' }, care: ['rinse', 'dry'], launch: '2027-03-01' },
  { minTemp: -2.5, min_temp: 3, fragile: true },
  { minTemp: null, min_temp: null, fragile: false },
];

it('an import reads a column for each custom field', async () => {
  const { skipped } = await load([
    'Name,Size,Price,Product field: material,Product field: cost,product field care,Product field: launch,Variant field: minTemp,Variant field: min_temp (2),Variant field: fragile',
    'Jar,S,4,=glass,2.50 USD,rinse|dry,2027-03-01,-2.5,3,yes',
    'Jar,L,6,,,,,,,no',
  ]);

  expect(skipped).toEqual([]);
  expect(await fieldsOf('jar')).toEqual(JAR);
});

it('a file without the columns keeps the values', async () => {
  await load(['Name,Size,Price', 'Jar,S,5']);
  expect(await fieldsOf('jar')).toEqual(JAR);
});

it('an export holds them, and no formula, and brings them back once they are cleared', async () => {
  const csv = (await exportFrom(store.staff)).parts.join('');
  expect(parse(csv, { bom: true, columns: true })[0]).toMatchObject({
    'Product field: material': "'=glass",
    'Product field: cost': '2.50 USD',
    'Variant field: minTemp': "'-2.5",
  });
  expect((await load([csv])).products).toEqual({ created: 0, updated: 0, unchanged: 1 });

  await load(['Name,Size,Price,Product field: material,Variant field: minTemp', 'Jar,S,5,,']);
  expect(await fieldsOf('jar')).toMatchObject([{ material: null }, { minTemp: null }, {}]);

  await load([csv]);
  expect(await fieldsOf('jar')).toEqual(JAR);
});

it("a column of another system's file can be mapped to one", async () => {
  await load(['Handle,Title,Variant Price,Fabric', 'scarf,Scarf,9,wool'], {
    map: ['Fabric=Product field: material'],
  });
  expect((await fieldsOf('scarf'))[0].material).toBe('wool');
});

it('a bad value skips its product, with the row, the column and the cause', async () => {
  const { skipped, products } = await load([
    'Name,Size,Price,Product field: material,Variant field: min_temp (2)',
    'Cup,S,1,,cold',
    `Bowl,S,1,${'x'.repeat(21)},`,
    'Pot,S,1,,1',
    'Pot,L,1,,10',
    'Pan,S,1,iron,1',
  ]);

  expect(skipped.map(({ reason }) => reason)).toEqual([
    'Row 2, column "Variant field: min_temp (2)": expected a number such as 12, but found "cold". ("Cup")',
    expect.stringMatching(/^Row 3, column "Product field: material": .*20/),
    expect.stringMatching(/^Row 5, column "Variant field: min_temp \(2\)": .*9/),
  ]);
  expect(products.created).toBe(1);
  expect(await fieldsOf('pot')).toBeNull();
});
