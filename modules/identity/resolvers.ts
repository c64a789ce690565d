import { payload, payloadOf } from '#platform/graphql/payload.ts';
import { accountIdOf } from '#platform/kernel/actor.ts';
import { createApiKey } from './features/create-api-key.ts';
import { listApiKeys } from './features/list-api-keys.ts';
import { refreshSession } from './features/refresh-session.ts';
import { revokeApiKey } from './features/revoke-api-key.ts';
import { signIn } from './features/sign-in.ts';
import { signOut } from './features/sign-out.ts';
import { signUp } from './features/sign-up.ts';
import { viewAccount } from './features/view-account.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { IdentityScope } from './scope.ts';

export const resolvers: Resolvers<IdentityScope> = {
  Query: {
    me: (_root, _args, scope) => viewAccount(scope, accountIdOf(scope.actor)),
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
    createApiKey: (_root, { input }, scope) => payloadOf(createApiKey(scope, input)),
    revokeApiKey: (_root, { input }, scope) => payload('apiKey', revokeApiKey(scope, input)),
  },
  Account: {
    __resolveReference: ({ id }, scope) => viewAccount(scope, id),
    isStaff: ({ role }) => role === 'staff',
  },
};
