import {
  type AccessRules,
  accountIdOf,
  type Actor,
  actsAsStaff,
  anyone,
  signedIn,
  staffOnly,
} from 'seamline';
import type { Resolvers } from './resolvers.generated.ts';
import type { IdentityScope } from './scope.ts';

export const access: AccessRules<Resolvers<IdentityScope>> = {
  Query: {
    me: anyone,
    account: anyone,
    accounts: staffOnly,
    apiKeys: staffOnly,
  },
  Mutation: {
    signUp: anyone,
    signIn: anyone,
    refreshSession: anyone,
    signOut: anyone,
    requestPasswordReset: anyone,
    resetPassword: anyone,
    requestEmailVerification: anyone,
    verifyEmail: anyone,

    updateAccount: signedIn,
    changePassword: signedIn,
    deleteAccount: signedIn,
    addAddress: signedIn,
    updateAddress: signedIn,
    removeAddress: signedIn,

    addStaff: staffOnly,
    removeStaff: staffOnly,
    updateCustomer: staffOnly,
    deleteCustomer: staffOnly,
    createApiKey: staffOnly,
    revokeApiKey: staffOnly,
  },
  Account: {
    // A partner that reads orders sees where they go, and not where else a customer lives.
    addresses: ({ actor }, { id }) => id === accountIdOf(actor) || actsAsStaff(actor),
  },
};

/** An account is found by its owner, and by those who may read its orders. */
export function mayFindAccount(actor: Actor, accountId: string): boolean {
  return accountId === accountIdOf(actor) || actsAsStaff(actor, 'orders:read');
}
