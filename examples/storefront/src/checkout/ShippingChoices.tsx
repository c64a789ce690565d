import { useUpdateCart } from '../cart/useUpdateCart';
import type { CartFragment } from '../generated/graphql';
import { Choice } from '../ui/fields';
import { formatShipping } from '../ui/money';
import { Alert } from '../ui/states';

export function ShippingChoices({ cart }: { cart: CartFragment }) {
  const { update, failure } = useUpdateCart(cart.id);

  return (
    <fieldset className="stack tight">
      <legend>Shipping</legend>
      {cart.shippingOptions.length === 0 && (
        <p className="muted">
          {cart.destination ? 'We cannot send this order there.' : 'Choose a country first.'}
        </p>
      )}
      {cart.shippingOptions.map(({ methodId, name, price }) => (
        <Choice
          key={methodId ?? name}
          name="shippingMethodId"
          label={name}
          detail={formatShipping(price)}
          checked={methodId === cart.shippingMethod?.methodId}
          onChange={() => update({ shippingMethodId: methodId })}
        />
      ))}
      <Alert>{failure}</Alert>
    </fieldset>
  );
}
