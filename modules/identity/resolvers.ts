import { accountIdOf, payload, payloadOf } from 'seamline';
import { addStaff } from './features/add-staff.ts';
import { createApiKey } from './features/create-api-key.ts';
import { deleteAccount, deleteCustomer } from './features/delete-account.ts';
import { addAddress, removeAddress, updateAddress } from './features/keep-address-book.ts';
import { listAccounts } from './features/list-accounts.ts';
import { listApiKeys } from './features/list-api-keys.ts';
import { refreshSession } from './features/refresh-session.ts';
import { removeStaff } from './features/remove-staff.ts';
import { requestLink } from './features/request-link.ts';
import { revokeApiKey } from './features/revoke-api-key.ts';
import { changePassword, resetPassword } from './features/set-password.ts';
import { signIn } from './features/sign-in.ts';
import { signOut } from './features/sign-out.ts';
import { signUp } from './features/sign-up.ts';
import { updateAccount, updateCustomer } from './features/update-account.ts';
import { verifyEmail } from './features/verify-email.ts';
import { viewAccount } from './features/view-account.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { IdentityScope } from './scope.ts';
import { readAddressBooks } from './storage/account-reads.ts';

export const resolvers: Resolvers<IdentityScope> = {
  Query: {
    me: (_root, _args, scope) => viewAccount(scope, accountIdOf(scope.actor)),
    account: (_root, { id }, scope) => viewAccount(scope, id),
    accounts: (_root, args, scope) => listAccounts(scope, args),
    apiKeys: (_root, args, scope) => listApiKeys(scope, args),
  },
  Mutation: {
    signUp: (_root, { input }, scope) => payloadOf(signUp(scope, input)),
    signIn: (_root, { input }, scope) => payloadOf(signIn(scope, input)),
    refreshSession: (_root, { input }, scope) =>
      payloadOf(refreshSession(scope, input.refreshToken)),
    signOut: (_root, { input }, { transact }) =>
      payload(
        'signedOut',
        transact((work) => signOut(work, input.refreshToken)),
      ),

    updateAccount: (_root, { input }, scope) => payload('account', updateAccount(scope, input)),
    changePassword: (_root, { input }, scope) => payloadOf(changePassword(scope, input)),
    requestPasswordReset: (_root, { input }, scope) =>
      payloadOf(requestLink(scope, 'reset_password', input)),
    resetPassword: (_root, { input }, scope) => payloadOf(resetPassword(scope, input)),
    requestEmailVerification: (_root, { input }, scope) =>
      payloadOf(requestLink(scope, 'verify_email', input)),
    verifyEmail: (_root, { input }, scope) => payload('email', verifyEmail(scope, input)),
    deleteAccount: (_root, { input }, scope) => payload('deletedId', deleteAccount(scope, input)),

    addAddress: (_root, { input }, scope) => payload('savedAddress', addAddress(scope, input)),
    updateAddress: (_root, { input }, scope) =>
      payload('savedAddress', updateAddress(scope, input)),
    removeAddress: (_root, { input }, scope) => payload('account', removeAddress(scope, input)),

    addStaff: (_root, { input }, scope) => payload('account', addStaff(scope, input)),
    removeStaff: (_root, { input }, scope) => payload('account', removeStaff(scope, input)),
    updateCustomer: (_root, { input }, scope) => payload('account', updateCustomer(scope, input)),
    deleteCustomer: (_root, { input }, scope) => payload('deletedId', deleteCustomer(scope, input)),
    createApiKey: (_root, { input }, scope) => payloadOf(createApiKey(scope, input)),
    revokeApiKey: (_root, { input }, scope) => payload('apiKey', revokeApiKey(scope, input)),
  },
  Account: {
    __resolveReference: ({ id }, scope) => viewAccount(scope, id),
    isStaff: ({ role }) => role === 'staff',
    addresses: ({ id }, _args, { load }) => load(readAddressBooks, id),
  },
  ApiKey: {
    createdBy: ({ createdBy }, _args, scope) => viewAccount(scope, createdBy),
  },
};
