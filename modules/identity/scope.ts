import type { Scope, UnitOfWork } from 'seamline';
import type { IdentityServices } from './services.ts';
import { Accounts } from './storage/accounts.ts';
import { AddressBooks } from './storage/address-books.ts';
import { ApiKeys } from './storage/api-keys.ts';
import { MailLinks } from './storage/mail-links.ts';
import { Sessions } from './storage/sessions.ts';

export interface IdentityWork extends Pick<UnitOfWork, 'events' | 'jobs'> {
  readonly accounts: Accounts;
  readonly addressBooks: AddressBooks;
  readonly apiKeys: ApiKeys;
  readonly mailLinks: MailLinks;
  readonly sessions: Sessions;
}

export type IdentityScope = Scope<IdentityWork, IdentityServices>;

export function identityWork(unit: UnitOfWork): IdentityWork {
  return {
    events: unit.events,
    jobs: unit.jobs,
    accounts: new Accounts(unit),
    addressBooks: new AddressBooks(unit),
    apiKeys: new ApiKeys(unit),
    mailLinks: new MailLinks(unit),
    sessions: new Sessions(unit),
  };
}
