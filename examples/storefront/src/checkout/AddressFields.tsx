import { errorAt } from '../api/user-errors';
import { useUpdateCart } from '../cart/useUpdateCart';
import type { CartFragment, UserErrorFragment } from '../generated/graphql';
import { SelectField, TextField } from '../ui/fields';
import { Alert } from '../ui/states';
import { detailsIn, draftOf, type FieldName } from './buyer-details';
import { COUNTRIES } from './countries';

export function AddressFields({
  cart,
  errors,
}: {
  cart: CartFragment;
  errors: UserErrorFragment[];
}) {
  const { update, failure } = useUpdateCart(cart.id);

  function field(name: FieldName, autoComplete: string) {
    return { name, autoComplete, defaultValue: draftOf(name), error: errorAt(errors, name) };
  }

  /** The country and the region decide tax and shipping, so the cart hears of them at once. */
  function sendDestination({ form }: HTMLInputElement | HTMLSelectElement) {
    if (!form) return;

    const { country, region } = detailsIn(new FormData(form)).shippingAddress;
    update({ destination: country ? { country, region } : null });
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
      <div className="field-row">
        <SelectField
          label="Country"
          required
          {...field('shippingAddress.country', 'country')}
          defaultValue={cart.destination?.country}
          onChange={(event) => sendDestination(event.target)}
        >
          <option value="">Choose a country</option>
          {COUNTRIES.map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </SelectField>
        <TextField
          label="State or region"
          {...field('shippingAddress.region', 'address-level1')}
          defaultValue={cart.destination?.region ?? ''}
          onBlur={(event) => sendDestination(event.target)}
        />
      </div>
      <Alert>{failure}</Alert>
    </fieldset>
  );
}
