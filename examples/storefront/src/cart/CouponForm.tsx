import type { CartFragment } from '../generated/graphql';
import { TextField } from '../ui/fields';
import { Alert } from '../ui/states';
import { useUpdateCart } from './useUpdateCart';

export function CouponForm({ cart }: { cart: CartFragment }) {
  const { update, failure } = useUpdateCart(cart.id);

  return (
    <>
      {cart.couponCode ? (
        <p className="coupon">
          <span>
            Coupon <strong>{cart.couponCode}</strong>
          </span>
          <button className="text-button" onClick={() => update({ couponCode: null })}>
            Remove coupon
          </button>
        </p>
      ) : (
        <form
          className="coupon"
          action={(form) => update({ couponCode: String(form.get('code')) })}
        >
          <TextField label="Coupon code" name="code" autoComplete="off" required />
          <button className="button quiet">Apply</button>
        </form>
      )}
      <Alert>{failure}</Alert>
    </>
  );
}
