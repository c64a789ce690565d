import { defineModule, fulfil, type UnitOfWork } from 'seamline';
import { checkoutCheck, priceAdjustment, sagaStep } from 'seamline/modules/orders';
import {
  checkPoints,
  discountForPoints,
  returnPoints,
  spendPoints,
} from './features/spend-points.ts';
import { listeners } from './listeners.ts';
import { access, resolvers } from './resolvers.ts';
import { requires } from './scope.ts';
import { entities, Ledger } from './storage/ledger.ts';

export const loyalty = defineModule({
  name: 'loyalty',
  folder: new URL('./', import.meta.url),
  requires,
  listeners,
  extensions: [
    fulfil(priceAdjustment, { adjust: async (_scope, carts) => carts.map(discountForPoints) }),
    fulfil(checkoutCheck, { check: checkPoints }),
    fulfil(sagaStep, { run: spendPoints, compensate: returnPoints }),
  ],
  entities,
  resolvers,
  access,
  work: (unit: UnitOfWork) => new Ledger(unit),
});
