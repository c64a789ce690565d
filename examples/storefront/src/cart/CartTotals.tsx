import type { CartFragment } from '../generated/graphql';
import { Alert } from '../ui/states';
import { Totals } from '../ui/Totals';
import { CouponForm } from './CouponForm';

/** What the cart comes to, and anything that would stop its checkout. */
export function CartTotals({ cart }: { cart: CartFragment }) {
  return (
    <>
      <CouponForm cart={cart} />
      <Totals of={cart} awaitsAddress={!cart.destination} />
      {cart.problems.map(({ message }) => (
        <Alert key={message}>{message}</Alert>
      ))}
    </>
  );
}
