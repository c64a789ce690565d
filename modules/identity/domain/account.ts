import { newId } from '#platform/kernel/ids.ts';

export type Role = 'customer' | 'staff';

export class Account {
  readonly id = newId();
  readonly createdAt = new Date();
  email: string;
  name: string;
  role: Role;
  passwordHash: string;

  constructor(details: Pick<Account, 'email' | 'name' | 'role' | 'passwordHash'>) {
    this.email = details.email;
    this.name = details.name;
    this.role = details.role;
    this.passwordHash = details.passwordHash;
  }
}
