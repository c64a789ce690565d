import { describe, expect, it } from '@jest/globals';
import { behaviourSuite } from '#tests/behaviour/suite.ts';
import { MODULE_NAMES, useTopology } from '#tests/support/topologies.ts';

describe.each(MODULE_NAMES)('with %s extracted', (extracted) => {
  const store = useTopology({ extracted: [extracted] });

  it('runs every other module in the monolith', () => {
    const hosted = store.runtime.hosts().map((host) => host.module.name);
    expect(hosted).toEqual(MODULE_NAMES.filter((name) => name !== extracted));
  });

  behaviourSuite(store);
});
