import { listener, MINUTE_MS, on, recurringJob } from 'seamline';
import {
  beginUpdatingListings,
  UpdateListings,
  updateListings,
} from './features/update-listings.ts';

export const listeners = [
  recurringJob('find-outdated-listings', MINUTE_MS, beginUpdatingListings),
  listener('update-listings', [on(UpdateListings, updateListings)]),
];
