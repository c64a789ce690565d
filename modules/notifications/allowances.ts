import { defineAllowance, HOUR_MS } from 'seamline';

// Anyone can order with a stranger's address. Links by mail are capped where they are made, in identity.

/** Mail about orders that have cost their sender nothing. Past the limit it is dropped. */
export const UNPAID_ORDER_MAIL = defineAllowance({
  name: 'unpaid-order-mail',
  counts: 'mails about unpaid orders to one address',
  per: 'subject',
  windowMs: HOUR_MS,
  max: 5,
});

/** Mail that a buyer is owed. Past the limit it waits. */
export const ORDER_MAIL = defineAllowance({
  name: 'order-mail',
  counts: 'mails about paid orders to one address',
  per: 'subject',
  windowMs: HOUR_MS,
  max: 40,
});

export const allowances = [UNPAID_ORDER_MAIL, ORDER_MAIL];
