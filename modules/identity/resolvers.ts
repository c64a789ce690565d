import { accountIdOf, payload, payloadOf, withInput } from 'seamline';
import {
  addStaff,
  addStaffInput,
  removeStaff,
  removeStaffInput,
} from './features/appoint-staff.ts';
import {
  deleteAccount,
  deleteAccountInput,
  deleteCustomer,
  deleteCustomerInput,
} from './features/delete-account.ts';
import { verifyEmail, verifyEmailInput } from './features/follow-link.ts';
import {
  addAddress,
  addAddressInput,
  removeAddress,
  removeAddressInput,
  updateAddress,
  updateAddressInput,
} from './features/keep-address-book.ts';
import {
  apiKeysArguments,
  createApiKey,
  createApiKeyInput,
  listApiKeys,
  revokeApiKey,
  revokeApiKeyInput,
} from './features/keep-api-keys.ts';
import { requestLink, requestLinkInput } from './features/offer-links.ts';
import {
  changePassword,
  changePasswordInput,
  resetPassword,
  resetPasswordInput,
} from './features/set-password.ts';
import { refreshSession, signIn, signInInput, signOut } from './features/sign-in.ts';
import { signUp, signUpInput } from './features/sign-up.ts';
import {
  updateAccount,
  updateAccountInput,
  updateCustomer,
  updateCustomerInput,
} from './features/update-account.ts';
import { accountsArguments, listAccounts, viewAccount } from './features/view-accounts.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { IdentityScope } from './scope.ts';
import { readAddressBooks } from './storage/account-reads.ts';

export const resolvers: Resolvers<IdentityScope> = {
  Query: {
    me: (_root, _args, scope) => viewAccount(scope, accountIdOf(scope.actor)),
    account: (_root, { id }, scope) => viewAccount(scope, id),
    accounts: (_root, args, scope) =>
      withInput(accountsArguments, args, (parsed) => listAccounts(scope, parsed)),
    apiKeys: (_root, args, scope) =>
      withInput(apiKeysArguments, args, (parsed) => listApiKeys(scope, parsed)),
  },
  Mutation: {
    signUp: (_root, { input }, scope) =>
      payloadOf(withInput(signUpInput, input, (parsed) => signUp(scope, parsed))),
    signIn: (_root, { input }, scope) =>
      payloadOf(withInput(signInInput, input, (parsed) => signIn(scope, parsed))),
    refreshSession: (_root, { input }, scope) =>
      payloadOf(refreshSession(scope, input.refreshToken)),
    signOut: (_root, { input }, { transact }) =>
      payload(
        'signedOut',
        transact((work) => signOut(work, input.refreshToken)),
      ),

    updateAccount: (_root, { input }, scope) =>
      payload(
        'account',
        withInput(updateAccountInput, input, (parsed) => updateAccount(scope, parsed)),
      ),
    changePassword: (_root, { input }, scope) =>
      payloadOf(withInput(changePasswordInput, input, (parsed) => changePassword(scope, parsed))),
    requestPasswordReset: (_root, { input }, scope) =>
      payloadOf(
        withInput(requestLinkInput, input, (parsed) =>
          requestLink(scope, 'reset_password', parsed),
        ),
      ),
    resetPassword: (_root, { input }, scope) =>
      payloadOf(withInput(resetPasswordInput, input, (parsed) => resetPassword(scope, parsed))),
    requestEmailVerification: (_root, { input }, scope) =>
      payloadOf(
        withInput(requestLinkInput, input, (parsed) => requestLink(scope, 'verify_email', parsed)),
      ),
    verifyEmail: (_root, { input }, scope) =>
      payload(
        'email',
        withInput(verifyEmailInput, input, (parsed) => verifyEmail(scope, parsed)),
      ),
    deleteAccount: (_root, { input }, scope) =>
      payload(
        'deletedId',
        withInput(deleteAccountInput, input, (parsed) => deleteAccount(scope, parsed)),
      ),

    addAddress: (_root, { input }, scope) =>
      payload(
        'savedAddress',
        withInput(addAddressInput, input, (parsed) => addAddress(scope, parsed)),
      ),
    updateAddress: (_root, { input }, scope) =>
      payload(
        'savedAddress',
        withInput(updateAddressInput, input, (parsed) => updateAddress(scope, parsed)),
      ),
    removeAddress: (_root, { input }, scope) =>
      payload(
        'account',
        withInput(removeAddressInput, input, (parsed) => removeAddress(scope, parsed)),
      ),

    addStaff: (_root, { input }, scope) =>
      payload(
        'account',
        withInput(addStaffInput, input, (parsed) => addStaff(scope, parsed)),
      ),
    removeStaff: (_root, { input }, scope) =>
      payload(
        'account',
        withInput(removeStaffInput, input, (parsed) => removeStaff(scope, parsed)),
      ),
    updateCustomer: (_root, { input }, scope) =>
      payload(
        'account',
        withInput(updateCustomerInput, input, (parsed) => updateCustomer(scope, parsed)),
      ),
    deleteCustomer: (_root, { input }, scope) =>
      payload(
        'deletedId',
        withInput(deleteCustomerInput, input, (parsed) => deleteCustomer(scope, parsed)),
      ),
    createApiKey: (_root, { input }, scope) =>
      payloadOf(withInput(createApiKeyInput, input, (parsed) => createApiKey(scope, parsed))),
    revokeApiKey: (_root, { input }, scope) =>
      payload(
        'apiKey',
        withInput(revokeApiKeyInput, input, (parsed) => revokeApiKey(scope, parsed)),
      ),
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
