import { randomUUID } from 'node:crypto';

export const STAFF = { email: 'staff@example.com', password: 'staff password' };
export const PASSWORD = 'correct horse battery';

/** A GraphQL client for the store at `url`. */
export function clientOf(url, token?, otherHeaders = {}) {
  const headers = { ...(token && { authorization: `Bearer ${token}` }), ...otherHeaders };

  /** The whole answer: `data` and `errors`. */
  async function send(query, variables?) {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });
    return JSON.parse(await response.text());
  }

  /** The data. A top-level error fails the test. */
  async function query(text, variables?) {
    const { data, errors } = await send(text, variables);
    if (errors) throw new Error(`The operation failed: ${JSON.stringify(errors)}`);
    return data;
  }

  /** The payload of `name(input: …)`, with `errors` and the fields of `selection`. */
  async function attempt(name, input, selection = '') {
    return (await query(mutationOf(name, selection), { input }))[name];
  }

  /** Like `attempt`, but a refusal fails the test. */
  async function mutate(name, input, selection = '') {
    const payload = await attempt(name, input, selection);
    if (payload.errors.length > 0) {
      throw new Error(`${name} was refused: ${JSON.stringify(payload.errors)}`);
    }
    return payload;
  }

  return { token, headers, send, query, attempt, mutate };
}

/** A mutation `doThing` takes a `DoThingInput`. */
export function mutationOf(name, selection = '') {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  return `mutation ($input: ${type}!) { ${name}(input: $input) { errors { code message field } ${selection} } }`;
}

/** The people who use the store at `url`. */
export async function usersOf(url) {
  const guest = clientOf(url);
  const { accessToken } = await guest.mutate('signIn', STAFF, 'accessToken');

  async function signUp(details = {}) {
    const input = {
      email: `${randomUUID()}@example.com`,
      password: PASSWORD,
      name: 'Test Buyer',
      ...details,
    };
    const granted = await guest.mutate(
      'signUp',
      input,
      'accessToken refreshToken account { id email name }',
    );
    return {
      ...clientOf(url, granted.accessToken),
      ...granted.account,
      refreshToken: granted.refreshToken,
    };
  }

  return { url, guest, staff: clientOf(url, accessToken), signUp };
}
