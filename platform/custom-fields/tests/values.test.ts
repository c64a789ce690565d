import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { GUEST, SYSTEM } from '../../kernel/actor.ts';
import { customFieldsConfig } from '../config.ts';
import { customFieldsOf } from '../custom-fields.ts';

const SEEDED = { seed: 11, numRuns: 300 };
const staff = { actor: SYSTEM };

function fieldsOf(given, type = 'Thing') {
  const customFields = customFieldsConfig.parse({ [type]: given });
  return customFieldsOf({ customFields }, { [type]: {} })[type];
}

const text = fc
  .oneof(
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: fc.constantFrom(...'[]|",\\\n a1') }),
    fc.constantFrom('[]', '["a"]', 'null', '=1+1'),
  )
  .map((each) => each.trim())
  .filter((each) => each !== '');

const ITEMS = {
  string: text,
  choice: fc.constantFrom('a|b', '[c]', 'Light blue'),
  int: fc.integer(),
  number: fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0),
  boolean: fc.boolean(),
  date: fc
    .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10)),
  money: fc
    .tuple(fc.nat(999_999_999), fc.constantFrom(['USD', '.05'], ['JPY', ''], ['KWD', '.250']))
    .map(([whole, [currency, fraction]]) => ({ amount: `${whole}${fraction}`, currency })),
};

/** Any field, with a value that it can hold. */
const filled = fc.oneof(
  ...Object.entries(ITEMS).flatMap(([type, item]) => {
    const field = type === 'choice' ? { type, options: ['a|b', '[c]', 'Light blue'] } : { type };
    return [
      fc.tuple(fc.constant(field), item),
      fc.tuple(fc.constant({ type: 'list', of: field }), fc.array(item)),
    ];
  }),
);

const throughJson = (value) => JSON.parse(JSON.stringify(value));

describe('any value', () => {
  it('reads back as it was given', async () => {
    await fc.assert(
      fc.property(filled, ([x, value]) => {
        const fields = fieldsOf({ x });
        const stored = throughJson(fields.create({ x: value }, staff));
        expect(fields.values(stored)).toEqual({ x: value });
      }),
      SEEDED,
    );
  });

  it('is the same after a trip through a CSV cell', async () => {
    await fc.assert(
      fc.property(filled, ([x, value]) => {
        const fields = fieldsOf({ x });
        expect(fields.fromText('x', fields.toText(value))).toEqual(value);
      }),
      SEEDED,
    );
  });

  it('outlives a change of its type, in which it never fails a read', async () => {
    await fc.assert(
      fc.property(filled, filled, ([before, value], [after]) => {
        const stored = fieldsOf({ x: before }).create({ x: value }, staff);
        const changed = fieldsOf({ x: after, other: { type: 'int' } });
        const isHidden = changed.values(stored).x === undefined;

        const kept = changed.apply(stored, { other: 1, ...(isHidden && { x: null }) }, staff);
        expect(fieldsOf({ x: before }).values(kept)).toEqual({ x: value });
      }),
      SEEDED,
    );
  });

  it('is stored or refused, and never a fault', async () => {
    await fc.assert(
      fc.property(filled, fc.jsonValue(), fc.string(), ([x], given, cell) => {
        const fields = fieldsOf({ x });
        for (const valueOf of [() => given, () => fields.fromText('x', cell)]) {
          let outcome;
          try {
            const stored = fields.create({ x: valueOf() }, staff);
            outcome = 'x' in stored === 'x' in fields.values(stored) ? 'stored' : 'unreadable';
          } catch (error) {
            outcome = `${error.code} ${error.field?.slice(0, 2).join('.')}`;
          }
          expect(['stored', 'INVALID_INPUT customFields.x']).toContain(outcome);
        }
      }),
      SEEDED,
    );
  });
});

describe('a change', () => {
  it.each([
    [{ type: 'text', maxLength: 3 }, 'abcd', 'x: expected at most 3 characters'],
    [{ type: 'string', pattern: /^\d+$/g }, '12a', 'x: expected text that matches ^\\d+$'],
    [{ type: 'string' }, 'a\0', 'x: must not contain a NUL character'],
    [{ type: 'int' }, 1.5, 'x: expected a whole number from -2147483648 to 2147483647'],
    [{ type: 'number', min: 0.5 }, 0.25, 'x: expected 0.5 or more'],
    [{ type: 'date' }, '2027-02-30', 'x: expected a date such as 2027-03-01'],
    [{ type: 'date', max: '2027-01-01' }, '2027-01-02', 'x: expected 2027-01-01 or earlier'],
    [{ type: 'money', max: '9.99' }, { amount: '10', currency: 'USD' }, 'x: expected 9.99 or less'],
    [{ type: 'choice', options: ['a', 'b'] }, 'A', 'x: expected one of a, b'],
    [{ type: 'int', list: true, max: 5 }, [5, 6], 'x.1: expected 5 or less'],
    [{ type: 'list', of: 'int', maxItems: 1 }, [1, 2], 'x: expected at most 1 items'],
    [{ type: 'list', of: 'string' }, [' '], 'x.0: must not be blank'],
    [{ type: 'list', of: 'string', required: true }, [], 'x: it is required'],
  ])('to %j refuses %j', (x, value, problem) => {
    expect(() => fieldsOf({ x }).create({ x: value }, staff)).toThrow(
      `Invalid customFields.${problem}.`,
    );
  });

  it('refuses a name that is no field, and more than an object may hold', () => {
    const fields = fieldsOf({ x: { type: 'list', of: 'string' } });
    expect(() => fields.apply({}, { constructor: 1 }, staff)).toThrow('no such field');
    expect(() => fields.apply({}, JSON.parse('{"__proto__":1}'), staff)).toThrow('no such field');
    expect(() => fields.apply({}, { x: Array(51).fill('a'.repeat(2000)) }, staff)).toThrow(
      'at most 100000 characters in all',
    );
  });

  it('may send back a value that a later rule would refuse', () => {
    const stored = fieldsOf({ x: { type: 'string' } }).create({ x: 'silk' }, staff);
    const fields = fieldsOf({ x: { type: 'choice', options: ['wool'] } });
    expect(fields.apply(stored, { x: 'silk' }, staff)).toEqual(stored);
  });

  it('cannot clear a required field, and need not fill one that came later', () => {
    const fields = fieldsOf({ x: { type: 'int', required: true }, y: { type: 'int' } });
    expect(() => fields.apply({ x: { value: 1 } }, { x: null }, staff)).toThrow('required');
    expect(fields.apply({}, { x: null, y: 2 }, staff)).toEqual({ y: { value: 2 } });
  });

  it('need not give a required field that only staff can write', () => {
    const fields = fieldsOf({ x: { type: 'int', required: true, writableBy: 'staff' } });
    expect(fields.create(undefined, { actor: GUEST })).toEqual({});
    expect(() => fields.create(undefined, staff)).toThrow('required');
  });
});

describe('a personal value', () => {
  const cart = fieldsOf(
    { phone: { type: 'string', personal: true }, wrap: { type: 'boolean' }, ref: { type: 'int' } },
    'Cart',
  );
  const stored = cart.create({ phone: '555', wrap: false, ref: 7 }, staff);

  it('is erased by a config that lacks its field, or that marked it later', () => {
    expect(Object.keys(fieldsOf({}).withoutPersonal(stored))).toEqual(['wrap', 'ref']);
    const later = fieldsOf({ ref: { type: 'int', personal: true } });
    expect(Object.keys(later.withoutPersonal(stored))).toEqual(['wrap']);
  });

  it('stays personal where it is carried', () => {
    const order = fieldsOf({ phone: { type: 'string' }, wrap: { type: 'boolean' } }, 'Order');
    const carried = order.carry(cart, stored);
    expect(order.values(carried)).toEqual({ phone: '555', wrap: false });
    expect(order.values(order.withoutPersonal(carried))).toEqual({ wrap: false });
  });
});
