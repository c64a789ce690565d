import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { Suspects } from '../suspects.ts';

/** Decides one record, whose looks show the checks that `failingAt` gives for each. */
async function decide(failingAt, patienceMs) {
  let looks = 0;
  const look = () => ({
    subject: 'order 1',
    mismatches: failingAt(looks++).map((check) => ({ check, problem: 'It is wrong.' })),
  });

  const suspects = new Suspects(patienceMs);
  suspects.add({ look: async () => [look()] }, '1', look());
  const violations = await Array.fromAsync(suspects.decide());
  return { checks: violations.map(({ check }) => check), looks };
}

it('clears a mismatch that goes away, and then stops looking', async () => {
  expect(await decide((look) => (look < 2 ? ['payment'] : []), 3000)).toEqual({
    checks: [],
    looks: 3,
  });
});

it('reports a mismatch that every look shows, and not before its patience has run out', async () => {
  const startedAt = performance.now();

  expect((await decide(() => ['payment'], 100)).checks).toEqual(['payment']);
  expect(performance.now() - startedAt).toBeGreaterThanOrEqual(100);
});

it('gives each new kind of mismatch its own time, since the record is still changing', async () => {
  const changing = (look) => (look < 40 ? [look % 2 ? 'payment' : 'stock'] : []);

  expect(await decide(changing, 30)).toEqual({ checks: [], looks: 41 });
});

it('reports faults in the order in which it saw them, however slow the first book is', async () => {
  const lookAt = (subject) => ({ subject, mismatches: [{ check: 'stock', problem: 'Wrong.' }] });
  const slow = { look: (ids) => sleep(60, ids.map(lookAt)) };
  const quick = { look: async (ids) => ids.map(lookAt) };
  const suspects = new Suspects(50);
  suspects.add(slow, 'first', lookAt('first'));
  suspects.add(quick, 'second', lookAt('second'));

  const reported = await Array.fromAsync(suspects.decide(), ({ subject }) => subject);

  expect(reported).toEqual(['first', 'second']);
});
