import { setImmediate as nextTurn } from 'node:timers/promises';
import { propertyOf } from '../kernel/errors.ts';
import type { Budget } from './budget.ts';

const BYTES_A_TURN = 500_000;

/** An array or an object that has been opened, and how much of it has been written. */
interface Opened {
  readonly keys: readonly string[] | undefined;
  readonly values: readonly unknown[];
  written: number;
}

/** An answer as JSON. One that its budget shows to be large is written over several turns. */
export function jsonOf(answer: object, budget: Budget | undefined): string | Promise<Buffer> {
  const isLarge = budget && budget.answer.bytes + budget.fetched.bytes > BYTES_A_TURN;
  return isLarge ? jsonInTurns(answer) : JSON.stringify(answer);
}

export async function jsonInTurns(answer: object, bytesATurn = BYTES_A_TURN): Promise<Buffer> {
  const pieces: Buffer[] = [];
  const opened: Opened[] = [];
  let text = begin(answer, opened);

  for (let inner = opened.at(-1); inner; inner = opened.at(-1)) {
    const { keys, values } = inner;
    const index = inner.written++;

    if (index === values.length) {
      text += opened.pop()?.keys ? '}' : ']';
    } else {
      if (index > 0) text += ',';
      if (keys) text += `${JSON.stringify(keys[index])}:`;
      text += begin(values[index], opened);
    }

    if (text.length >= bytesATurn) {
      pieces.push(Buffer.from(text));
      text = '';
      await nextTurn();
    }
  }
  return Buffer.concat([...pieces, Buffer.from(text)]);
}

/** The whole of a scalar, or the bracket that opens anything else. */
function begin(value: unknown, opened: Opened[]): string {
  const isScalar = typeof value !== 'object' || typeof propertyOf(value, 'toJSON') === 'function';
  if (isScalar || value === null) return JSON.stringify(value ?? null);

  if (Array.isArray(value)) {
    opened.push({ keys: undefined, values: value, written: 0 });
    return '[';
  }

  const record = value as Record<string, unknown>;
  const keys = Object.keys(record).filter((key) => record[key] !== undefined);
  opened.push({ keys, values: keys.map((key) => record[key]), written: 0 });
  return '{';
}
