import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { portionsFor } from '../domain/allocation-rule.ts';
import { availableIn, isInWarehouse, newBatch, quantityOf, recount } from '../domain/batch.ts';
import { outstandingOf } from '../domain/line.ts';
import { Stock, totalOf } from '../domain/stock.ts';
import { countWarehouse } from '../domain/warehouse-count.ts';

const SEEDED = { seed: 20270301, numRuns: 300 };
const SOON = '2027-03-01';
const LATER = '2027-04-01';

const batchOf = (reference, quantity, eta = null) =>
  newBatch({ reference, variantId: 'lamp', eta }, quantity);

const placed = (quantity, batches) =>
  portionsFor(quantity, batches).map((portion) => [portion.batch.reference, portion.quantity]);

const heldBy = (line) => totalOf(line.allocations, ({ held }) => held);

const etas = fc.constantFrom(null, SOON, LATER);
const batchLists = fc
  .array(fc.tuple(fc.nat(12), etas), { maxLength: 6 })
  .map((list) => list.map(([quantity, eta], index) => batchOf(`batch ${index}`, quantity, eta)));

describe('the allocation rule', () => {
  it('prefers the warehouse, and then the earliest ETA', () => {
    const ships = [batchOf('later', 5, LATER), batchOf('soon', 5, SOON)];

    expect(placed(5, [...ships, batchOf('warehouse', 5)])).toEqual([['warehouse', 5]]);
    expect(placed(5, ships)).toEqual([['soon', 5]]);
  });

  it('sends a line whole to a ship sooner than split it', () => {
    expect(placed(6, [batchOf('warehouse', 5), batchOf('ship', 6, SOON)])).toEqual([['ship', 6]]);
  });

  it('splits a line that no single batch can hold', () => {
    expect(placed(7, [batchOf('ship', 6, SOON), batchOf('warehouse', 5)])).toEqual([
      ['warehouse', 5],
      ['ship', 2],
    ]);
  });

  it('takes the first batch that can hold a line, and else drains batches in order', async () => {
    const property = fc.property(fc.integer({ min: 1, max: 30 }), batchLists, (wanted, batches) => {
      const inOrder = [null, SOON, LATER].flatMap((day) =>
        batches.filter(({ eta }) => eta === day),
      );
      const whole = inOrder.find((batch) => batch.received >= wanted);
      const units = inOrder.flatMap((batch) => Array(batch.received).fill(batch.reference));

      const given = placed(wanted, batches.toReversed());

      expect(given.flatMap(([reference, count]) => Array(count).fill(reference))).toEqual(
        whole ? Array(wanted).fill(whole.reference) : units.slice(0, wanted),
      );
    });
    await fc.assert(property, SEEDED);
  });
});

describe("a variant's stock", () => {
  const pick = (items, index) => items[index % items.length];

  /** Each step changes the stock, and says how many units it brought in or took out. */
  const steps = {
    addBatch(stock, { units, eta }) {
      stock.batches.push(batchOf('added', units, eta));
      return units;
    },
    recount(stock, { batch, units }) {
      const before = quantityOf(batch);
      recount(batch, units - 1);
      return units - 1 - before;
    },
    arrive(_stock, { batch }) {
      batch.eta = null;
      return 0;
    },
    count(stock, { units }) {
      const before = totalOf(stock.batches.filter(isInWarehouse), quantityOf);
      countWarehouse(stock, units);
      return units - before;
    },
    allocate(stock, { units }) {
      if (stock.canSupply(units)) stock.allocate(`order ${stock.lines.size}`, units);
      return 0;
    },
    release(stock, { line, released }) {
      if (line) stock.release(line);
      released.add(line);
      return 0;
    },
    consume(stock, { line, units }) {
      if (!line || stock.readyOf(line) < units) return 0;
      stock.consume(line, units);
      return -units;
    },
    cancel(stock, { line, units, released }) {
      if (line && !released.has(line)) stock.cancel(line, Math.min(units, outstandingOf(line)));
      return 0;
    },
    restock(stock, { line }) {
      if (!line || line.returned === line.consumed) return 0;
      stock.restock(line, 1);
      return 1;
    },
  };

  const histories = fc.array(
    fc.record({
      step: fc.constantFrom(...Object.keys(steps), 'allocate', 'allocate', 'consume'),
      index: fc.nat(20),
      units: fc.integer({ min: 1, max: 8 }),
      eta: etas,
    }),
    { maxLength: 40, size: 'max' },
  );

  it('accounts for every unit through any history, and lets no line wait beside a free unit', async () => {
    const property = fc.property(histories, (history) => {
      const stock = new Stock('lamp', true, [batchOf('first', 10)]);
      const released = new Set();
      let expected = 10;

      for (const { step, index, ...details } of history) {
        const batch = pick(stock.batches, index);
        const line = pick([...stock.lines.values()], index);
        expected += steps[step](stock, { ...details, batch, line, released });
        stock.settle();

        const lines = [...stock.lines.values()];
        const allocations = lines.flatMap((each) => each.allocations);
        const heldIn = ({ id }) =>
          totalOf(allocations, (each) => (each.batchId === id ? each.held : 0));
        const owedTo = (each) =>
          released.has(each) ? 0 : each.quantity - each.consumed - each.cancelled;

        expect({
          units: totalOf(stock.batches, quantityOf),
          overdrawn: stock.batches.filter((each) => availableIn(each) < 0),
          miscounted: stock.batches.filter((each) => each.allocated !== heldIn(each)),
          shortChanged: lines.filter((each) => heldBy(each) + each.waiting !== owedTo(each)),
          passedOver: lines.filter((each) => each.waiting > 0 && stock.canSupply(1)),
        }).toEqual({
          units: expected,
          overdrawn: [],
          miscounted: [],
          shortChanged: [],
          passedOver: [],
        });
      }
    });
    await fc.assert(property, { ...SEEDED, numRuns: 150 });
  });

  it('takes a loss out of its newest lines, and reports exactly what is lacking', async () => {
    const orders = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 8 });

    const property = fc.property(orders, fc.nat(40), (quantities, left) => {
      const stock = new Stock('lamp', true, [batchOf('only', 40)]);
      quantities.forEach((quantity, index) => stock.allocate(`order ${index}`, quantity));

      recount(stock.batches[0], left);
      const short = stock.settle();

      const lines = [...stock.lines.values()];
      const fairShares = quantities.map((quantity, index) =>
        Math.max(0, Math.min(quantity, left - totalOf(quantities.slice(0, index), Number))),
      );
      expect(lines.map(heldBy)).toEqual(fairShares);
      expect(short).toEqual(lines.filter((line, index) => fairShares[index] < line.quantity));
    });
    await fc.assert(property, SEEDED);
  });

  it('cancels the units that would have left last', () => {
    const stock = new Stock('lamp', true, [batchOf('here', 3), batchOf('coming', 2, '2030-01-01')]);
    stock.allocate('order', 5);
    const line = stock.lines.get('order');

    stock.cancel(line, 2);

    expect(stock.readyOf(line)).toBe(3);
    expect(stock.batches.map(availableIn)).toEqual([0, 2]);
  });

  it('takes a lower count out of free units before allocated ones', () => {
    const stock = new Stock('lamp', true, [batchOf('old', 3), batchOf('new', 5)]);
    stock.allocate('order', 5);

    countWarehouse(stock, 5);

    expect(stock.batches.map(quantityOf)).toEqual([0, 5]);
  });
});
