import type { Scope, UnitOfWork } from '#platform/modules/scope.ts';
import type { IdentityServices } from './services.ts';
import { Accounts } from './storage/accounts.ts';
import { ApiKeys } from './storage/api-keys.ts';
import { Sessions } from './storage/sessions.ts';

export interface IdentityWork extends Pick<UnitOfWork, 'events'> {
  readonly accounts: Accounts;
  readonly apiKeys: ApiKeys;
  readonly sessions: Sessions;
}

export type IdentityScope = Scope<IdentityWork, IdentityServices>;

export function identityWork(unit: UnitOfWork): IdentityWork {
  return {
    events: unit.events,
    accounts: new Accounts(unit),
    apiKeys: new ApiKeys(unit),
    sessions: new Sessions(unit),
  };
}
