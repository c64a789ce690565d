import './Offer.css';
import { useSubscription } from '@apollo/client/react';
import { AddToCart } from '../cart/AddToCart';
import { graphql } from '../generated';
import type { OfferFragment } from '../generated/graphql';
import { formatMoney } from '../ui/money';
import { describeStock, isSoldOut } from './stock';

graphql(`
  fragment Offer on Variant {
    id
    price {
      ...Money
    }
    stock {
      ...Stock
    }
  }
`);

const STOCK_CHANGED = graphql(`
  subscription StockChanged($variantId: ID!) {
    stockChanged(variantId: $variantId) {
      ...Stock
    }
  }
`);

/** A variant's price and its stock as it changes, with the button that buys it. */
export function Offer({ variant }: { variant: OfferFragment }) {
  const { data } = useSubscription(STOCK_CHANGED, { variables: { variantId: variant.id } });
  const stock = data?.stockChanged ?? variant.stock;
  const soldOut = stock !== null && isSoldOut(stock);

  return (
    <div className="offer stack">
      <p>
        <strong>{formatMoney(variant.price)}</strong>
        <span role="status" className="small" data-sold-out={soldOut}>
          {stock && describeStock(stock)}
        </span>
      </p>
      <AddToCart variantId={variant.id} disabled={soldOut} />
    </div>
  );
}
