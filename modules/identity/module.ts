import { defineModule, withInput } from 'seamline';
import { access } from './access.ts';
import { allowances } from './allowances.ts';
import { extensible } from './custom-fields.ts';
import { createFirstStaff } from './features/create-first-staff.ts';
import {
  addApiKey,
  addApiKeyInput,
  revokeApiKey,
  revokeApiKeyInput,
} from './features/keep-api-keys.ts';
import { revealLinks } from './features/offer-links.ts';
import { describeAccounts } from './features/view-accounts.ts';
import {
  AccountCreated,
  AccountDeleted,
  EmailVerified,
  identityContract,
  MailLinkCreated,
} from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { identityWork } from './scope.ts';
import { identityServices } from './services.ts';
import { readStaffIds } from './storage/account-reads.ts';
import { readActiveApiKeys, readApiKeysOf } from './storage/api-keys.ts';
import { entities } from './storage/entities.ts';
import { readStandings } from './storage/sessions.ts';

export const identity = defineModule({
  name: 'identity',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: identityContract,
  handlers: {
    accounts: describeAccounts,
    verificationKeys: ({ services: { signingKey } }, keyIds) =>
      Promise.resolve(
        keyIds.map((id) => (id === signingKey.id ? { publicKey: signingKey.publicKey } : null)),
      ),
    sessions: ({ db }, claims) => readStandings(db, claims),
    staffIds: ({ db }, keys) => Promise.all(keys.map(() => readStaffIds(db))),
    mailLinks: revealLinks,
    activeApiKeys: ({ db }, hashes) => readActiveApiKeys(db, hashes),
    apiKeysOf: ({ db }, filters) =>
      Promise.all(filters.map(({ client }) => readApiKeysOf(db, client))),
    addApiKey: (scope, input) =>
      withInput(addApiKeyInput, input, (parsed) => addApiKey(scope, parsed)),
    revokeApiKey: (scope, input) =>
      withInput(revokeApiKeyInput, input, (parsed) => revokeApiKey(scope, parsed)),
  },
  publishes: [AccountCreated, AccountDeleted, EmailVerified, MailLinkCreated],
  listeners,
  entities,
  extensible,
  confidential: ['sessions', 'mail_links', 'accounts.custom_fields'],
  resolvers,
  access,
  allowances,
  work: identityWork,
  services: identityServices,
  async start(newScope, { serving }) {
    if (serving) await createFirstStaff(newScope());
  },
});
