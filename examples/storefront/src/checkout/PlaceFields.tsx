import { skipToken, useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { errorAt, failureOf } from '../api/user-errors';
import { useUpdateCart } from '../cart/useUpdateCart';
import { graphql } from '../generated';
import type { CartFragment, UserErrorFragment } from '../generated/graphql';
import { SelectField, TextField } from '../ui/fields';
import { Alert } from '../ui/states';
import type { FieldName } from './buyer-details';

const COUNTRIES = graphql(`
  query Countries {
    countries {
      code
      name
    }
  }
`);

const REGIONS = graphql(`
  query Regions($country: String!) {
    country(code: $country) {
      regions {
        code
        name
        parentCode
      }
    }
  }
`);

/** The country and the region decide tax and shipping, so the cart hears of them at once. */
export function PlaceFields({ cart, errors }: { cart: CartFragment; errors: UserErrorFragment[] }) {
  const { update, failure } = useUpdateCart(cart.id);
  const [country, setCountry] = useState(cart.destination?.country ?? '');
  const [region, setRegion] = useState(cart.destination?.region ?? '');

  const { data, error } = useQuery(COUNTRIES);
  const { regions, error: regionsError } = useRegions(country);

  function choose(country: string, region: string) {
    setCountry(country);
    setRegion(region);
    update({ destination: country ? { country, region } : null });
  }

  function field(label: string, name: FieldName, autoComplete: string) {
    return { label, name, autoComplete, error: errorAt(errors, name) };
  }

  const regionField = field('State or region', 'shippingAddress.region', 'address-level1');

  return (
    <>
      <div className="field-row">
        <SelectField
          {...field('Country', 'shippingAddress.country', 'country')}
          required
          value={country}
          onChange={(event) => choose(event.target.value, '')}
        >
          <Options prompt="Choose a country" places={data?.countries ?? []} />
        </SelectField>
        {regions.length > 0 ? (
          <SelectField
            {...regionField}
            value={region}
            onChange={(event) => choose(country, event.target.value)}
          >
            <Options prompt="Choose a region" places={regions} />
          </SelectField>
        ) : (
          <TextField
            {...regionField}
            value={region}
            onChange={(event) => setRegion(event.target.value)}
            onBlur={() => choose(country, region)}
          />
        )}
      </div>
      <Alert>{failure ?? failureOf(error ?? regionsError)}</Alert>
    </>
  );
}

/** Only the narrowest regions, since a wider one may be too wide to decide the tax. */
function useRegions(country: string) {
  const { data, error } = useQuery(REGIONS, country ? { variables: { country } } : skipToken);

  const all = (country && data?.country?.regions) || [];
  const parents = new Set(all.map(({ parentCode }) => parentCode));
  return { regions: all.filter(({ code }) => !parents.has(code)), error };
}

function Options({ prompt, places }: { prompt: string; places: { code: string; name: string }[] }) {
  return (
    <>
      <option value="">{prompt}</option>
      {places.map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      ))}
    </>
  );
}
