/** The tabs that GraphiQL opens on. A test runs each of them on the demo store. */
export const EXAMPLES: readonly { query: string; variables?: object }[] = [
  {
    query: `# Press Ctrl+Enter to run. The catalog and inventory modules answer this together.
query Browse {
  products(first: 5) {
    nodes {
      name
      variants {
        id
        name
        price { amount currency }
        stock { available }
      }
    }
    pageInfo { hasNextPage endCursor }
  }
}`,
  },
  {
    query: `# To act as this customer, put the token in the Headers tab:
# { "authorization": "Bearer <accessToken>" }
mutation SignUp {
  signUp(input: { email: "buyer@example.com", password: "a long password", name: "Test Buyer" }) {
    accessToken
    errors { code message field }
  }
}`,
  },
  {
    query: `# In the Variables tab, add a line with a variant from Browse:
# { "lines": [{ "variantId": "<id>", "quantity": 1 }] }
mutation FillCart($lines: [CartLineInput!]!) {
  createCart(input: { lines: $lines }) {
    cart { id total { amount currency } }
    errors { code message field }
  }
}`,
    variables: { lines: [] },
  },
  {
    query: `# Put the cart's id in the Variables tab. The test provider approves this token.
mutation CheckOut($cartId: ID!, $idempotencyKey: String!) {
  placeOrder(
    input: {
      cartId: $cartId
      idempotencyKey: $idempotencyKey
      email: "buyer@example.com"
      paymentToken: "test_approve"
      shippingAddress: { name: "Test Buyer", street: "1 Example Street", city: "Springfield", country: "US" }
    }
  ) {
    order { id number status }
    secret
    errors { code message field }
  }
}`,
    variables: { cartId: '', idempotencyKey: 'first-order' },
  },
  {
    query: `# Put the order's id in the Variables tab, and a guest's secret too.
query Track($id: ID!, $secret: String) {
  order(id: $id, secret: $secret) {
    number
    status
    payment { captured { amount currency } }
    shipments { id trackingNumber }
  }
}`,
    variables: { id: '00000000-0000-0000-0000-000000000000', secret: null },
  },
];
