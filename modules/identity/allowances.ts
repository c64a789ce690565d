import { defineAllowance, HOUR_MS, MINUTE_MS } from 'seamline';

/** Whatever takes a password or sends a link. By address, since accounts cost nothing to make. */
const SIGN_IN_ATTEMPTS = defineAllowance({
  name: 'sign-in',
  counts: 'attempts',
  per: 'address',
  max: 20,
  maxWithKey: 1000,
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

/** For one account, from everywhere. It refuses nobody, or a stranger could lock the owner out. */
export const WRONG_PASSWORDS = defineAllowance({
  name: 'wrong-passwords',
  counts: 'wrong passwords for one account',
  per: 'subject',
  max: 20,
  windowMs: HOUR_MS,
});

/** What each client address has left for an account that is past `WRONG_PASSWORDS`. */
export const LAST_PASSWORD_TRIES = defineAllowance({
  name: 'password-tries',
  counts: 'more wrong passwords for this account from this address',
  per: 'subject',
  max: 3,
  windowMs: HOUR_MS,
});

export const allowances = [SIGN_IN_ATTEMPTS, WRONG_PASSWORDS, LAST_PASSWORD_TRIES];
