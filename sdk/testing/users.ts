import { randomUUID } from 'node:crypto';
import { clientOf, clientOver, type HttpClient } from './clients.ts';

export const STAFF = { email: 'staff@example.com', password: 'staff password' };
export const PASSWORD = 'correct horse battery';

export interface Customer extends HttpClient {
  readonly id: string;
  readonly email: string;
  readonly name: string;
  readonly refreshToken: string;
}

/** The people who use a store. */
export interface Users {
  /** Such as `http://127.0.0.1:4000`. The API is at `/graphql` under it. */
  readonly url: string;
  readonly guest: HttpClient;
  readonly staff: HttpClient;
  /** A new customer, signed in. `details` replace fields of the mutation's input. */
  readonly signUp: (details?: object) => Promise<Customer>;
}

interface Grant {
  accessToken: string;
  refreshToken: string;
  account: Pick<Customer, 'id' | 'email' | 'name'>;
}

export async function usersOf(url: string, staffAccount: object = STAFF): Promise<Users> {
  const guest = clientOf(url);

  async function signInBy(mutation: string, input: object): Promise<Customer> {
    const selection = 'accessToken refreshToken account { id email name }';
    const payload: unknown = await guest.mutate(mutation, input, selection);
    const { accessToken, refreshToken, account } = payload as Grant;
    return { ...clientOf(url, accessToken), ...account, refreshToken };
  }

  function signUp(details: object = {}): Promise<Customer> {
    const email = `${randomUUID()}@example.com`;
    return signInBy('signUp', { email, password: PASSWORD, name: 'Test Buyer', ...details });
  }

  const { token } = await signInBy('signIn', staffAccount);
  return { url, guest, staff: clientOf(url, token), signUp };
}

/** For a store with no accounts. To act as staff or a customer there fails, and says why. */
export function guestsOf(url: string): Users {
  const problem = `Nobody can sign in to a store without the identity module. Set commerce: ['identity'] in its config, or use startModule.`;
  const refuse = (): Promise<never> => Promise.reject(new Error(problem));

  const guest = clientOf(url);
  return { url, guest, staff: { ...guest, ...clientOver(refuse) }, signUp: refuse };
}
