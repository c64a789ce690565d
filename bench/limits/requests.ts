import { BIG } from './catalog.ts';

export interface CostlyRequest {
  readonly name: string;
  readonly query: string;
  readonly variables?: object;
  /** The limit that must stop it. Without one, it must be answered. */
  readonly stoppedBy?: RegExp;
}

const aliased = (count: number, field: string): string =>
  Array.from({ length: count }, (_, n) => `a${n}: ${field}`).join(' ');

const ofBig = (fields: string): string => `{ product(slug: "${BIG}") { ${fields} } }`;

const VARIANT = 'id sku name optionValues price { amount currency } stock { available tracked }';

/** Each passes every check that is made before a request runs. */
export const REQUESTS: readonly CostlyRequest[] = [
  {
    name: 'An honest product page',
    query: ofBig(`name description options { name values } variants { ${VARIANT} }`),
  },
  {
    name: 'Objects, just within the limit',
    query: ofBig(`variants { ${aliased(23, 'stock { available tracked }')} }`),
  },
  {
    name: 'Variants, just within the limit',
    query: ofBig(aliased(7, `variants { ${VARIANT} }`)),
  },
  {
    name: 'Fields, just within the limit',
    query: ofBig(`variants { ${aliased(140, 'id')} }`),
  },
  { name: 'Bytes, just within the limit', query: ofBig(aliased(155, 'description')) },
  {
    name: 'A statement for each object',
    query: `{ ${aliased(19, 'collections(first: 250) { nodes { products(first: 1) { totalCount } } }')} }`,
  },
  {
    name: 'Options of each variant’s product',
    query: ofBig('variants { product { options { name } lowestPrice { amount } } }'),
  },
  {
    name: 'Variants of variants',
    query: ofBig('variants { product { variants { id } } }'),
    stoppedBy: /objects|values/,
  },
  {
    name: 'Stock of variants of variants',
    query: ofBig('variants { product { variants { stock { available } } } }'),
    stoppedBy: /objects|values/,
  },
  {
    name: 'Aliased prices',
    query: ofBig(`variants { ${aliased(200, 'price { amount }')} }`),
    stoppedBy: /objects|values/,
  },
  {
    name: 'Aliased stock',
    query: ofBig(`variants { ${aliased(190, 'stock { availableNow }')} }`),
    stoppedBy: /objects|values/,
  },
  {
    name: 'Aliased descriptions',
    query: ofBig(`variants { product { ${aliased(200, 'description')} } }`),
    stoppedBy: /bytes|values/,
  },
  {
    name: 'Lists of scalars',
    query: ofBig(`variants { product { ${aliased(200, 'tags')} } }`),
    stoppedBy: /values/,
  },
  {
    name: 'A long alias',
    query: ofBig(`variants { ${'a'.repeat(90_000)}: stock { ${aliased(150, 'available')} } }`),
    stoppedBy: /bytes|values/,
  },
  {
    name: 'An error in each field',
    query: ofBig(`variants { ${aliased(200, 'price(currency: "XXX") { amount }')} }`),
    stoppedBy: /errors|values|^$/,
  },
  {
    name: 'A page of large products',
    query: `{ products(first: 250) { nodes { variants { ${VARIANT} } } } }`,
    stoppedBy: /reads|objects|values/,
  },
  {
    name: 'Aliased pages',
    query: `{ ${aliased(90, 'products(first: 250) { nodes { lowestPrice { amount } } }')} }`,
    stoppedBy: /reads|objects/,
  },
  {
    name: 'Aliased products',
    query: `{ ${aliased(200, `product(slug: "${BIG}") { description variants { id } }`)} }`,
    stoppedBy: /reads|objects|values|bytes/,
  },
  {
    name: 'A large argument, many times',
    query: `query ($filter: ProductFilter) { ${aliased(200, 'products(first: 1, filter: $filter) { totalCount }')} }`,
    variables: { filter: { tags: Array.from({ length: 50_000 }, () => 't') } },
    stoppedBy: /values|^$/,
  },
  {
    name: 'The largest document',
    query: ofBig(aliased(190, 'variants { id sku name price { amount } stock { available } }')),
    stoppedBy: /objects|values/,
  },
  {
    name: 'The most overlap',
    query: ofBig(`variants { ${'stock { available } '.repeat(220)} }`),
  },
  {
    name: 'Introspection',
    query: `{ __schema { types { fields { ${aliased(190, 'type { name description kind }')} } } } }`,
    stoppedBy: /objects|values|bytes/,
  },
];
