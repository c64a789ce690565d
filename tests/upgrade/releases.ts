import { corrections } from './6abe037/corrections.ts';
import { makeFixture } from './6abe037/fixture.ts';

/** Every release, the oldest first. Each has a folder that drives its code to make a store. */
export const RELEASES = [{ commit: '6abe037', makeFixture, corrections }];
