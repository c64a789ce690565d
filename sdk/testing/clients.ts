/** What GraphQL or SQL answered. The test knows its shape, and its assertions check it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;

/** A whole GraphQL response. */
export interface Answer<Data = Unchecked> {
  data: Data;
  errors?: { message: string; path?: (string | number)[]; extensions?: Unchecked }[];
}

/** A mutation's payload. Its `errors` are refusals, and the rest is what the test selected. */
export interface Payload {
  errors: { code: string; message: string; field: string[] | null }[];
  [selected: string]: Unchecked;
}

/** Sends GraphQL as one person. */
export interface TestClient {
  /** The whole response: `data` and `errors`. */
  send<Data = Unchecked>(query: string, variables?: object): Promise<Answer<Data>>;
  /** The data. It throws on a top-level error. */
  query<Data = Unchecked>(query: string, variables?: object): Promise<Data>;
  /** The payload of the mutation `name(input: …)`, with `errors` and the fields of `selection`. */
  attempt(name: string, input: object, selection?: string): Promise<Payload>;
  /** Like `attempt`, but it throws on a refusal. */
  mutate(name: string, input: object, selection?: string): Promise<Payload>;
}

export interface HttpClient extends TestClient {
  readonly token: string | undefined;
  /** What each of its requests carries, for a test that makes one by hand. */
  readonly headers: Record<string, string>;
}

/** A client of the store at `url`. */
export function clientOf(
  url: string,
  token?: string,
  otherHeaders: Record<string, string> = {},
): HttpClient {
  const headers = { ...(token && { authorization: `Bearer ${token}` }), ...otherHeaders };

  const client = clientOver(async (query, variables) => {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });
    return response.text();
  });
  return { ...client, token, headers };
}

/** A client over any transport. `exchange` answers an operation in JSON. */
export function clientOver(
  exchange: (query: string, variables?: object) => Promise<string>,
): TestClient {
  async function send<Data>(text: string, variables?: object): Promise<Answer<Data>> {
    return JSON.parse(await exchange(text, variables)) as Answer<Data>;
  }

  async function query<Data>(text: string, variables?: object): Promise<Data> {
    const { data, errors } = await send<Data>(text, variables);
    if (errors) throw new Error(`The operation failed: ${JSON.stringify(errors)}`);
    return data;
  }

  async function attempt(name: string, input: object, selection?: string): Promise<Payload> {
    const data = await query<Record<string, unknown>>(mutationOf(name, selection), { input });
    return data[name] as Payload;
  }

  async function mutate(name: string, input: object, selection?: string): Promise<Payload> {
    const payload = await attempt(name, input, selection);
    if (payload.errors.length === 0) return payload;
    throw new Error(`${name} was refused: ${JSON.stringify(payload.errors)}`);
  }

  return { send, query, attempt, mutate };
}

/** A mutation `doThing` takes a `DoThingInput`. */
export function mutationOf(name: string, selection = ''): string {
  const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
  return `mutation ($input: ${type}!) { ${name}(input: $input) { errors { code message field } ${selection} } }`;
}
