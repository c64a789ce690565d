import { newId, type StoredCustomFields } from 'seamline';

export type Role = 'customer' | 'staff';

export class Account {
  readonly id = newId();
  readonly createdAt = new Date();
  email: string;
  name: string;
  role: Role;
  /** Null until an invited member of staff chooses a password. */
  passwordHash: string | null;
  emailVerified = false;
  /** Whether `EmailVerified` has been published. */
  verificationAnnounced = false;
  customFields: StoredCustomFields = {};

  constructor(details: Pick<Account, 'email' | 'name' | 'role' | 'passwordHash'>) {
    this.email = details.email;
    this.name = details.name;
    this.role = details.role;
    this.passwordHash = details.passwordHash;
  }
}
