import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table pricing.tax_rates (
        id uuid primary key,
        country text not null,
        region text,
        tax_class text not null,
        millionths integer not null check (millionths between 0 and 1000000),
        constraint tax_rates_place unique nulls not distinct (country, region, tax_class)
      );

      create table pricing.currencies_including_tax (currency text primary key);

      create table pricing.coupons (
        id uuid primary key,
        code text not null constraint coupons_code unique,
        kind text not null check (kind in ('PERCENTAGE', 'FIXED_AMOUNT', 'FREE_SHIPPING')),
        millionths_off integer check (millionths_off between 1 and 1000000),
        amount_off bigint check (amount_off > 0),
        minimum_spend bigint check (minimum_spend >= 0),
        currency text,
        enabled boolean not null,
        starts_at timestamptz,
        ends_at timestamptz,
        max_uses integer,
        max_uses_per_buyer integer,
        uses integer not null check (uses >= 0),
        check ((kind = 'PERCENTAGE') = (millionths_off is not null)),
        check ((kind = 'FIXED_AMOUNT') = (amount_off is not null))
      );

      -- No foreign key: its share lock on the coupon would deadlock two orders that then lock it.
      create table pricing.redemptions (
        order_id uuid primary key,
        coupon_id uuid,
        buyer text,
        outcome text not null check (outcome in ('redeemed', 'used_up', 'returned'))
      );
      create index redemptions_buyer on pricing.redemptions (buyer, coupon_id)
        where outcome = 'redeemed';
    `);
  }

  override down(): void {
    this.addSql(`
      drop table pricing.redemptions, pricing.coupons, pricing.currencies_including_tax,
        pricing.tax_rates
    `);
  }
}
