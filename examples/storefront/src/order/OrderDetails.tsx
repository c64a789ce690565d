import { graphql } from '../generated';
import type { OrderDetailsFragment } from '../generated/graphql';
import { LineItem } from '../ui/LineItem';
import { Totals } from '../ui/Totals';
import { WithSummary } from '../ui/WithSummary';
import { Delivery } from './Delivery';
import { OrderHeading } from './OrderHeading';
import { Timeline } from './Timeline';

graphql(`
  fragment OrderDetails on Order {
    id
    ...OrderHeading
    ...Timeline
    ...Delivery
    lines {
      variantId
      name
      quantity
      unitPrice {
        ...Money
      }
      variant {
        ...LineVariant
      }
    }
    pricesIncludeTax
    subtotal {
      ...Money
    }
    discount {
      ...Money
    }
    shipping {
      ...Money
    }
    tax {
      ...Money
    }
    total {
      ...Money
    }
  }
`);

export function OrderDetails({ order }: { order: OrderDetailsFragment }) {
  return (
    <WithSummary
      summary={
        <>
          <ul className="stack">
            {order.lines.map((line) => (
              <LineItem key={line.variantId} {...line} />
            ))}
          </ul>
          <Totals of={order} />
        </>
      }
    >
      <OrderHeading order={order} />
      <Timeline order={order} />
      {!order.failure && <Delivery order={order} />}
    </WithSummary>
  );
}
