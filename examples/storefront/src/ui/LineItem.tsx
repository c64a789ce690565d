import './LineItem.css';
import type { ReactNode } from 'react';
import { graphql } from '../generated';
import type { LineVariantFragment, MoneyFragment } from '../generated/graphql';
import { formatMoney } from './money';
import { Picture } from './Picture';

graphql(`
  fragment LineVariant on Variant {
    id
    name
    imageUrl
    product {
      id
      slug
      name
      images {
        url
        alt
      }
    }
  }
`);

interface Props {
  name: ReactNode;
  variant: LineVariantFragment | null;
  quantity: number;
  unitPrice: MoneyFragment | null;
  children?: ReactNode;
}

/** A line of a cart or an order. */
export function LineItem({ name, variant, quantity, unitPrice, children }: Props) {
  return (
    <li className="line-item">
      <Picture url={variant?.imageUrl ?? variant?.product.images[0]?.url} />
      <div>
        <strong>{name}</strong>
        <p className="muted small">
          {unitPrice ? `${quantity} × ${formatMoney(unitPrice)}` : 'No longer for sale'}
        </p>
      </div>
      {children}
    </li>
  );
}
