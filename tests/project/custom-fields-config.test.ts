import { expect, it } from '@jest/globals';
import { print } from 'graphql';
import { anyone, defineModule } from 'seamline';
import { commerceModules } from '#app/modules.ts';
import { subgraphOf } from '#platform/graphql/subgraph.ts';
import { projectOf } from '#platform/project/project.ts';

const wishes = defineModule({
  name: 'wishes',
  folder: new URL('./wishes/', import.meta.url),
  extensible: { Wish: { personal: anyone }, Gift: { carriedFrom: 'Wish' } },
});

const modulesWith = (customFields) =>
  projectOf({ customFields, modules: [wishes] }, { root: '.', builtIn: commerceModules }).modules;

const string = { type: 'string' };

it.each([
  [{ type: 'colour' }, 'type: Expected one of string, int, number, boolean, date, money, choice'],
  [{ type: 'choice' }, 'options: A choice needs them'],
  [{ type: 'choice', options: ['a', 'a'] }, 'options: An option is there twice'],
  [{ type: 'list' }, 'of: Say what the list holds'],
  [{ type: 'list', of: 'list' }, 'of: Expected one of string'],
  [{ type: 'int', maxLength: 3 }, 'maxLength: It is for string, and this is int. Remove it.'],
  [{ type: 'int', min: 3, max: 2 }, 'min: It is above max'],
  [{ type: 'date', min: 3 }, 'min: Expected a date'],
  [{ ...string, pattern: '(' }, 'pattern: Invalid regular expression'],
  [{ ...string, access: 'admin' }, "access: Expected 'public' or 'staff'."],
  [{ ...string, acess: 'staff' }, 'acess: There is no such key. Expected one of access,'],
  [{ ...string, personal: true }, 'personal: Product is not erased with a person. Remove it.'],
])('refuses the field %j', (x, problem) => {
  expect(() => modulesWith({ Product: { x } })).toThrow(
    `seamline.config.ts, at customFields.Product.x.${problem}`,
  );
});

it.each([
  [{ Prodcut: {} }, /Prodcut: No module has an extensible type Prodcut. Use one of .*Product/],
  [{ Product: { 'gift-note': string } }, /Product\["gift-note"\]: Expected a letter/],
  [{ Product: { constructor: string } }, /Product.constructor: Every JavaScript object/],
  [{ Product: { __proto__: string } }, /Product.__proto__: Every JavaScript object/],
  [{ Product: [string] }, /Product: Expected an object/],
  [
    { Wish: { x: string }, Gift: { x: { type: 'int' } } },
    /Gift.x.type: .* Wish.x, which is string/,
  ],
  [{ Wish: { x: { ...string, access: 'staff' } }, Gift: { x: string } }, /Gift.x.access: /],
  [{ Cart: { x: { type: 'int', max: 10 } }, Order: { x: { type: 'int' } } }, /Order.x.max: /],
  [{ Cart: { x: { ...string, writableBy: 'staff' } }, Order: { x: string } }, /x.writableBy: /],
  [{ Cart: { x: string }, Order: { x: { ...string, access: 'staff' } } }, /x.writableBy: /],
  [{ OrderLine: { x: string } }, /OrderLine.x: Only CartLine can give it a value/],
])('refuses %j', (customFields, problem) => {
  expect(() => modulesWith(customFields)).toThrow(problem);
});

it("refuses an extensible type that its module's schema lacks", () => {
  expect(() => subgraphOf(modulesWith({ Wish: { x: string } }).at(-1))).toThrow(
    'The "extensible" of wishes names Wish, which its schema.graphql lacks.',
  );
});

it('adds to the API only for the types that have fields', () => {
  const schemas = modulesWith({ Product: { x: string }, Variant: {} }).map(subgraphOf);
  const names = schemas.flatMap(
    ({ typeDefs }) => print(typeDefs).match(/\w+CustomFields\w*/g) ?? [],
  );
  expect(new Set(names)).toEqual(
    new Set(['ProductCustomFields', 'ProductCustomFieldsInput', 'ProductCustomFieldsFilter']),
  );
});
