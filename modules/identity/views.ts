import type { Role } from './domain/account.ts';

export interface AccountView {
  id: string;
  email: string;
  name: string;
  role: Role;
}
