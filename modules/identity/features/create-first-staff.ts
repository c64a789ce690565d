import { randomBytes } from 'node:crypto';
import { OperatorError, Refusal } from 'seamline';
import { Account } from '../domain/account.ts';
import { AccountCreated } from '../index.ts';
import { hashPassword } from '../passwords.ts';
import type { IdentityScope } from '../scope.ts';
import { hasStaff } from '../storage/account-reads.ts';

const DEFAULT_EMAIL = 'admin@example.com';

/** Gives a store with no staff its first member. A generated password is shown this once. */
export async function createFirstStaff({
  db,
  transact,
  services,
  store,
}: IdentityScope): Promise<void> {
  if (await hasStaff(db)) return;

  const { email = DEFAULT_EMAIL, password: given } = services.firstStaff;
  if (given === undefined && store.production) {
    throw new OperatorError(
      'Bad setting SEAMLINE_ADMIN_PASSWORD: production needs one for its first staff account',
    );
  }

  const password = given ?? randomBytes(12).toString('base64url');
  const account = new Account({
    email,
    name: 'Administrator',
    role: 'staff',
    passwordHash: await hashPassword(password),
  });

  try {
    await transact(async ({ accounts, events }) => {
      await accounts.add(account);
      events.record(AccountCreated.of({ accountId: account.id, role: account.role }));
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Either a replica that started with this one was first, or a customer has the address.
    if (await hasStaff(db)) return;
    throw new OperatorError('Bad setting SEAMLINE_ADMIN_EMAIL: a customer has this address');
  }

  if (given === undefined) {
    console.log(`Staff sign in as ${email} with the password ${password} (shown only once).`);
  }
}
