import { type AccessRules, accountIdOf, actsAsStaff, id, parseInput } from 'seamline';
import type { Resolvers } from './resolvers.generated.ts';
import type { LoyaltyScope } from './scope.ts';
import { readBalances } from './storage/ledger.ts';

export const resolvers: Resolvers<LoyaltyScope> = {
  Account: {
    loyaltyPoints: (account, _args, { load }) => load(readBalances, parseInput(id, account.id)),
  },
};

export const access: AccessRules<Resolvers<LoyaltyScope>> = {
  Account: {
    loyaltyPoints: ({ actor }, account) => account.id === accountIdOf(actor) || actsAsStaff(actor),
  },
};
