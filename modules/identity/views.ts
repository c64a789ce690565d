import type { Address, StoredCustomFields } from 'seamline';
import type { Role } from './domain/account.ts';
import type { ApiKeySummary } from './index.ts';

export interface AccountView {
  id: string;
  email: string;
  name: string;
  role: Role;
  emailVerified: boolean;
  customFields: StoredCustomFields;
  createdAt: Date;
}

export interface SavedAddressView {
  id: string;
  address: Address;
  isDefault: boolean;
}

export interface ApiKeyView extends ApiKeySummary {
  createdBy: string | null;
}
