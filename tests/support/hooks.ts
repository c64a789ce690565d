import { afterAll, beforeAll } from '@jest/globals';

/** Starts something for the tests of a file or `describe`. The object is filled in before they run. */
export function useStarted(start) {
  const started = {};
  beforeAll(async () => void Object.assign(started, await start()));
  afterAll(() => started.stop?.());
  return started;
}
