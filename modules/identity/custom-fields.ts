import type { ExtensibleTypes } from 'seamline';
import type { IdentityScope } from './scope.ts';

export const extensible = {
  Account: {
    inputs: ['SignUpInput', 'UpdateAccountInput', 'UpdateCustomerInput'],
    lists: ['Query.accounts'],
    // Anyone else who is given an account is staff or its owner, who is still a guest on signing in.
    personal: ({ actor }: IdentityScope) => actor.kind !== 'partner',
  },
} satisfies ExtensibleTypes;
