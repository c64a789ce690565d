import { MINUTE_MS } from '#platform/kernel/durations.ts';
import { listener, on } from '#platform/messaging/listeners.ts';
import { recurringJob } from '#platform/messaging/recurring.ts';
import {
  beginUpdatingListings,
  UpdateListings,
  updateListings,
} from './features/update-listings.ts';

export const listeners = [
  recurringJob('find-outdated-listings', MINUTE_MS, beginUpdatingListings),
  listener('update-listings', [on(UpdateListings, updateListings)]),
];
