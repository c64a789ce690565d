import { expect, it } from '@jest/globals';
import { failureIn } from '../domain/status.ts';

it.each([
  ['payment.declined', 'The card was declined.', 'The card was declined.'],
  ['payment.declined', undefined, 'The payment was declined.'],
  ['payment.expired', undefined, 'The payment was not completed in time.'],
  ['stock.out_of_stock', 'Mug, Kettle', 'Not enough is in stock: Mug, Kettle.'],
  ['coupon.used_up', undefined, 'The coupon has been used up.'],
])('explains %s with the detail %p in one sentence', (fact, detail, message) => {
  const journal = [{ fact, detail, at: '2027-03-01T12:00:00.000Z' }];

  expect(failureIn(journal).message).toBe(message);
});
