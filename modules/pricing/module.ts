import { defineModule } from 'seamline';
import { access } from './access.ts';
import { quoteBaskets } from './features/quote-baskets.ts';
import { redeemCoupon, returnCoupon } from './features/redeem-coupon.ts';
import { pricingContract } from './index.ts';
import { resolvers } from './resolvers.ts';
import { pricingWork } from './scope.ts';
import { pricingServices } from './services.ts';
import { auditHandlers } from './storage/audit-reads.ts';
import { entities } from './storage/entities.ts';

export const pricing = defineModule({
  name: 'pricing',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: pricingContract,
  handlers: {
    quotes: quoteBaskets,
    redeemCoupon: ({ transact }, use) => transact((work) => redeemCoupon(work, use)),
    async returnCoupon({ transact }, { orderId }) {
      await transact((work) => returnCoupon(work, orderId));
      return {};
    },
    async forgetBuyer({ transact }, { orderId }) {
      await transact(({ redemptions }) => redemptions.forgetBuyerOf(orderId));
      return {};
    },
    ...auditHandlers,
  },
  publishes: [],
  listeners: [],
  entities,
  resolvers,
  access,
  work: pricingWork,
  services: pricingServices,
});
