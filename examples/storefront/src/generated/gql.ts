/* eslint-disable */
import * as types from './graphql';
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';

/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "\n  fragment UserError on UserError {\n    code\n    message\n    field\n  }\n": typeof types.UserErrorFragmentDoc,
    "\n  fragment CartLine on CartLine {\n    variantId\n    quantity\n    unitPrice {\n      ...Money\n    }\n    variant {\n      ...LineVariant\n    }\n  }\n": typeof types.CartLineFragmentDoc,
    "\n  mutation ChangeCartLine($input: ChangeCartLineInput!) {\n    changeCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n": typeof types.ChangeCartLineDocument,
    "\n  mutation RemoveCartLine($input: RemoveCartLineInput!) {\n    removeCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n": typeof types.RemoveCartLineDocument,
    "\n  mutation AddCartLine($input: AddCartLineInput!) {\n    addCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n": typeof types.AddCartLineDocument,
    "\n  mutation CreateCart($input: CreateCartInput!) {\n    createCart(input: $input) {\n      ...CartPayload\n    }\n  }\n": typeof types.CreateCartDocument,
    "\n  fragment Cart on Cart {\n    id\n    isOrdered\n    lines {\n      ...CartLine\n    }\n    problems {\n      code\n      message\n    }\n    couponCode\n    destination {\n      country\n      region\n    }\n    shippingMethod {\n      methodId\n    }\n    shippingOptions {\n      methodId\n      name\n      price {\n        ...Money\n      }\n    }\n    pricesIncludeTax\n    subtotal {\n      ...Money\n    }\n    discount {\n      ...Money\n    }\n    shipping {\n      ...Money\n    }\n    tax {\n      ...Money\n    }\n    total {\n      ...Money\n    }\n  }\n\n  fragment CartPayload on CartPayload {\n    cart {\n      ...Cart\n    }\n    errors {\n      ...UserError\n    }\n  }\n": typeof types.CartFragmentDoc,
    "\n  query Cart($id: ID!) {\n    cart(id: $id) {\n      ...Cart\n    }\n  }\n": typeof types.CartDocument,
    "\n  mutation UpdateCart($input: UpdateCartInput!) {\n    updateCart(input: $input) {\n      ...CartPayload\n    }\n  }\n": typeof types.UpdateCartDocument,
    "\n  query Collections {\n    collections(first: 8) {\n      nodes {\n        id\n        slug\n        name\n      }\n    }\n  }\n": typeof types.CollectionsDocument,
    "\n  query Collection($slug: String!) {\n    collection(slug: $slug) {\n      id\n      name\n    }\n  }\n": typeof types.CollectionDocument,
    "\n  fragment ProductCard on Product {\n    id\n    slug\n    name\n    images {\n      url\n      alt\n    }\n    options {\n      name\n      values\n    }\n    lowestPrice {\n      ...Money\n    }\n  }\n": typeof types.ProductCardFragmentDoc,
    "\n  query Products($collection: String, $search: String, $sort: ProductSort, $after: String) {\n    products(\n      first: 24\n      after: $after\n      filter: { collection: $collection }\n      search: $search\n      sort: $sort\n    ) {\n      nodes {\n        ...ProductCard\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n": typeof types.ProductsDocument,
    "\n  query Countries {\n    countries {\n      code\n      name\n    }\n  }\n": typeof types.CountriesDocument,
    "\n  query Regions($country: String!) {\n    country(code: $country) {\n      regions {\n        code\n        name\n        parentCode\n      }\n    }\n  }\n": typeof types.RegionsDocument,
    "\n  mutation PlaceOrder($input: PlaceOrderInput!) {\n    placeOrder(input: $input) {\n      order {\n        id\n      }\n      secret\n      errors {\n        ...UserError\n      }\n    }\n  }\n": typeof types.PlaceOrderDocument,
    "\n  fragment Delivery on Order {\n    shippingMethod\n    shippingAddress {\n      name\n      street\n      city\n      regionName\n      postalCode\n      country\n    }\n    shipments {\n      id\n      carrier\n      trackingNumber\n    }\n  }\n": typeof types.DeliveryFragmentDoc,
    "\n  fragment OrderDetails on Order {\n    id\n    ...OrderHeading\n    ...Timeline\n    ...Delivery\n    lines {\n      variantId\n      name\n      quantity\n      unitPrice {\n        ...Money\n      }\n      variant {\n        ...LineVariant\n      }\n    }\n    pricesIncludeTax\n    subtotal {\n      ...Money\n    }\n    discount {\n      ...Money\n    }\n    shipping {\n      ...Money\n    }\n    tax {\n      ...Money\n    }\n    total {\n      ...Money\n    }\n  }\n": typeof types.OrderDetailsFragmentDoc,
    "\n  fragment OrderHeading on Order {\n    number\n    status\n    failure {\n      code\n      message\n    }\n  }\n": typeof types.OrderHeadingFragmentDoc,
    "\n  subscription OrderUpdated($id: ID!, $secret: String) {\n    orderUpdated(id: $id, secret: $secret) {\n      ...OrderDetails\n    }\n  }\n": typeof types.OrderUpdatedDocument,
    "\n  fragment Timeline on Order {\n    status\n    statusHistory {\n      status\n      at\n    }\n  }\n": typeof types.TimelineFragmentDoc,
    "\n  fragment Offer on Variant {\n    id\n    price {\n      ...Money\n    }\n    stock {\n      ...Stock\n    }\n  }\n": typeof types.OfferFragmentDoc,
    "\n  subscription StockChanged($variantId: ID!) {\n    stockChanged(variantId: $variantId) {\n      ...Stock\n    }\n  }\n": typeof types.StockChangedDocument,
    "\n  fragment ProductDetails on Product {\n    id\n    name\n    description\n    collections {\n      id\n      name\n    }\n    images {\n      url\n      alt\n    }\n    options {\n      name\n      values\n    }\n    variants {\n      name\n      imageUrl\n      optionValues\n      ...Offer\n    }\n  }\n": typeof types.ProductDetailsFragmentDoc,
    "\n  query Product($slug: String!) {\n    product(slug: $slug) {\n      ...ProductDetails\n    }\n  }\n": typeof types.ProductDocument,
    "\n  fragment Stock on Stock {\n    tracked\n    available\n    availableNow\n    nextEta\n  }\n": typeof types.StockFragmentDoc,
    "\n  fragment LineVariant on Variant {\n    id\n    name\n    imageUrl\n    product {\n      id\n      slug\n      name\n      images {\n        url\n        alt\n      }\n    }\n  }\n": typeof types.LineVariantFragmentDoc,
    "\n  fragment Money on Money {\n    amount\n    currency\n  }\n": typeof types.MoneyFragmentDoc,
};
const documents: Documents = {
    "\n  fragment UserError on UserError {\n    code\n    message\n    field\n  }\n": types.UserErrorFragmentDoc,
    "\n  fragment CartLine on CartLine {\n    variantId\n    quantity\n    unitPrice {\n      ...Money\n    }\n    variant {\n      ...LineVariant\n    }\n  }\n": types.CartLineFragmentDoc,
    "\n  mutation ChangeCartLine($input: ChangeCartLineInput!) {\n    changeCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n": types.ChangeCartLineDocument,
    "\n  mutation RemoveCartLine($input: RemoveCartLineInput!) {\n    removeCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n": types.RemoveCartLineDocument,
    "\n  mutation AddCartLine($input: AddCartLineInput!) {\n    addCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n": types.AddCartLineDocument,
    "\n  mutation CreateCart($input: CreateCartInput!) {\n    createCart(input: $input) {\n      ...CartPayload\n    }\n  }\n": types.CreateCartDocument,
    "\n  fragment Cart on Cart {\n    id\n    isOrdered\n    lines {\n      ...CartLine\n    }\n    problems {\n      code\n      message\n    }\n    couponCode\n    destination {\n      country\n      region\n    }\n    shippingMethod {\n      methodId\n    }\n    shippingOptions {\n      methodId\n      name\n      price {\n        ...Money\n      }\n    }\n    pricesIncludeTax\n    subtotal {\n      ...Money\n    }\n    discount {\n      ...Money\n    }\n    shipping {\n      ...Money\n    }\n    tax {\n      ...Money\n    }\n    total {\n      ...Money\n    }\n  }\n\n  fragment CartPayload on CartPayload {\n    cart {\n      ...Cart\n    }\n    errors {\n      ...UserError\n    }\n  }\n": types.CartFragmentDoc,
    "\n  query Cart($id: ID!) {\n    cart(id: $id) {\n      ...Cart\n    }\n  }\n": types.CartDocument,
    "\n  mutation UpdateCart($input: UpdateCartInput!) {\n    updateCart(input: $input) {\n      ...CartPayload\n    }\n  }\n": types.UpdateCartDocument,
    "\n  query Collections {\n    collections(first: 8) {\n      nodes {\n        id\n        slug\n        name\n      }\n    }\n  }\n": types.CollectionsDocument,
    "\n  query Collection($slug: String!) {\n    collection(slug: $slug) {\n      id\n      name\n    }\n  }\n": types.CollectionDocument,
    "\n  fragment ProductCard on Product {\n    id\n    slug\n    name\n    images {\n      url\n      alt\n    }\n    options {\n      name\n      values\n    }\n    lowestPrice {\n      ...Money\n    }\n  }\n": types.ProductCardFragmentDoc,
    "\n  query Products($collection: String, $search: String, $sort: ProductSort, $after: String) {\n    products(\n      first: 24\n      after: $after\n      filter: { collection: $collection }\n      search: $search\n      sort: $sort\n    ) {\n      nodes {\n        ...ProductCard\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n": types.ProductsDocument,
    "\n  query Countries {\n    countries {\n      code\n      name\n    }\n  }\n": types.CountriesDocument,
    "\n  query Regions($country: String!) {\n    country(code: $country) {\n      regions {\n        code\n        name\n        parentCode\n      }\n    }\n  }\n": types.RegionsDocument,
    "\n  mutation PlaceOrder($input: PlaceOrderInput!) {\n    placeOrder(input: $input) {\n      order {\n        id\n      }\n      secret\n      errors {\n        ...UserError\n      }\n    }\n  }\n": types.PlaceOrderDocument,
    "\n  fragment Delivery on Order {\n    shippingMethod\n    shippingAddress {\n      name\n      street\n      city\n      regionName\n      postalCode\n      country\n    }\n    shipments {\n      id\n      carrier\n      trackingNumber\n    }\n  }\n": types.DeliveryFragmentDoc,
    "\n  fragment OrderDetails on Order {\n    id\n    ...OrderHeading\n    ...Timeline\n    ...Delivery\n    lines {\n      variantId\n      name\n      quantity\n      unitPrice {\n        ...Money\n      }\n      variant {\n        ...LineVariant\n      }\n    }\n    pricesIncludeTax\n    subtotal {\n      ...Money\n    }\n    discount {\n      ...Money\n    }\n    shipping {\n      ...Money\n    }\n    tax {\n      ...Money\n    }\n    total {\n      ...Money\n    }\n  }\n": types.OrderDetailsFragmentDoc,
    "\n  fragment OrderHeading on Order {\n    number\n    status\n    failure {\n      code\n      message\n    }\n  }\n": types.OrderHeadingFragmentDoc,
    "\n  subscription OrderUpdated($id: ID!, $secret: String) {\n    orderUpdated(id: $id, secret: $secret) {\n      ...OrderDetails\n    }\n  }\n": types.OrderUpdatedDocument,
    "\n  fragment Timeline on Order {\n    status\n    statusHistory {\n      status\n      at\n    }\n  }\n": types.TimelineFragmentDoc,
    "\n  fragment Offer on Variant {\n    id\n    price {\n      ...Money\n    }\n    stock {\n      ...Stock\n    }\n  }\n": types.OfferFragmentDoc,
    "\n  subscription StockChanged($variantId: ID!) {\n    stockChanged(variantId: $variantId) {\n      ...Stock\n    }\n  }\n": types.StockChangedDocument,
    "\n  fragment ProductDetails on Product {\n    id\n    name\n    description\n    collections {\n      id\n      name\n    }\n    images {\n      url\n      alt\n    }\n    options {\n      name\n      values\n    }\n    variants {\n      name\n      imageUrl\n      optionValues\n      ...Offer\n    }\n  }\n": types.ProductDetailsFragmentDoc,
    "\n  query Product($slug: String!) {\n    product(slug: $slug) {\n      ...ProductDetails\n    }\n  }\n": types.ProductDocument,
    "\n  fragment Stock on Stock {\n    tracked\n    available\n    availableNow\n    nextEta\n  }\n": types.StockFragmentDoc,
    "\n  fragment LineVariant on Variant {\n    id\n    name\n    imageUrl\n    product {\n      id\n      slug\n      name\n      images {\n        url\n        alt\n      }\n    }\n  }\n": types.LineVariantFragmentDoc,
    "\n  fragment Money on Money {\n    amount\n    currency\n  }\n": types.MoneyFragmentDoc,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 *
 *
 * @example
 * ```ts
 * const query = graphql(`query GetUser($id: ID!) { user(id: $id) { name } }`);
 * ```
 *
 * The query argument is unknown!
 * Please regenerate the types.
 */
export function graphql(source: string): unknown;

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment UserError on UserError {\n    code\n    message\n    field\n  }\n"): (typeof documents)["\n  fragment UserError on UserError {\n    code\n    message\n    field\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment CartLine on CartLine {\n    variantId\n    quantity\n    unitPrice {\n      ...Money\n    }\n    variant {\n      ...LineVariant\n    }\n  }\n"): (typeof documents)["\n  fragment CartLine on CartLine {\n    variantId\n    quantity\n    unitPrice {\n      ...Money\n    }\n    variant {\n      ...LineVariant\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ChangeCartLine($input: ChangeCartLineInput!) {\n    changeCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n"): (typeof documents)["\n  mutation ChangeCartLine($input: ChangeCartLineInput!) {\n    changeCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RemoveCartLine($input: RemoveCartLineInput!) {\n    removeCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n"): (typeof documents)["\n  mutation RemoveCartLine($input: RemoveCartLineInput!) {\n    removeCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation AddCartLine($input: AddCartLineInput!) {\n    addCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n"): (typeof documents)["\n  mutation AddCartLine($input: AddCartLineInput!) {\n    addCartLine(input: $input) {\n      ...CartPayload\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation CreateCart($input: CreateCartInput!) {\n    createCart(input: $input) {\n      ...CartPayload\n    }\n  }\n"): (typeof documents)["\n  mutation CreateCart($input: CreateCartInput!) {\n    createCart(input: $input) {\n      ...CartPayload\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Cart on Cart {\n    id\n    isOrdered\n    lines {\n      ...CartLine\n    }\n    problems {\n      code\n      message\n    }\n    couponCode\n    destination {\n      country\n      region\n    }\n    shippingMethod {\n      methodId\n    }\n    shippingOptions {\n      methodId\n      name\n      price {\n        ...Money\n      }\n    }\n    pricesIncludeTax\n    subtotal {\n      ...Money\n    }\n    discount {\n      ...Money\n    }\n    shipping {\n      ...Money\n    }\n    tax {\n      ...Money\n    }\n    total {\n      ...Money\n    }\n  }\n\n  fragment CartPayload on CartPayload {\n    cart {\n      ...Cart\n    }\n    errors {\n      ...UserError\n    }\n  }\n"): (typeof documents)["\n  fragment Cart on Cart {\n    id\n    isOrdered\n    lines {\n      ...CartLine\n    }\n    problems {\n      code\n      message\n    }\n    couponCode\n    destination {\n      country\n      region\n    }\n    shippingMethod {\n      methodId\n    }\n    shippingOptions {\n      methodId\n      name\n      price {\n        ...Money\n      }\n    }\n    pricesIncludeTax\n    subtotal {\n      ...Money\n    }\n    discount {\n      ...Money\n    }\n    shipping {\n      ...Money\n    }\n    tax {\n      ...Money\n    }\n    total {\n      ...Money\n    }\n  }\n\n  fragment CartPayload on CartPayload {\n    cart {\n      ...Cart\n    }\n    errors {\n      ...UserError\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Cart($id: ID!) {\n    cart(id: $id) {\n      ...Cart\n    }\n  }\n"): (typeof documents)["\n  query Cart($id: ID!) {\n    cart(id: $id) {\n      ...Cart\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation UpdateCart($input: UpdateCartInput!) {\n    updateCart(input: $input) {\n      ...CartPayload\n    }\n  }\n"): (typeof documents)["\n  mutation UpdateCart($input: UpdateCartInput!) {\n    updateCart(input: $input) {\n      ...CartPayload\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Collections {\n    collections(first: 8) {\n      nodes {\n        id\n        slug\n        name\n      }\n    }\n  }\n"): (typeof documents)["\n  query Collections {\n    collections(first: 8) {\n      nodes {\n        id\n        slug\n        name\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Collection($slug: String!) {\n    collection(slug: $slug) {\n      id\n      name\n    }\n  }\n"): (typeof documents)["\n  query Collection($slug: String!) {\n    collection(slug: $slug) {\n      id\n      name\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ProductCard on Product {\n    id\n    slug\n    name\n    images {\n      url\n      alt\n    }\n    options {\n      name\n      values\n    }\n    lowestPrice {\n      ...Money\n    }\n  }\n"): (typeof documents)["\n  fragment ProductCard on Product {\n    id\n    slug\n    name\n    images {\n      url\n      alt\n    }\n    options {\n      name\n      values\n    }\n    lowestPrice {\n      ...Money\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Products($collection: String, $search: String, $sort: ProductSort, $after: String) {\n    products(\n      first: 24\n      after: $after\n      filter: { collection: $collection }\n      search: $search\n      sort: $sort\n    ) {\n      nodes {\n        ...ProductCard\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n"): (typeof documents)["\n  query Products($collection: String, $search: String, $sort: ProductSort, $after: String) {\n    products(\n      first: 24\n      after: $after\n      filter: { collection: $collection }\n      search: $search\n      sort: $sort\n    ) {\n      nodes {\n        ...ProductCard\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Countries {\n    countries {\n      code\n      name\n    }\n  }\n"): (typeof documents)["\n  query Countries {\n    countries {\n      code\n      name\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Regions($country: String!) {\n    country(code: $country) {\n      regions {\n        code\n        name\n        parentCode\n      }\n    }\n  }\n"): (typeof documents)["\n  query Regions($country: String!) {\n    country(code: $country) {\n      regions {\n        code\n        name\n        parentCode\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation PlaceOrder($input: PlaceOrderInput!) {\n    placeOrder(input: $input) {\n      order {\n        id\n      }\n      secret\n      errors {\n        ...UserError\n      }\n    }\n  }\n"): (typeof documents)["\n  mutation PlaceOrder($input: PlaceOrderInput!) {\n    placeOrder(input: $input) {\n      order {\n        id\n      }\n      secret\n      errors {\n        ...UserError\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Delivery on Order {\n    shippingMethod\n    shippingAddress {\n      name\n      street\n      city\n      regionName\n      postalCode\n      country\n    }\n    shipments {\n      id\n      carrier\n      trackingNumber\n    }\n  }\n"): (typeof documents)["\n  fragment Delivery on Order {\n    shippingMethod\n    shippingAddress {\n      name\n      street\n      city\n      regionName\n      postalCode\n      country\n    }\n    shipments {\n      id\n      carrier\n      trackingNumber\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment OrderDetails on Order {\n    id\n    ...OrderHeading\n    ...Timeline\n    ...Delivery\n    lines {\n      variantId\n      name\n      quantity\n      unitPrice {\n        ...Money\n      }\n      variant {\n        ...LineVariant\n      }\n    }\n    pricesIncludeTax\n    subtotal {\n      ...Money\n    }\n    discount {\n      ...Money\n    }\n    shipping {\n      ...Money\n    }\n    tax {\n      ...Money\n    }\n    total {\n      ...Money\n    }\n  }\n"): (typeof documents)["\n  fragment OrderDetails on Order {\n    id\n    ...OrderHeading\n    ...Timeline\n    ...Delivery\n    lines {\n      variantId\n      name\n      quantity\n      unitPrice {\n        ...Money\n      }\n      variant {\n        ...LineVariant\n      }\n    }\n    pricesIncludeTax\n    subtotal {\n      ...Money\n    }\n    discount {\n      ...Money\n    }\n    shipping {\n      ...Money\n    }\n    tax {\n      ...Money\n    }\n    total {\n      ...Money\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment OrderHeading on Order {\n    number\n    status\n    failure {\n      code\n      message\n    }\n  }\n"): (typeof documents)["\n  fragment OrderHeading on Order {\n    number\n    status\n    failure {\n      code\n      message\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription OrderUpdated($id: ID!, $secret: String) {\n    orderUpdated(id: $id, secret: $secret) {\n      ...OrderDetails\n    }\n  }\n"): (typeof documents)["\n  subscription OrderUpdated($id: ID!, $secret: String) {\n    orderUpdated(id: $id, secret: $secret) {\n      ...OrderDetails\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Timeline on Order {\n    status\n    statusHistory {\n      status\n      at\n    }\n  }\n"): (typeof documents)["\n  fragment Timeline on Order {\n    status\n    statusHistory {\n      status\n      at\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Offer on Variant {\n    id\n    price {\n      ...Money\n    }\n    stock {\n      ...Stock\n    }\n  }\n"): (typeof documents)["\n  fragment Offer on Variant {\n    id\n    price {\n      ...Money\n    }\n    stock {\n      ...Stock\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription StockChanged($variantId: ID!) {\n    stockChanged(variantId: $variantId) {\n      ...Stock\n    }\n  }\n"): (typeof documents)["\n  subscription StockChanged($variantId: ID!) {\n    stockChanged(variantId: $variantId) {\n      ...Stock\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ProductDetails on Product {\n    id\n    name\n    description\n    collections {\n      id\n      name\n    }\n    images {\n      url\n      alt\n    }\n    options {\n      name\n      values\n    }\n    variants {\n      name\n      imageUrl\n      optionValues\n      ...Offer\n    }\n  }\n"): (typeof documents)["\n  fragment ProductDetails on Product {\n    id\n    name\n    description\n    collections {\n      id\n      name\n    }\n    images {\n      url\n      alt\n    }\n    options {\n      name\n      values\n    }\n    variants {\n      name\n      imageUrl\n      optionValues\n      ...Offer\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Product($slug: String!) {\n    product(slug: $slug) {\n      ...ProductDetails\n    }\n  }\n"): (typeof documents)["\n  query Product($slug: String!) {\n    product(slug: $slug) {\n      ...ProductDetails\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Stock on Stock {\n    tracked\n    available\n    availableNow\n    nextEta\n  }\n"): (typeof documents)["\n  fragment Stock on Stock {\n    tracked\n    available\n    availableNow\n    nextEta\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment LineVariant on Variant {\n    id\n    name\n    imageUrl\n    product {\n      id\n      slug\n      name\n      images {\n        url\n        alt\n      }\n    }\n  }\n"): (typeof documents)["\n  fragment LineVariant on Variant {\n    id\n    name\n    imageUrl\n    product {\n      id\n      slug\n      name\n      images {\n        url\n        alt\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Money on Money {\n    amount\n    currency\n  }\n"): (typeof documents)["\n  fragment Money on Money {\n    amount\n    currency\n  }\n"];

export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}

export type DocumentType<TDocumentNode extends DocumentNode<any, any>> = TDocumentNode extends DocumentNode<  infer TType,  any>  ? TType  : never;