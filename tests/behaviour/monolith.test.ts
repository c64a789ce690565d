import { useStore } from '#tests/support/store.ts';
import { behaviourSuite } from './suite.ts';

behaviourSuite(useStore());
