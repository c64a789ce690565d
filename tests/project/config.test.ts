import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { defineAllowance, defineContract, defineEvent, defineModule, listener, z } from 'seamline';
import { catalogContract } from 'seamline/modules/catalog';
import { commerceModules } from '#app/modules.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { PACKAGE } from '#platform/project/package.ts';
import { projectOf } from '#platform/project/project.ts';

const COMMERCE = commerceModules.map(({ name }) => name);
const IN_PACKAGE = new URL('file:///shop/node_modules/seamline-gifts/');

const open = (config) => projectOf(config, { root: '/shop', builtIn: commerceModules });
const namesIn = (config) => open(config).modules.map(({ name }) => name);

function moduleOf(name, parts = {}) {
  return defineModule({ name, folder: new URL(`file:///shop/modules/${name}/`), ...parts });
}

const calling = (name, callee) => moduleOf(name, { requires: { it: defineContract(callee, {}) } });

describe('a config', () => {
  it('is the commerce modules when it is empty', () => {
    expect(namesIn({})).toEqual(COMMERCE);
  });

  it('adds its own modules after them, or in their place', () => {
    const modules = [moduleOf('gifts')];

    expect(namesIn({ modules })).toEqual([...COMMERCE, 'gifts']);
    expect(namesIn({ modules, commerce: false })).toEqual(['gifts']);
    expect(namesIn({ modules, commerce: ['identity'] })).toEqual(['identity', 'gifts']);
  });

  it('takes a module from a package that fits this release', () => {
    const gifts = moduleOf('gifts', { folder: IN_PACKAGE, fits: `^${PACKAGE.version}` });

    expect(namesIn({ modules: [gifts] })).toContain('gifts');
  });
});

describe('a wrong config is refused with its file, its key and the mend', () => {
  const Sent = defineEvent('orders.Sent', {
    version: 1,
    key: 'id',
    data: z.object({ id: z.string() }),
  });
  const carts = defineAllowance({ name: 'carts', counts: 'carts', per: 'origin', max: 1 });
  const gifts = (parts) => ({ modules: [moduleOf('gifts', parts)] });

  it.each([
    [
      'an unknown key',
      { module: [] },
      /at module: There is no such key\. Expected one of .*modules/,
    ],
    ['a contract as a module', { modules: [catalogContract] }, /at modules\[0\]: .*defineModule/],
    ['a word as commerce', { commerce: 'no' }, /at commerce: Expected true, false or a list/],
    ['an unknown commerce module', { commerce: ['tax'] }, /at commerce\[0\]: .*"tax".*identity/],
    ['a plugin not yet made', { apollo: { plugins: [() => ({})] } }, /plugins\[0\]: .*call it/],
    ['no module at all', { commerce: false }, /at modules: There is no module\. List one/],
    ['a taken name', { modules: [moduleOf('orders')] }, /modules\[0\]: .*named orders already/],
    ['a reserved name', { modules: [moduleOf('public')] }, /reserved word\. Rename it/],
    ['a name with a dash', { modules: [moduleOf('gift-cards')] }, /lower-case letters/],
    ["another's contract", gifts({ provides: catalogContract }), /defineContract\('gifts'/],
    ["another's event", gifts({ publishes: [Sent] }), /orders\.Sent\. Begin .* "gifts\."/],
    ['a taken rate limit', gifts({ allowances: [carts] }), /orders has the rate limit "carts"/],
    [
      'two listeners of one name',
      gifts({ listeners: [listener('wrap', []), listener('wrap', [])] }),
      /two listeners named "wrap"/,
    ],
    [
      'a need of commerce that is left out',
      { commerce: false, modules: [calling('gifts', 'catalog')] },
      /at modules\[0\]: gifts requires catalog, .* List it in "commerce"/,
    ],
    [
      'a need of a module that is not listed',
      { modules: [calling('gifts', 'wrapping')] },
      /gifts requires wrapping, .* List it in "modules"/,
    ],
    [
      'a cycle',
      { modules: [calling('gifts', 'cards'), calling('cards', 'gifts')] },
      /at modules\[0\]: gifts calls cards calls gifts\. Take one/,
    ],
    ['a module for another release', gifts({ fits: '^99' }), /fits Seamline \^99, and this is \d/],
    [
      'a mutation with no access rule',
      gifts({ resolvers: { Mutation: { wrapGift: () => null } } }),
      /Mutation.wrapGift of gifts has no access rule\. Give it one/,
    ],
    [
      "a field with no access rule on another's entity",
      gifts({
        folder: new URL('../../examples/loyalty/modules/loyalty/', import.meta.url),
        resolvers: { Account: { __resolveReference: (key) => key, loyaltyPoints: () => 0 } },
      }),
      /^[^\n]*Account.loyaltyPoints of gifts has no access rule[^\n]*$/,
    ],
    ['a range that is none', gifts({ fits: 'newest' }), /Expected a range of releases/],
    ['a package that names no release', gifts({ folder: IN_PACKAGE }), /such as fits: '\^\d/],
  ])('%s', (_what, config, problem) => {
    expect(() => open(config)).toThrow(/^seamline\.config\.ts, at /);
    expect(() => open(config)).toThrow(problem);
  });

  it('names all that is wrong at once', () => {
    expect(() => open({ module: [], apollo: { plugin: [] } })).toThrow(
      /at apollo\.plugin: .*\n.*at module: /,
    );
  });

  it('whatever stands at a key', async () => {
    const key = fc.constantFrom(...'modules commerce apollo customFields payments tax'.split(' '));

    await fc.assert(
      fc.property(key, fc.anything(), (key, value) => {
        try {
          open({ [key]: value });
        } catch (error) {
          expect(error).toBeInstanceOf(OperatorError);
          expect(error.message).toMatch(/^seamline\.config\.ts, at /);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
