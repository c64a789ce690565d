import './Totals.css';
import type { MoneyFragment } from '../generated/graphql';
import { formatMoney, formatShipping, isZero } from './money';

type Amounts = Record<'subtotal' | 'discount' | 'shipping' | 'tax' | 'total', MoneyFragment>;

interface Props {
  /** A cart or an order. */
  of: Amounts & { pricesIncludeTax: boolean };
  /** Shipping and tax are unknown until a cart has a destination. */
  awaitsAddress?: boolean;
}

export function Totals({ of, awaitsAddress }: Props) {
  return (
    <dl className="totals">
      <Row label="Subtotal" value={formatMoney(of.subtotal)} />
      {!isZero(of.discount) && <Row label="Discount" value={`−${formatMoney(of.discount)}`} />}
      {awaitsAddress ? (
        <Row label="Shipping and tax" value="Set by your address" />
      ) : (
        <>
          <Row label="Shipping" value={formatShipping(of.shipping)} />
          <Row label={of.pricesIncludeTax ? 'Tax (included)' : 'Tax'} value={formatMoney(of.tax)} />
        </>
      )}
      <Row label="Total" value={formatMoney(of.total)} />
    </dl>
  );
}

function Row({ label, value }: { label: string; value: string }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );
}
