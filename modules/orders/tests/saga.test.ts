import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { Refusal, Unavailable } from '#platform/kernel/errors.ts';
import { entryOf } from '../domain/journal.ts';
import { nextMove, postponedCompensations, withEntries } from '../domain/saga.ts';
import { isVoid, statusHistoryOf } from '../domain/status.ts';
import { cancelOrder } from '../features/cancel-order.ts';
import { advanceSaga, expirePayment } from '../saga/advance-saga.ts';
import { resumeCompensation } from '../saga/extension-steps.ts';
import { ResumeCompensation } from '../saga/jobs.ts';
import { ORDER_ID, persistently, sagaWorld } from './saga-world.ts';

function sagaAfter(facts, usesCoupon = false) {
  const entries = ['order.placed', ...facts].map((fact) => entryOf({ fact }));
  return withEntries({ usesCoupon, journal: [] }, entries);
}

const statusesOf = (saga) => statusHistoryOf(saga).map(({ status }) => status);

describe('the next move', () => {
  it.each([
    [[], 'run stock'],
    [['stock.allocated'], 'run payment'],
    [['stock.allocated', 'payment.requires_action'], 'wait'],
    [['stock.allocated', 'payment.requires_action', 'payment.captured'], 'run shipment'],
    [['stock.allocated', 'payment.processing'], 'wait'],
    [['stock.allocated', 'payment.processing', 'payment.declined'], 'compensate payment'],
    [['stock.allocated', 'payment.requires_action', 'payment.over_limit'], 'compensate payment'],
    [['stock.allocated', 'payment.captured', 'shipment.prepared'], 'settled'],
    [['stock.out_of_stock'], 'settled'],
    [['stock.allocated', 'payment.declined'], 'compensate stock'],
    [['stock.allocated', 'payment.requires_action', 'payment.expired'], 'compensate payment'],
    [['stock.allocated', 'payment.captured', 'payment.declined'], 'run shipment'],
    [['order.cancel_requested'], 'compensate shipment'],
    [['order.cancel_requested', 'shipment.cancelled'], 'compensate payment'],
    [['order.cancel_requested', 'shipment.already_dispatched'], 'settled'],
  ])('after %j is to %s', (facts, expected) => {
    expect(Object.values(nextMove(sagaAfter(facts))).join(' ')).toBe(expected);
  });

  it('redeems a coupon before the payment, and returns it before the stock', () => {
    const declined = ['stock.allocated', 'coupon.redeemed', 'payment.declined'];

    expect(nextMove(sagaAfter(['stock.allocated'], true))).toEqual({ kind: 'run', step: 'coupon' });
    expect(nextMove(sagaAfter(declined, true))).toEqual({ kind: 'compensate', step: 'coupon' });
  });
});

describe('the status', () => {
  it('shows a decline only once the stock is free again', () => {
    const declined = ['stock.allocated', 'payment.declined'];

    expect(statusesOf(sagaAfter(declined))).toEqual(['PENDING', 'CONFIRMED']);
    expect(statusesOf(sagaAfter([...declined, 'stock.released'])).at(-1)).toBe('PAYMENT_FAILED');
  });

  it('is never PAID for money that came after the deadline', () => {
    const late = [
      'stock.allocated',
      'payment.requires_action',
      'payment.expired',
      'payment.captured',
    ];

    expect(statusesOf(sagaAfter([...late, 'payment.cancelled', 'stock.released']))).toEqual([
      'PENDING',
      'CONFIRMED',
      'PAYMENT_FAILED',
    ]);
  });
});

describe('a saga under lost answers, two runners, cancellations and dispatches', () => {
  const circumstances = fc.record({
    usesCoupon: fc.boolean(),
    answers: fc.record({
      stock: fc.constantFrom('allocated', 'allocated', 'allocated', 'out_of_stock'),
      coupon: fc.constantFrom('redeemed', 'redeemed', 'used_up'),
      payment: fc.constantFrom('captured', 'captured', 'declined', 'requires_action'),
    }),
    /** What the steps of other modules answer, and whether one lost answer is past their deadline. */
    steps: fc.array(fc.constantFrom('done', 'done', 'done', 'refused'), { maxLength: 2 }),
    isImpatient: fc.boolean(),
    faults: fc.array(fc.constantFrom(false, false, true), { maxLength: 12 }),
    /** How many turns pass before each of these happens, if it does. */
    secondRunner: fc.option(fc.nat(6), { freq: 2 }),
    cancellation: fc.option(fc.nat(20), { freq: 2 }),
    dispatch: fc.option(fc.nat(20), { freq: 2 }),
    buyerActs: fc.option(fc.nat(20), { freq: 2 }),
    buyerResult: fc.constantFrom('captured', 'declined'),
  });

  async function play(given, scheduler) {
    const { world, scope, turn } = sagaWorld(given, scheduler);
    const advance = (report?) => persistently(() => advanceSaga(scope, ORDER_ID, report));

    async function after(turns, action) {
      if (turns === null) return undefined;
      for (let passed = 0; passed < turns; passed++) await turn(() => {});
      return action();
    }

    async function cancel() {
      const answer = await cancelOrder(scope, { id: ORDER_ID }).catch((error) => {
        if (!(error instanceof Refusal || error instanceof Unavailable)) throw error;
        return error;
      });
      await advance();
      return answer;
    }

    function dispatch() {
      if (world.shipment !== 'prepared') return undefined;
      world.shipment = 'dispatched';
      return advance({ fact: 'shipment.dispatched' });
    }

    function actOnPayment() {
      if (world.payment !== 'requires_action') return undefined;
      world.payment = given.buyerResult;
      return advance({ fact: `payment.${given.buyerResult}` });
    }

    const [cancellation] = await scheduler.waitFor(
      Promise.all([
        after(given.cancellation, cancel),
        advance().then(() => persistently(() => expirePayment(scope, ORDER_ID))),
        after(given.secondRunner, advance),
        after(given.dispatch, dispatch),
        after(given.buyerActs, actOnPayment),
      ]),
    );
    for (const { type, payload } of world.jobs) {
      if (type !== ResumeCompensation.type) continue;
      await scheduler.waitFor(persistently(() => resumeCompensation(scope, payload)));
    }
    return { ...world, cancellation };
  }

  it('settles with every step in effect or with none, and keeps its word on a cancellation', async () => {
    const endings = new Set();
    const facts = new Set();

    const property = fc.asyncProperty(circumstances, fc.scheduler(), async (given, scheduler) => {
      const { order, isSettled, announced, cancellation, ...world } = await play(given, scheduler);
      const inEffect = {
        stock: world.stock === 'allocated',
        coupon: world.coupon === 'redeemed',
        payment: world.payment === 'captured' || world.payment === 'requires_action',
        shipment: world.shipment === 'prepared' || world.shipment === 'dispatched',
      };
      const isLive = !isVoid(order.status);

      expect(isSettled).toBe(true);
      expect(inEffect).toEqual({
        stock: isLive,
        coupon: isLive && given.usesCoupon,
        payment: isLive,
        shipment: isLive,
      });
      expect(world.steps.map((state) => state === 'done')).toEqual(given.steps.map(() => isLive));
      expect(postponedCompensations(order)).toEqual([]);
      if (order.status === 'REJECTED') expect(announced).not.toContain('PAID');
      if (isLive) expect(world.payment).toBe('captured');
      if (cancellation instanceof Refusal) expect(order.status).not.toBe('CANCELLED');
      if (cancellation?.status) expect(order.status).toBe('CANCELLED');

      expect(['PENDING', ...announced]).toEqual(statusesOf(order));
      expect(new Set(announced).size).toBe(announced.length);
      endings.add(order.status);
      for (const { fact } of order.journal) facts.add(fact);
    });
    await fc.assert(property, { seed: 1, numRuns: 2000 });

    for (const outcome of ['done', 'refused', 'failed', 'compensated', 'postponed']) {
      expect(facts).toContain(`extension:module1.${outcome}`);
    }
    expect(endings).toEqual(
      new Set(['PAID', 'SHIPPED', 'REJECTED', 'PAYMENT_FAILED', 'CANCELLED']),
    );
  });
});
