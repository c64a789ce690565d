import { request } from 'undici';
import { keepTrying } from '../patience.ts';

const ANSWER_MS = 60_000;

/** What a store may say while it is in trouble. Any other error is a violation. */
const EXCUSES = ['SERVICE_UNAVAILABLE', 'OVERLOADED', 'TIMEOUT'];

interface Answer<Data> {
  readonly data: Data;
  readonly errors?: readonly { message: string; extensions?: { code?: string } }[];
}

export type Complain = (problem: string) => void;

/** A client that sends the same request until it has an answer, as a careful storefront does. */
export class Caller {
  readonly #url: string;
  readonly #complain: Complain;
  readonly #headers: Record<string, string>;

  constructor(url: string, complain: Complain, token?: string) {
    this.#url = url;
    this.#complain = complain;
    this.#headers = {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    };
  }

  signedIn(token: string): Caller {
    return new Caller(this.#url, this.#complain, token);
  }

  query<Data>(query: string, variables = {}): Promise<Data> {
    return keepTrying(`The request ${query}`, () => this.#send<Data>(query, variables));
  }

  /** Returns the payload, or the code of a refusal. One that is not among `refusals` throws. */
  async attempt<Payload extends object, Code extends string>(
    name: string,
    input: object,
    selection: string,
    refusals: readonly Code[],
  ): Promise<Payload | Code> {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
    const { payload } = await this.query<{ payload: Payload & { errors: { code: Code }[] } }>(
      `mutation ($input: ${type}!) { payload: ${name}(input: $input) { errors { code message } ${selection} } }`,
      { input },
    );

    const [refusal] = payload.errors;
    if (!refusal) return payload;
    if (refusals.includes(refusal.code)) return refusal.code;
    throw new Error(`${name} of ${JSON.stringify(input)} was refused: ${JSON.stringify(refusal)}`);
  }

  mutate<Payload extends object>(name: string, input: object, selection = ''): Promise<Payload> {
    return this.attempt<Payload, never>(name, input, selection, []);
  }

  async #send<Data>(query: string, variables: object): Promise<Data> {
    const { body } = await request(`${this.#url}/graphql`, {
      method: 'POST',
      headers: this.#headers,
      body: JSON.stringify({ query, variables }),
      headersTimeout: ANSWER_MS,
    });
    const { data, errors } = (await body.json()) as Answer<Data>;
    if (!errors) return data;

    const odd = errors.find(({ extensions }) => !EXCUSES.includes(extensions?.code ?? ''));
    if (odd) this.#complain(`${query} was answered with ${JSON.stringify(odd)}`);
    throw new Error(JSON.stringify(errors));
  }
}
