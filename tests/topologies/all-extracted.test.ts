import { expect, it } from '@jest/globals';
import { behaviourSuite } from '#tests/behaviour/suite.ts';
import { MODULE_NAMES, useTopology } from '#tests/support/topologies.ts';

const store = useTopology({ extracted: MODULE_NAMES });

it('leaves no module in the monolith', () => {
  expect(store.runtime.hosts()).toEqual([]);
});

behaviourSuite(store);
