import { expect, it } from '@jest/globals';
import { StepQueue } from '#platform/hosting/step-queue.ts';
import { Overdue } from '#platform/kernel/deadline.ts';

const never = () => new Promise(() => undefined);

it('keeps calls that have hung before out of the way of new ones', async () => {
  const queue = new StepQueue(3);
  const stuck = ['a', 'b', 'c'];
  await Promise.allSettled(stuck.map((key) => queue.run(key, () => Promise.reject(new Overdue()))));

  let retried = 0;
  for (const key of stuck) void queue.run(key, () => (retried++, never()));

  expect(await queue.run('new', async () => 'done')).toBe('done');
  expect(retried).toBe(1);
});

it('joins the repeat of a call that is under way, and runs one that comes after it', async () => {
  const queue = new StepQueue(5);
  let calls = 0;
  const call = () => queue.run('a', async () => ++calls);

  expect(await Promise.all([call(), call()])).toEqual([1, 1]);
  expect(await call()).toBe(2);
});
