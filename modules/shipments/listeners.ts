import { AccountDeleted } from '#modules/identity';
import { leasedListener, listener, on } from '#platform/messaging/listeners.ts';
import { ResumeDispatch, resumeDispatch } from './features/finish-dispatch.ts';
import type { ShipmentsWork } from './scope.ts';

export const listeners = [
  leasedListener('resume-dispatch', [on(ResumeDispatch, resumeDispatch)]),
  listener<ShipmentsWork>('erase-addresses', [
    on(AccountDeleted, ({ consignments }, { accountId }) =>
      consignments.eraseAddressesOf(accountId),
    ),
  ]),
];
