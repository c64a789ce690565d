import { Pool } from 'undici';

export type Headers = Record<string, string>;

export interface Answer<Data> {
  readonly data: Data;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** A GraphQL client on kept-alive connections. Any error in an answer throws. */
export class Client implements AsyncDisposable {
  readonly #pool: Pool;
  readonly #path: string;

  constructor(url: string) {
    const { origin, pathname } = new URL(url);
    this.#pool = new Pool(origin);
    this.#path = pathname;
  }

  async send<Data>(
    query: string,
    variables: object = {},
    extra: Headers = {},
  ): Promise<Answer<Data>> {
    const { statusCode, headers, body } = await this.#pool.request({
      path: this.#path,
      method: 'POST',
      headers: { 'content-type': 'application/json', ...extra },
      body: JSON.stringify({ query, variables }),
    });

    const { data, errors } = (await body.json()) as { data: Data; errors?: unknown };
    if (statusCode !== 200 || errors) {
      throw new Error(`The answer was ${statusCode}: ${JSON.stringify(errors)}`);
    }
    return { data, headers };
  }

  async query<Data>(query: string, variables: object = {}, headers: Headers = {}): Promise<Data> {
    return (await this.send<Data>(query, variables, headers)).data;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#pool.close();
  }
}
