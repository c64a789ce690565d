import type { ExtensibleTypes } from 'seamline';
import { ownerOrStaff } from './access.ts';

export const extensible = {
  Account: {
    inputs: ['SignUpInput', 'UpdateAccountInput', 'UpdateCustomerInput'],
    lists: ['Query.accounts'],
    // All of an account's values are erased with its row.
    personal: ownerOrStaff,
  },
} satisfies ExtensibleTypes;
