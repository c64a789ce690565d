/** The differences from the release's answers that are meant: each was a wrong result. */
export const corrections = [
  // A place's name or alias is read as its code. An order keeps the address that it was placed with.
  /^(?!staff's (order|shipment)).*\.country: "UK" became "GB"$/,
  /^(?!staff's (order|shipment)).*\.region: ("Florida" became "FL"|"NEW YORK" became "NY")$/,

  // So the tax of FL is due in Florida, and a shipping zone of Florida serves FL.
  /^cart to Florida\.tax\.amount: "0.00" became "1.56"$/,
  /^cart to Florida\.total\.amount: "26.00" became "27.56"$/,
  /^cart to Florida\.lines\.0\.total\.amount: "21.00" became "22.26"$/,
  /^(?:cart a customer's|customer's activeCart|cart with free shipping before its discount)\.shippingOptions: \[(\{.*"Post".*\})\] became \[\1,\{[^{]*"Express".*\]$/,

  // A guest sees no stock of what is not on sale.
  /^cart with a removed variant\.lines\.0\.variant\.stock: .* became null$/,

  // An exact SKU ranks first, and the cursor of a search holds the rank.
  /^guest's products\(search: "scarf"\)\.pageInfo\.endCursor: /,
];
