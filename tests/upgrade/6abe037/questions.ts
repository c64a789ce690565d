import { queryForAll } from '../support/answers.ts';

/** They tell of processes, of the code and of the time of day, and of nothing that is stored. */
export const UNASKED = [
  'extractionReadiness',
  'moduleGraph',
  'stuckOrderCount',
  'webhookEventTypes',
];

const BRIEFLY = {
  Account: 'id',
  Collection: 'slug',
  Order: 'id',
  Product: 'slug',
  WebhookEndpoint: 'id',
};

/** Enough to show that a buyer's token or secret still opens the order, and what only they see. */
const OF_BUYER = 'number status isCancellable payment { clientSecret }';

/** All that the release's API can say of the store, as staff and as each buyer. */
export function questionsFor(api, { staff, customer, shop, carts, orders, shipmentId }) {
  const ask = (token, call, briefly = BRIEFLY) => ({
    token,
    call,
    query: queryForAll(api, call, briefly),
  });
  const askAsBuyer = (token, call) => ({ token, call, query: `{ ${call} { ${OF_BUYER} } }` });
  const briefVariants = { ...BRIEFLY, Variant: 'id' };
  const day = (offset) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);
  const variantId = `variantId: "${shop.small.id}"`;
  const parcel = 'value: { amount: "10.00", currency: "USD" }, weightGrams: 300';

  const ofStaff = [
    `account(id: "${customer.id}")`,
    'accounts',
    'apiKeys',
    'collection(slug: "kitchen")',
    'collections',
    'coupon(code: "once")',
    'coupons',
    'deadLetters(first: 100)',
    'incomingStock',
    'lowStock',
    'mailbox(first: 250)',
    'persistedOperations',
    'pricesIncludeTax(currency: "JPY")',
    'products(filter: { statuses: [DRAFT, PUBLISHED, ARCHIVED] })',
    'returns',
    `salesByDay(from: "${day(-1)}", to: "${day(1)}")`,
    `shipment(id: "${shipmentId}")`,
    'shippingMethods',
    `stock(${variantId})`,
    'stockBatch(reference: "lamps")',
    `stockBatches(${variantId})`,
    `storeCreditEntries(accountId: "${customer.id}")`,
    'taxRates',
    'webhookDeliveries(first: 250)',
    'webhookEndpoints',
  ];
  const ofGuests = [
    'product(slug: "mug")',
    'products(search: "scarf")',
    'products(filter: { tags: ["kitchen"], maxPrice: "11" }, sort: PRICE)',
    `shippingOptions(destination: { country: "UK" }, ${parcel})`,
    `shippingOptions(destination: { country: "US", region: "Florida" }, ${parcel})`,
  ];
  const ofCustomer = ['me', 'activeCart', 'storeCreditEntries'];

  return Object.fromEntries([
    ...ofStaff.map((call) => [`staff's ${call}`, ask(staff.token, call)]),
    ...ofGuests.map((call) => [`guest's ${call}`, ask(undefined, call)]),
    ...ofCustomer.map((call) => [`customer's ${call}`, ask(customer.token, call)]),
    ["staff's shipments", ask(staff.token, 'shipments(first: 100)', briefVariants)],
    ...Object.entries(carts).map(([name, { id, token }]) => [
      `cart ${name}`,
      ask(token, `cart(id: "${id}")`),
    ]),
    ...orders.flatMap(({ name, id, secret, token }) => [
      [`staff's order ${name}`, ask(staff.token, `order(id: "${id}")`, briefVariants)],
      [
        `buyer's order ${name}`,
        askAsBuyer(token, `order(id: "${id}", secret: ${JSON.stringify(secret)})`),
      ],
    ]),
    [
      "customer's orders",
      { ...ask(customer.token, 'orders'), query: '{ orders { nodes { id } } }' },
    ],
  ]);
}
