import { EntitySchema } from '@mikro-orm/postgresql';
import { Coupon, Redemption } from '../domain/coupon.ts';
import { TaxRate } from '../domain/tax-rate.ts';

export const entities = [
  new EntitySchema<TaxRate>({
    class: TaxRate,
    tableName: 'tax_rates',
    properties: {
      id: { type: 'uuid', primary: true },
      country: { type: 'text' },
      region: { type: 'text', nullable: true },
      taxClass: { type: 'text' },
      millionths: { type: 'integer' },
    },
  }),
  new EntitySchema<Coupon>({
    class: Coupon,
    tableName: 'coupons',
    properties: {
      id: { type: 'uuid', primary: true },
      code: { type: 'text' },
      kind: { type: 'text' },
      millionthsOff: { type: 'integer', nullable: true },
      amountOff: { type: 'bigint', nullable: true },
      minimumSpend: { type: 'bigint', nullable: true },
      currency: { type: 'text', nullable: true },
      enabled: { type: 'boolean' },
      startsAt: { type: 'datetime', nullable: true },
      endsAt: { type: 'datetime', nullable: true },
      maxUses: { type: 'integer', nullable: true },
      maxUsesPerBuyer: { type: 'integer', nullable: true },
      uses: { type: 'integer' },
    },
  }),
  new EntitySchema<Redemption>({
    class: Redemption,
    tableName: 'redemptions',
    properties: {
      orderId: { type: 'uuid', primary: true },
      couponId: { type: 'uuid', nullable: true },
      buyer: { type: 'text', nullable: true },
      buyerAliases: { type: 'array' },
      outcome: { type: 'text' },
    },
  }),
];
