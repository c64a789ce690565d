import { nameOf } from '../cart/CartLine';
import { CartTotals } from '../cart/CartTotals';
import { RequireCart } from '../cart/RequireCart';
import { LineItem } from '../ui/LineItem';
import { Title } from '../ui/Title';
import { WithSummary } from '../ui/WithSummary';
import { CheckoutForm } from './CheckoutForm';

export function CheckoutPage() {
  return (
    <RequireCart>
      {(cart) => (
        <WithSummary
          summary={
            <>
              <ul className="stack">
                {cart.lines.map((line) => (
                  <LineItem key={line.variantId} {...line} name={nameOf(line)} />
                ))}
              </ul>
              <CartTotals cart={cart} />
            </>
          }
        >
          <Title>Checkout</Title>
          <CheckoutForm cart={cart} />
        </WithSummary>
      )}
    </RequireCart>
  );
}
