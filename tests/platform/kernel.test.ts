import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { z } from 'zod';
import { backoffMs } from '#platform/kernel/backoff.ts';
import { calendarDate, email, id, parseInput, quantity, text } from '#platform/kernel/input.ts';
import { formatAmount, money, moneyInput, parseAmount } from '#platform/kernel/money.ts';
import { cursor, pageOf } from '#platform/kernel/pages.ts';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 2027, numRuns: 300 });

function refusalOf(schema, value) {
  try {
    parseInput(z.object({ field: schema }), { field: value });
  } catch (error) {
    return error;
  }
}

describe('money', () => {
  it.each([
    [1999n, 'USD', '19.99'],
    [5n, 'USD', '0.05'],
    [1000n, 'JPY', '1000'],
    [1250n, 'KWD', '1.250'],
  ])('writes %s minor units of %s as %s', (minorUnits, currency, written) => {
    expect(formatAmount(money(minorUnits, currency))).toBe(written);
  });

  it('reads back every amount that it writes', async () => {
    await check(
      fc.bigInt(0n, 10n ** 17n),
      fc.constantFrom('USD', 'JPY', 'KWD'),
      (units, currency) => {
        const amount = money(units, currency);
        expect(parseAmount(formatAmount(amount), currency)).toEqual(amount);
      },
    );
  });

  it.each(['-1', '1.001', '1e3', '1,00', '', ' 1', '.5', 'NaN', '10000000000.00'])(
    'refuses the amount "%s", and never rounds',
    (amount) => {
      expect(refusalOf(moneyInput, { amount, currency: 'USD' })).toMatchObject({
        code: 'INVALID_INPUT',
        field: ['field', 'amount'],
      });
    },
  );
});

describe('input', () => {
  it.each([
    ['an id', id, '42'],
    ['a quantity', quantity, 0],
    ['a quantity', quantity, 1_000_001],
    ['a date', calendarDate, '2027-02-30'],
    ['a date', calendarDate, '0000-01-01'],
    ['an email address', email, 'buyer@example.com\nBcc: other@example.com'],
    ['text', text(10), '   '],
    ['text', text(10), 'a\0b'],
    ['text', text(10), '\ud83d'],
  ])('that is not %s is refused by its field', (_kind, schema, value) => {
    expect(refusalOf(schema, value)).toMatchObject({ code: 'INVALID_INPUT', field: ['field'] });
  });
});

describe('a cursor', () => {
  const after = cursor(z.tuple([z.string(), z.int()]));

  it('gives back the position of the last row of its page', async () => {
    const positions = fc.array(fc.tuple(fc.string(), fc.integer()), { minLength: 1 });

    await check(positions, fc.integer({ min: 1, max: 10 }), (rows, first) => {
      const { nodes, pageInfo } = pageOf(rows, first, (row) => row);
      expect(parseInput(after, pageInfo.endCursor)).toEqual(nodes.at(-1));
      expect(pageInfo.hasNextPage).toBe(rows.length > first);
    });
  });

  it('that no page gave is refused by its field', async () => {
    const encoded = fc.json().map((json) => Buffer.from(`{"x":${json}}`).toString('base64url'));

    await check(fc.oneof(fc.string(), encoded), (made) => {
      expect(refusalOf(after, made)).toMatchObject({ code: 'INVALID_INPUT', field: ['field'] });
    });
  });
});

describe('backoff', () => {
  it('grows with each failure, and stays between half the first delay and the longest', async () => {
    const delays = { firstDelayMs: 200, longestDelayMs: 60_000 };

    await check(fc.integer({ min: 1, max: 5000 }), fc.nat(1000), (failures, luck) => {
      const delayAfter = (count) => backoffMs(delays, count, () => luck / 1000);
      expect(delayAfter(failures)).toBeGreaterThanOrEqual(100);
      expect(delayAfter(failures)).toBeLessThanOrEqual(delayAfter(failures + 1));
      expect(delayAfter(failures + 1)).toBeLessThanOrEqual(60_000);
    });
  });
});
