import { Choice } from '../ui/fields';

/** The tokens of Seamline's test provider. With Stripe, its card form gives `paymentToken`. */
export function TestCards() {
  return (
    <fieldset className="stack tight">
      <legend>Payment</legend>
      <Choice
        name="paymentToken"
        value="test_approve"
        label="Test card"
        detail="Always approved"
        defaultChecked
      />
      <Choice name="paymentToken" value="test_decline" label="Test card" detail="Always declined" />
    </fieldset>
  );
}
