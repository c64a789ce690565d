import { type SubmitEvent, useEffect, useRef, useState } from 'react';
import { errorsOutside, failureOf } from '../api/user-errors';
import type { CartFragment, UserErrorFragment } from '../generated/graphql';
import { formatMoney } from '../ui/money';
import { Alert } from '../ui/states';
import { AddressFields } from './AddressFields';
import { browserErrorsIn } from './browser-errors';
import { detailsIn, FIELDS, saveDraft } from './buyer-details';
import { ShippingChoices } from './ShippingChoices';
import { TestCards } from './TestCards';
import { usePlaceOrder } from './usePlaceOrder';

export function CheckoutForm({ cart }: { cart: CartFragment }) {
  const { placeOrder, isPlacing, error } = usePlaceOrder(cart);
  const [errors, setErrors] = useState<UserErrorFragment[]>([]);
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [errors]);

  async function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();

    const mistakes = browserErrorsIn(event.currentTarget);
    setErrors(mistakes);
    if (mistakes.length > 0) return;

    const values = new FormData(event.currentTarget);
    const paymentToken = String(values.get('paymentToken'));
    setErrors(await placeOrder({ ...detailsIn(values), paymentToken }));
  }

  // `noValidate` turns off the browser's bubbles: its errors show where the server's do.
  return (
    <form
      ref={form}
      className="stack spacious"
      noValidate
      onChange={(event) => saveDraft(new FormData(event.currentTarget))}
      onSubmit={submit}
    >
      <AddressFields cart={cart} errors={errors} />
      <ShippingChoices cart={cart} />
      <TestCards />
      <Alert>{failureOf(error, errorsOutside(errors, FIELDS))}</Alert>
      <button className="button" disabled={isPlacing}>
        {isPlacing ? 'Placing your order…' : `Pay ${formatMoney(cart.total)}`}
      </button>
    </form>
  );
}
