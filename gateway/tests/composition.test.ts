import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it } from '@jest/globals';
import { anyone, defineModule, listener, on } from 'seamline';
import { ProductChanged } from 'seamline/modules/catalog';
import { commerceModules } from '#app/modules.ts';
import { subgraphOf, subgraphSchemaOf } from '#platform/graphql/subgraph.ts';
import { eventually } from '#tests/support/eventually.ts';
import { usd } from '#tests/support/shop.ts';
import { startStore } from '#tests/support/store.ts';
import { composeSupergraph } from '../execution/supergraph.ts';

const root = mkdtempSync(join(tmpdir(), 'seamline-composition-'));
afterAll(() => rmSync(root, { recursive: true }));

const builtIn = commerceModules.filter(({ name }) => ['catalog', 'identity'].includes(name));

function reviews(schema, parts = {}) {
  const folder = join(mkdtempSync(join(root, 'project-')), 'reviews');
  mkdirSync(folder);
  if (schema !== undefined) writeFileSync(join(folder, 'schema.graphql'), schema);
  return defineModule({ name: 'reviews', folder: pathToFileURL(`${folder}/`), ...parts });
}

const composing = (schema) => () =>
  composeSupergraph([...builtIn, reviews(schema)].map(subgraphOf));

describe('a name that another module has', () => {
  it.each([
    ['Query.collection', 'type Query { collection(slug: String!): String }'],
    ['Product.name', 'type Product @key(fields: "id") { id: ID! name: String! }'],
    ['Image.url', 'type Query { photo: Image } type Image { url: String! }'],
    ['Image', 'type Query { photo: Image } type Image { width: Int }'],
    ['Image', 'type Query { photo: Image } enum Image { LARGE }'],
    [
      'ProductFilter',
      'type Query { n(f: ProductFilter): Int } input ProductFilter { tags: [String!] }',
    ],
    ['ProductSort', 'type Query { n(by: ProductSort): Int } enum ProductSort { NAME }'],
  ])('is refused with both files, %s and the mend', (name, schema) => {
    expect(composing(schema)).toThrow(
      new RegExp(
        `In modules/catalog/schema.graphql and \\S+/reviews/schema.graphql:\\n- [^]*${name}[^]*\\nRename`,
      ),
    );
  });

  it('is refused if every module has it', () => {
    expect(composing('type Query { tip: Money } type Money { cents: Int }')).toThrow(
      /reviews\/schema.graphql:\n- .*Money[^]*in every module already/,
    );
  });
});

describe("a module's own schema", () => {
  it('is refused at the line and column of a syntax error', () => {
    expect(composing('type Query {\n  stars Int\n}')).toThrow(
      /reviews\/schema.graphql:2:9: Syntax Error: Expected ":"/,
    );
  });

  it('is refused if it uses a type that it lacks', () => {
    expect(composing('type Query { best: Review }')).toThrow(
      /reviews\/schema.graphql:\n- .*Unknown type.*Review/,
    );
  });

  it('stops the start if it lacks the field of a resolver or a rule', async () => {
    const module = reviews('type Query { stars: Int }', {
      resolvers: { Query: { stars: () => 5, star: () => 1 } },
      access: { Review: { author: anyone } },
    });
    const message = /reviews\/schema.graphql lacks Query.star, Review.author, .* Add it to/;

    expect(() => subgraphSchemaOf(module)).toThrow(message);
    await expect(startStore({ modules: [module] })).rejects.toThrow(message);
  });

  it.each([[[]], [['reviews']]])('may be missing, with %j extracted', async (extracted) => {
    const heard = [];
    const hear = on(ProductChanged, (_work, { productId }) => void heard.push(productId));
    const module = reviews(undefined, { listeners: [listener('hear', [hear])] });
    const store = await startStore({ modules: [...builtIn, module], extracted });

    try {
      const input = { slug: 'mug', name: 'Mug', variants: [{ name: 'One', price: usd('4') }] };
      const { product } = await store.staff.mutate('createProduct', input, 'product { id }');
      await eventually(() => expect(heard).toEqual([product.id]));
    } finally {
      await store.stop();
    }
  });
});
