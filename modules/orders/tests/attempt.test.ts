import { expect, it } from '@jest/globals';
import { parseInput } from '#platform/kernel/input.ts';
import { attemptOf } from '../domain/attempt.ts';
import { checkoutInput } from '../features/place-order.ts';

const CHECKOUT = {
  cartId: '01900000-0000-7000-8000-000000000001',
  idempotencyKey: 'first',
  email: 'Buyer@example.com',
  couponCode: null,
  expectedTotal: { amount: '10.00', currency: 'USD' },
  shippingAddress: { name: 'A', street: 'B', city: 'C', country: 'uk', region: ' Kent ' },
};

const fingerprintOf = (checkout) => attemptOf(null, checkout).fingerprint;
const parsed = parseInput(checkoutInput, CHECKOUT);

it('knows a checkout by the key and the fingerprint that format version 1 stored', () => {
  expect(attemptOf(null, parsed)).toMatchObject({
    key: 'WVqJfTKLwEmx12wpThVDLc_WqKUjRLvMLSmyZLJ1WGo',
    fingerprint: 'XrFJB5k8-LLw4EEcA2LRKsdI6qnScBQPClcXgbHsino',
  });
});

it('counts custom fields in any order, and only if there are any', () => {
  const having = (customFields) => fingerprintOf({ ...parsed, customFields });

  expect([having({}), having(null)]).toEqual([fingerprintOf(parsed), fingerprintOf(parsed)]);
  expect(having({ a: 1, b: 2 })).toBe(having({ b: 2, a: 1 }));
  expect(having({ a: null })).not.toBe(having({}));
});

it('keeps the fingerprint when the input gains a field, until a request uses it', () => {
  const withStreet2 = (street2) => ({
    note: null,
    ...parsed,
    shippingAddress: { street2, ...parsed.shippingAddress },
  });

  expect(fingerprintOf(withStreet2(null))).toBe(fingerprintOf(parsed));
  expect(fingerprintOf(withStreet2('Flat 2'))).not.toBe(fingerprintOf(parsed));
  expect(fingerprintOf({ ...parsed, returnUrl: 'https://example.com' })).not.toBe(
    fingerprintOf(parsed),
  );
});
