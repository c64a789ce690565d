import { defineAllowance } from '#platform/kernel/allowance.ts';
import { MINUTE_MS } from '#platform/kernel/durations.ts';

/** Whatever takes a password or sends a link. By address, since accounts cost nothing to make. */
const signInAttempts = defineAllowance({
  name: 'sign-in',
  counts: 'attempts',
  per: 'address',
  max: 20,
  windowMs: MINUTE_MS,
  mutations: [
    'signUp',
    'signIn',
    'changePassword',
    'requestPasswordReset',
    'resetPassword',
    'requestEmailVerification',
    'deleteAccount',
  ],
});

export const allowances = [signInAttempts];
