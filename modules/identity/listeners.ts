import { HOUR_MS, leasedListener, on, recurringJob } from 'seamline';
import { announceMissedVerifications } from './features/follow-link.ts';
import { answerLinkRequest, LinkRequested } from './features/offer-links.ts';
import type { IdentityScope } from './scope.ts';
import { pruneExpired } from './storage/expired.ts';

export const listeners = [
  leasedListener('answer-link-requests', [on(LinkRequested, answerLinkRequest)]),
  recurringJob('announce-verifications', HOUR_MS, announceMissedVerifications),
  recurringJob<IdentityScope>('prune-expired', HOUR_MS, ({ db }) => pruneExpired(db)),
];
