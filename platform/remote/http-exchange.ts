import { finished } from 'node:stream/promises';
import { StringDecoder } from 'node:string_decoder';
import { type Agent, type Dispatcher, request } from 'undici';
import { inOneGo } from '../budget/pace.ts';
import { ExpectedError, messageOf, propertyOf } from '../kernel/errors.ts';
import { failureIn, MISDIRECTED } from './protocol.ts';

/** Errors that come before a request is written. */
const NEVER_SENT =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E\w+UNREACH|EADDRNOTAVAIL|UND_ERR_CONNECT_TIMEOUT)$/;

/** Statuses that a process or a proxy gives without running the request. */
const NEVER_RUN = new Set([401, 404, MISDIRECTED, 503]);

/** The module gave no answer of its own. */
export class NoAnswer extends Error {
  /** False when it is certain that the request had no effect. */
  readonly mayHaveRun: boolean;
  readonly status: number | undefined;

  constructor(message: string, mayHaveRun: boolean, status?: number) {
    super(message);
    this.mayHaveRun = mayHaveRun;
    this.status = status;
  }
}

export interface Exchange {
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  readonly signal: AbortSignal;
  readonly dispatcher?: Agent;
  readonly onHeaders?: (headers: Dispatcher.ResponseData['headers']) => void;
  /** Hears of each piece of the answer as it arrives. */
  readonly onBytes?: (bytes: number) => void;
}

/** Posts once, and returns the answer. It throws the module's own failure, or else `NoAnswer`. */
export async function exchange(url: string, options: Exchange): Promise<unknown> {
  const { status, text } = await post(url, options);

  const body = await inOneGo(() => parseJson(text));
  if (status === 200 && body !== undefined) return body;

  const failure = failureIn(body);
  if (failure) throw failure;

  const reason = propertyOf(propertyOf(propertyOf(body, 'errors'), '0'), 'message');
  const problem = `${url} answered ${status}${typeof reason === 'string' ? `: ${reason}` : ''}`;
  // Sending it again would not help, so it must not pass for an outage.
  if (status === 400 || status === 413) throw new Error(problem);
  throw new NoAnswer(problem, !NEVER_RUN.has(status), status);
}

async function post(
  url: string,
  { onHeaders, onBytes, ...options }: Exchange,
): Promise<{ status: number; text: string }> {
  const headers = { ...options.headers, 'content-type': 'application/json' };
  try {
    const response = await request(url, { ...options, method: 'POST', headers });
    onHeaders?.(response.headers);

    const decoder = new StringDecoder();
    let text = '';
    response.body.on('data', (chunk: Buffer) => {
      text += decoder.write(chunk);
      onBytes?.(chunk.length);
    });
    await finished(response.body);
    return { status: response.statusCode, text: text + decoder.end() };
  } catch (error) {
    // The caller has given up, which says nothing of the module.
    if (options.signal.reason instanceof ExpectedError) throw options.signal.reason;

    const code = String(propertyOf(error, 'code'));
    throw new NoAnswer(`${url}: ${messageOf(error) || code}`, !NEVER_SENT.test(code));
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
