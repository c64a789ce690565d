import { commerceModules as modules } from '#app/modules.ts';
import { payload } from '#platform/graphql/payload.ts';
import { defineAllowance } from '#platform/kernel/allowance.ts';
import { defineContract } from '#platform/kernel/contract.ts';
import { HOUR_MS, MINUTE_MS } from '#platform/kernel/durations.ts';
import { defineModule } from '#platform/modules/description.ts';

const draws = defineAllowance({
  name: 'draws',
  counts: 'draws',
  per: 'caller',
  max: 4,
  windowMs: 10 * MINUTE_MS,
  maxWithKey: 6,
  maxInRequest: 3,
});

const wrongCodes = defineAllowance({
  name: 'wrong-codes',
  counts: 'wrong codes',
  per: 'origin',
  max: 100,
  windowMs: HOUR_MS,
});

const notices = defineAllowance({
  name: 'notices',
  counts: 'notices to one mailbox',
  per: 'subject',
  max: 2,
  windowMs: HOUR_MS,
});

const held = defineAllowance({ name: 'held', counts: 'units held', per: 'origin', max: 10 });

const module = defineModule({
  name: 'raffle',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: defineContract('raffle', {}),
  handlers: {},
  publishes: [],
  listeners: [],
  entities: [],
  allowances: [draws, wrongCodes, notices, held],
  work: (unit) => unit,
  services: () => ({}),
  resolvers: {
    Query: {
      async isWinningCode(_root, { code }, { allowances }) {
        await allowances.use(wrongCodes, { field: ['code'] });
        if (code === 'right') await allowances.giveBack(wrongCodes);
        return code === 'right';
      },
      names: (_root, _args, { allowances }) => allowances,
      hold(_root, { units }, { allowances }) {
        const refusal = allowances.refusalPast(held, units, { field: ['units'] });
        if (refusal) throw refusal;
        return true;
      },
    },
    Mutation: {
      draw: (_root, _args, { allowances }) =>
        payload(
          'drawn',
          allowances.use(draws, { field: ['ticket'] }).then(() => true),
        ),
      notify: (_root, { mailbox }, scope) =>
        scope.asSystem().allowances.tryUse(notices, { subject: mailbox }),
    },
  },
});

/** A store with accounts and keys, and a module with an allowance of each kind. */
export const raffleModules = [modules.find(({ name }) => name === 'identity'), module];
