/** The name of each input is its path in `PlaceOrderInput`, which is how errors find their fields. */
export const FIELDS = [
  'email',
  'shippingAddress.name',
  'shippingAddress.street',
  'shippingAddress.city',
  'shippingAddress.postalCode',
  'shippingAddress.country',
  'shippingAddress.region',
] as const;

export type FieldName = (typeof FIELDS)[number];

export function detailsIn(form: FormData) {
  const text = (name: FieldName) => String(form.get(name) ?? '');

  return {
    email: text('email'),
    shippingAddress: {
      name: text('shippingAddress.name'),
      street: text('shippingAddress.street'),
      city: text('shippingAddress.city'),
      postalCode: text('shippingAddress.postalCode'),
      country: text('shippingAddress.country'),
      region: text('shippingAddress.region'),
    },
  };
}

/** Keeps what was typed until the tab closes, so that a declined card costs no typing. */
export function saveDraft(form: FormData): void {
  for (const name of FIELDS) sessionStorage.setItem(name, String(form.get(name) ?? ''));
}

export function draftOf(name: FieldName): string {
  return sessionStorage.getItem(name) ?? '';
}
