import './Delivery.css';
import { graphql } from '../generated';
import type { DeliveryFragment } from '../generated/graphql';

const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region' });

graphql(`
  fragment Delivery on Order {
    shippingMethod
    shippingAddress {
      name
      street
      city
      regionName
      postalCode
      country
    }
    shipments {
      id
      carrier
      trackingNumber
    }
  }
`);

export function Delivery({ order }: { order: DeliveryFragment }) {
  const address = order.shippingAddress;
  const tracked = order.shipments?.filter(({ trackingNumber }) => trackingNumber) ?? [];

  return (
    <div className="delivery">
      {address && (
        <section>
          <h2>Going to</h2>
          <p>{address.name}</p>
          <p>{address.street}</p>
          <p>{[address.city, address.regionName, address.postalCode].filter(Boolean).join(', ')}</p>
          <p>{COUNTRY_NAMES.of(address.country)}</p>
        </section>
      )}
      <section>
        <h2>Shipping</h2>
        <p>{order.shippingMethod}</p>
        {tracked.map(({ id, carrier, trackingNumber }) => (
          <p key={id}>
            {carrier} {trackingNumber}
          </p>
        ))}
      </section>
    </div>
  );
}
