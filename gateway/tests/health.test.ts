import { afterEach, beforeEach, describe, expect, it, jest } from '@jest/globals';
import { promptly } from '../http/health.ts';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe('a readiness check', () => {
  function checking(...results) {
    const check = jest.fn(() => Promise.resolve(results.shift()));
    const ask = promptly(check, 'Overdue.');

    async function askFor(milliseconds) {
      const answer = ask();
      await jest.advanceTimersByTimeAsync(milliseconds);
      return answer;
    }
    return { check, askFor };
  }

  it('gives its own result when that comes at once', async () => {
    const { askFor } = checking([], ['Down.'], []);

    expect([await askFor(0), await askFor(0), await askFor(0)]).toEqual([[], ['Down.'], []]);
  });

  it('is answered for by the one before while it is slow, and is a problem once overdue', async () => {
    const { check, askFor } = checking([], new Promise(() => {}));
    await askFor(0);

    expect(await askFor(5000)).toEqual([]);
    expect(await askFor(100)).toEqual(['Overdue.']);
    expect(check).toHaveBeenCalledTimes(2);
  });

  it('is never taken to have passed before one has', async () => {
    expect(await checking(new Promise(() => {})).askFor(6000)).toEqual(['Overdue.']);
  });
});
