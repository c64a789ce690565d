import './CartPage.css';
import { Link } from 'wouter';
import { Title } from '../ui/Title';
import { WithSummary } from '../ui/WithSummary';
import { CartLine } from './CartLine';
import { CartTotals } from './CartTotals';
import { RequireCart } from './RequireCart';

export function CartPage() {
  return (
    <RequireCart>
      {(cart) => (
        <WithSummary
          summary={
            <>
              <CartTotals cart={cart} />
              <Link href="/checkout" className="button">
                Check out
              </Link>
            </>
          }
        >
          <Title>Your cart</Title>
          <ul className="cart-lines">
            {cart.lines.map((line) => (
              <CartLine key={line.variantId} cartId={cart.id} line={line} />
            ))}
          </ul>
        </WithSummary>
      )}
    </RequireCart>
  );
}
