import { expect, it } from '@jest/globals';
import { declineThroughKills } from '#tests/examples/loyalty.ts';
import { useTemporal } from './temporal-support.ts';

const temporal = useTemporal();

it("compensates the loyalty example's step on Temporal, with its module killed midway", async () => {
  expect(await declineThroughKills(temporal.newStoreSettings())).toBe('temporal');
});
