import { errorAt } from '../api/user-errors';
import type { CartFragment, UserErrorFragment } from '../generated/graphql';
import { TextField } from '../ui/fields';
import { draftOf, type FieldName } from './buyer-details';
import { PlaceFields } from './PlaceFields';

export function AddressFields({
  cart,
  errors,
}: {
  cart: CartFragment;
  errors: UserErrorFragment[];
}) {
  function field(name: FieldName, autoComplete: string) {
    return { name, autoComplete, defaultValue: draftOf(name), error: errorAt(errors, name) };
  }

  return (
    <fieldset className="stack">
      <legend>Your details</legend>
      <div className="field-row">
        <TextField label="Email" type="email" required {...field('email', 'email')} />
        <TextField label="Full name" required {...field('shippingAddress.name', 'name')} />
      </div>
      <TextField
        label="Street address"
        required
        {...field('shippingAddress.street', 'address-line1')}
      />
      <div className="field-row">
        <TextField label="City" required {...field('shippingAddress.city', 'address-level2')} />
        <TextField label="Postal code" {...field('shippingAddress.postalCode', 'postal-code')} />
      </div>
      <PlaceFields cart={cart} errors={errors} />
    </fieldset>
  );
}
