import { expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { money } from '#platform/kernel/money.ts';
import { refundedLinesIn } from '../domain/after-sale.ts';
import { Cancellation } from '../domain/cancellation.ts';
import { OrderReturn } from '../domain/order-return.ts';
import { refundShare } from '../domain/refund-share.ts';

const usd = (minorUnits) => money(minorUnits, 'USD');
const add = (amounts) => amounts.reduce((total, amount) => total + amount, 0n);

const amount = fc.oneof(fc.bigInt(0n, 20n), fc.bigInt(0n, 999_999_999_999n));
const charge = fc
  .tuple(amount, amount)
  .map(([net, tax]) => ({ total: usd(net + tax), tax: usd(tax) }));

/** A line, and how many of its units are in each of two returns and a cancellation. */
const line = fc
  .tuple(charge, fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(9), fc.nat(1000)))
  .map(([paid, parts]) => ({ ...paid, parts, quantity: parts[0] + parts[1] + parts[2] }));

it('shares 10.00 among three units as 3.33, 3.33 and 3.34', () => {
  const paid = { total: usd(1000n), tax: usd(167n), quantity: 3 };

  expect([0, 1, 2].map((returned) => refundShare(paid, returned, 1))).toEqual([
    { total: usd(333n), tax: usd(55n) },
    { total: usd(333n), tax: usd(56n) },
    { total: usd(334n), tax: usd(56n) },
  ]);
});

it('keeps each share within a minor unit of its exact part, and its tax within the share', async () => {
  const property = fc.property(line, (paid) => {
    const [returned, returning] = paid.parts;
    const { total, tax } = refundShare(paid, returned, returning);

    const error =
      total.minorUnits * BigInt(paid.quantity) - paid.total.minorUnits * BigInt(returning);
    expect(error < 0n ? -error : error).toBeLessThan(paid.quantity);
    expect(tax.minorUnits).toBeGreaterThanOrEqual(0n);
    expect(tax.minorUnits).toBeLessThanOrEqual(total.minorUnits);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

it('refunds exactly the total and the tax of an order, in whatever parts and order it is returned or cancelled', async () => {
  const sequence = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });

  const property = fc.property(
    fc.array(line, { minLength: 1, maxLength: 4 }),
    charge,
    sequence,
    (drawn, shipping, arrivals) => {
      const lines = drawn.map((paid, index) => ({ ...paid, variantId: `variant ${index}` }));
      const paid = (part) => add([...lines, shipping].map((each) => each[part].minorUnits));
      const order = { status: 'SHIPPED', lines, total: usd(paid('total')), tax: usd(paid('tax')) };

      const linesOf = (part) =>
        lines.map(({ variantId, parts }) => ({ variantId, quantity: parts[part] }));
      const returns = [0, 1].map(
        (part) => new OrderReturn(order, { lines: linesOf(part), refundTo: 'ORIGINAL' }),
      );
      const cancellation = new Cancellation(order, { lines: linesOf(2) });
      const sale = { returns, cancellations: [cancellation] };

      for (const part of arrivals) {
        if (part === 2) cancellation.stop(order, refundedLinesIn(sale), linesOf(part));
        else returns[part].receive(order, sale, { unfit: [], refundShipping: part === 0 });
      }

      const refunds = [...returns, cancellation];
      expect(add(refunds.map(({ refundDue }) => refundDue))).toBe(paid('total'));
      expect(add(refunds.map(({ refundTax }) => refundTax))).toBe(paid('tax'));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
