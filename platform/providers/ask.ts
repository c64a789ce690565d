import { z } from 'zod';
import { within } from '../kernel/deadline.ts';

/** The last argument of every call to a provider. */
export interface ProviderCall {
  /** Aborts when the store stops waiting. Pass it to `fetch`. */
  readonly signal: AbortSignal;
}

/** A provider can answer at once, or later. */
export type Answer<Value> = Value | Promise<Value>;

/** A provider answered too late, or with something that its interface does not allow. */
export class NoAnswer extends Error {
  override readonly name = 'NoAnswer';
}

/** Text that PostgreSQL can store. */
export const storableText = z
  .string()
  .refine(
    (text) => text.isWellFormed() && !text.includes('\0'),
    'expected well-formed text with no NUL character',
  );

/** Calls code that the store did not write. It rejects unless an answer comes in time and fits `expected`. */
export async function askProvider<Value>(
  expected: z.ZodType<Value>,
  timeoutMs: number,
  ask: (call: ProviderCall) => unknown,
): Promise<Value> {
  const waiting = new AbortController();
  const answer = await within(timeoutMs, Promise.resolve(ask({ signal: waiting.signal })), () => {
    const late = new NoAnswer(`The provider gave no answer within ${timeoutMs} ms.`);
    // The deadline must win the race against whatever the provider throws when it is aborted.
    setImmediate(() => waiting.abort(late));
    return late;
  });

  const result = expected.safeParse(answer);
  if (result.success) return result.data;

  const problems = result.error.issues
    .slice(0, 3)
    .map(({ path, message }) => `${z.core.toDotPath(['answer', ...path])}: ${message}`);
  throw new NoAnswer(`The provider's answer is not valid. ${problems.join('; ')}`);
}
