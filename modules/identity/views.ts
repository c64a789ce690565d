import type { Role } from './domain/account.ts';
import type { ApiKeySummary } from './index.ts';

export type ApiKeyView = ApiKeySummary;

export interface AccountView {
  id: string;
  email: string;
  name: string;
  role: Role;
}
