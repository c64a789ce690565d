import { customFieldsOf } from 'seamline';
import { SYSTEM } from '#platform/kernel/actor.ts';
import { Unavailable } from '#platform/kernel/errors.ts';
import { extensible } from '../custom-fields.ts';
import { entryOf } from '../domain/journal.ts';
import { GuestSecrets } from '../guest-secrets.ts';

export const ORDER_ID = '01900000-0000-7000-8000-000000000001';

/**
 * One order, and the other modules as their contracts describe them. `scheduler` decides how calls
 * interleave. Each true in `faults` loses one call's answer, or rolls one transaction back.
 */
export function sagaWorld({ usesCoupon, answers, faults, steps, isImpatient }, scheduler) {
  const pendingFaults = [...faults];

  const world = {
    order: {
      id: ORDER_ID,
      status: 'PENDING',
      runner: 'inbox',
      customerId: null,
      buyerAliases: [],
      lines: [],
      shippingAddress: {},
      usesCoupon,
      extensionSteps: steps.map((_answer, index) => `module${index}`),
      customFields: {},
      coupon: usesCoupon ? { id: 'coupon' } : null,
      journal: [entryOf({ fact: 'order.placed' })],
    },
    isSettled: false,
    announced: [],
    stock: null,
    coupon: null,
    payment: null,
    shipment: null,
    steps: steps.map(() => null),
    jobs: [],
  };

  async function turn(effect) {
    await scheduler.schedule(Promise.resolve());
    const answer = effect();
    await scheduler.schedule(Promise.resolve());
    return answer;
  }

  function command(effect) {
    return async () => {
      const outcome = await turn(effect);
      if (pendingFaults.shift()) throw new Unavailable('The module');
      return { outcome, variantIds: [], reason: 'No funds' };
    };
  }

  const contracts = {
    inventory: {
      allocate: command(() => (world.stock ??= answers.stock)),
      release: command(() => (world.stock = 'released')),
    },
    pricing: {
      redeemCoupon: command(() => (world.coupon ??= answers.coupon)),
      returnCoupon: command(() => (world.coupon = 'returned')),
    },
    payments: {
      charge: command(() => (world.payment ??= answers.payment)),
      cancel: command(() => (world.payment = 'cancelled')),
    },
    shipments: {
      prepare: command(() =>
        (world.shipment ??= 'prepared') === 'cancelled' ? 'cancelled' : 'prepared',
      ),
      cancel: command(() =>
        world.shipment === 'dispatched' ? 'already_dispatched' : (world.shipment = 'cancelled'),
      ),
    },
  };

  const extenders = steps.map((answer, index) => ({
    module: `module${index}`,
    client: {
      run: command(() => (world.steps[index] ??= answer)),
      compensate: command(() => (world.steps[index] = 'compensated')),
    },
  }));

  const work = {
    orders: {
      lock: async () => world.order,
      saveProgress: async (order, dueAt) =>
        Object.assign(world, { order, isSettled: dueAt === null }),
    },
    events: {
      record: (...events) =>
        world.announced.push(...events.flatMap(({ payload }) => payload.status ?? [])),
    },
    jobs: { schedule: (job) => world.jobs.push(job) },
  };

  let lock = Promise.resolve();
  async function transact(useCase) {
    await scheduler.schedule(Promise.resolve());
    if (pendingFaults.shift()) throw new Unavailable('The database');

    const result = lock.then(() => useCase(work));
    lock = result;
    return result;
  }

  const scope = {
    actor: SYSTEM,
    services: {
      paymentDeadlineMs: 1000,
      stepDeadlineMs: isImpatient ? -Infinity : Infinity,
      retiredSteps: [],
      customFields: customFieldsOf({}, extensible),
      guestSecrets: new GuestSecrets(Buffer.alloc(32)),
    },
    extenders: () => extenders,
    log: { warn() {} },
    contracts,
    transact,
    load: () => turn(() => world.order),
    asSystem: () => scope,
  };
  return { world, scope, turn };
}

/** Repeats `work` through outages, as the inbox does. */
export async function persistently(work) {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
    }
  }
}
