import { leasedListener, listener, on } from 'seamline';
import { AccountDeleted } from 'seamline/modules/identity';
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
