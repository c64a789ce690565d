import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Address as AddressValue, Money as MoneyValue } from 'seamline';
import type { CartView, CartLineView, ShippingChoiceView, OrderView, OrderLineView, OrderCancellationView, OrderCancellationLineView, OrderSagaView, OrderReturnView, OrderReturnLineView, DailySalesView, GuestErasureView } from './views.ts';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Decimal: { input: string; output: string; }
  Date: { input: string; output: string; }
  DateTime: { input: Date; output: Date | string; }
  _FieldSet: { input: string; output: string; }
};

export type Money = {
  amount: Scalars['Decimal']['output'];
  currency: Scalars['String']['output'];
};

export type MoneyInput = {
  amount: Scalars['Decimal']['input'];
  currency: Scalars['String']['input'];
};

export type PageInfo = {
  hasNextPage: Scalars['Boolean']['output'];
  endCursor?: Maybe<Scalars['String']['output']>;
};

export type UserError = {
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
  field?: Maybe<Array<Scalars['String']['output']>>;
};

export type Address = {
  name: Scalars['String']['output'];
  street: Scalars['String']['output'];
  city: Scalars['String']['output'];
  region?: Maybe<Scalars['String']['output']>;
  regionName?: Maybe<Scalars['String']['output']>;
  postalCode?: Maybe<Scalars['String']['output']>;
  country: Scalars['String']['output'];
};

export type AddressInput = {
  name: Scalars['String']['input'];
  street: Scalars['String']['input'];
  city: Scalars['String']['input'];
  region?: InputMaybe<Scalars['String']['input']>;
  postalCode?: InputMaybe<Scalars['String']['input']>;
  country: Scalars['String']['input'];
};

export type DestinationInput = {
  country: Scalars['String']['input'];
  region?: InputMaybe<Scalars['String']['input']>;
};

export type Query = {
  cart?: Maybe<Cart>;
  activeCart?: Maybe<Cart>;
  order?: Maybe<Order>;
  orders: OrderConnection;
  returns: OrderReturnConnection;
  salesByDay: Array<DailySales>;
  stuckOrderCount: Scalars['Int']['output'];
};


export type QueryCartArgs = {
  id: Scalars['ID']['input'];
};


export type QueryOrderArgs = {
  id: Scalars['ID']['input'];
  secret?: InputMaybe<Scalars['String']['input']>;
};


export type QueryOrdersArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<OrderFilter>;
};


export type QueryReturnsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<OrderReturnStatus>;
};


export type QuerySalesByDayArgs = {
  from: Scalars['Date']['input'];
  to: Scalars['Date']['input'];
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  createCart: CartPayload;
  addCartLine: CartPayload;
  changeCartLine: CartPayload;
  removeCartLine: CartPayload;
  updateCart: CartPayload;
  claimCart: CartPayload;
  placeOrder: OrderPayload;
  updateOrder: OrderPayload;
  cancelOrder: OrderPayload;
  cancelOrderLines: OrderPayload;
  requestReturn: OrderReturnPayload;
  receiveReturn: OrderReturnPayload;
  rejectReturn: OrderReturnPayload;
  eraseGuest: EraseGuestPayload;
};


export type MutationCreateCartArgs = {
  input: CreateCartInput;
};


export type MutationAddCartLineArgs = {
  input: AddCartLineInput;
};


export type MutationChangeCartLineArgs = {
  input: ChangeCartLineInput;
};


export type MutationRemoveCartLineArgs = {
  input: RemoveCartLineInput;
};


export type MutationUpdateCartArgs = {
  input: UpdateCartInput;
};


export type MutationClaimCartArgs = {
  input: ClaimCartInput;
};


export type MutationPlaceOrderArgs = {
  input: PlaceOrderInput;
};


export type MutationUpdateOrderArgs = {
  input: UpdateOrderInput;
};


export type MutationCancelOrderArgs = {
  input: CancelOrderInput;
};


export type MutationCancelOrderLinesArgs = {
  input: CancelOrderLinesInput;
};


export type MutationRequestReturnArgs = {
  input: RequestReturnInput;
};


export type MutationReceiveReturnArgs = {
  input: ReceiveReturnInput;
};


export type MutationRejectReturnArgs = {
  input: RejectReturnInput;
};


export type MutationEraseGuestArgs = {
  input: EraseGuestInput;
};

export type Subscription = {
  orderUpdated: Order;
};


export type SubscriptionOrderUpdatedArgs = {
  id: Scalars['ID']['input'];
  secret?: InputMaybe<Scalars['String']['input']>;
};

export type Account = {
  id: Scalars['ID']['output'];
};

export type Variant = {
  id: Scalars['ID']['output'];
};

export type Cart = {
  id: Scalars['ID']['output'];
  currency: Scalars['String']['output'];
  lines: Array<CartLine>;
  couponCode?: Maybe<Scalars['String']['output']>;
  destination?: Maybe<CartDestination>;
  shippingOptions: Array<ShippingChoice>;
  shippingMethod?: Maybe<ShippingChoice>;
  subtotal: Money;
  discount: Money;
  shipping: Money;
  tax: Money;
  total: Money;
  pricesIncludeTax: Scalars['Boolean']['output'];
  problems: Array<CartProblem>;
  isOrdered: Scalars['Boolean']['output'];
};

export type CartLine = {
  variantId: Scalars['ID']['output'];
  variant?: Maybe<Variant>;
  quantity: Scalars['Int']['output'];
  unitPrice?: Maybe<Money>;
  adjustments: Array<PriceAdjustment>;
  total?: Maybe<Money>;
};

export type PriceAdjustment = {
  label: Scalars['String']['output'];
  amount: Money;
};

export type CartDestination = {
  country: Scalars['String']['output'];
  region?: Maybe<Scalars['String']['output']>;
};

export type ShippingChoice = {
  methodId?: Maybe<Scalars['ID']['output']>;
  name: Scalars['String']['output'];
  price: Money;
};

export type CartProblem = {
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
  field: Array<Scalars['String']['output']>;
  variantId?: Maybe<Scalars['ID']['output']>;
  available?: Maybe<Scalars['Int']['output']>;
};

export type CartLineInput = {
  variantId: Scalars['ID']['input'];
  quantity: Scalars['Int']['input'];
};

export type CreateCartInput = {
  lines: Array<CartLineInput>;
  currency?: InputMaybe<Scalars['String']['input']>;
  couponCode?: InputMaybe<Scalars['String']['input']>;
  destination?: InputMaybe<DestinationInput>;
  shippingMethodId?: InputMaybe<Scalars['ID']['input']>;
};

export type AddCartLineInput = {
  cartId: Scalars['ID']['input'];
  variantId: Scalars['ID']['input'];
  quantity: Scalars['Int']['input'];
};

export type ChangeCartLineInput = {
  cartId: Scalars['ID']['input'];
  variantId: Scalars['ID']['input'];
  quantity: Scalars['Int']['input'];
};

export type RemoveCartLineInput = {
  cartId: Scalars['ID']['input'];
  variantId: Scalars['ID']['input'];
};

export type UpdateCartInput = {
  cartId: Scalars['ID']['input'];
  couponCode?: InputMaybe<Scalars['String']['input']>;
  destination?: InputMaybe<DestinationInput>;
  shippingMethodId?: InputMaybe<Scalars['ID']['input']>;
};

export type ClaimCartInput = {
  cartId: Scalars['ID']['input'];
};

export type CartPayload = {
  cart?: Maybe<Cart>;
  errors: Array<UserError>;
};

export type OrderStatus =
  | 'PENDING'
  | 'CONFIRMED'
  | 'REJECTED'
  | 'PAID'
  | 'PAYMENT_FAILED'
  | 'SHIPPED'
  | 'DELIVERED'
  | 'CANCELLED';

export type Order = {
  id: Scalars['ID']['output'];
  callerIsBuyer?: Maybe<Scalars['Boolean']['output']>;
  number: Scalars['String']['output'];
  status: OrderStatus;
  statusHistory: Array<OrderStatusChange>;
  failure?: Maybe<OrderFailure>;
  isCancellable: Scalars['Boolean']['output'];
  placedAt: Scalars['DateTime']['output'];
  customer?: Maybe<Account>;
  email?: Maybe<Scalars['String']['output']>;
  shippingAddress?: Maybe<Address>;
  shippingMethod: Scalars['String']['output'];
  couponCode?: Maybe<Scalars['String']['output']>;
  lines: Array<OrderLine>;
  subtotal: Money;
  discount: Money;
  shipping: Money;
  tax: Money;
  total: Money;
  pricesIncludeTax: Scalars['Boolean']['output'];
  cancellations: Array<OrderCancellation>;
  returns: Array<OrderReturn>;
  saga?: Maybe<OrderSaga>;
};

export type OrderLine = {
  variantId: Scalars['ID']['output'];
  variant?: Maybe<Variant>;
  name: Scalars['String']['output'];
  sku?: Maybe<Scalars['String']['output']>;
  quantity: Scalars['Int']['output'];
  cancelledQuantity: Scalars['Int']['output'];
  unitPrice: Money;
  adjustments: Array<PriceAdjustment>;
  discount: Money;
  tax: Money;
  total: Money;
};

export type OrderCancellation = {
  id: Scalars['ID']['output'];
  cancelledAt: Scalars['DateTime']['output'];
  lines: Array<OrderCancellationLine>;
  refundDue: Money;
  refundTax: Money;
  refunded?: Maybe<Money>;
};

export type OrderCancellationLine = {
  variantId: Scalars['ID']['output'];
  variant?: Maybe<Variant>;
  quantity: Scalars['Int']['output'];
};

export type OrderStatusChange = {
  status: OrderStatus;
  at: Scalars['DateTime']['output'];
};

export type OrderFailure = {
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
};

export type OrderSagaState =
  | 'RUNNING'
  | 'WAITING'
  | 'UNDOING'
  | 'SETTLED';

export type OrderSaga = {
  runner: Scalars['String']['output'];
  state: OrderSagaState;
  nextStep?: Maybe<Scalars['String']['output']>;
  timeline: Array<OrderSagaEntry>;
};

export type OrderSagaEntry = {
  step: Scalars['String']['output'];
  outcome: Scalars['String']['output'];
  detail?: Maybe<Scalars['String']['output']>;
  at: Scalars['DateTime']['output'];
};

export type OrderConnection = {
  nodes: Array<Order>;
  pageInfo: PageInfo;
};

export type OrderFilter = {
  status?: InputMaybe<OrderStatus>;
  customerId?: InputMaybe<Scalars['ID']['input']>;
  number?: InputMaybe<Scalars['String']['input']>;
  email?: InputMaybe<Scalars['String']['input']>;
  placedFrom?: InputMaybe<Scalars['DateTime']['input']>;
  placedBefore?: InputMaybe<Scalars['DateTime']['input']>;
  stuck?: InputMaybe<Scalars['Boolean']['input']>;
};

export type PlaceOrderInput = {
  cartId: Scalars['ID']['input'];
  idempotencyKey: Scalars['String']['input'];
  email?: InputMaybe<Scalars['String']['input']>;
  shippingAddress: AddressInput;
  paymentToken?: InputMaybe<Scalars['String']['input']>;
  returnUrl?: InputMaybe<Scalars['String']['input']>;
  useStoreCredit?: InputMaybe<Scalars['Boolean']['input']>;
  couponCode?: InputMaybe<Scalars['String']['input']>;
  shippingMethodId?: InputMaybe<Scalars['ID']['input']>;
  expectedTotal?: InputMaybe<MoneyInput>;
};

export type UpdateOrderInput = {
  id: Scalars['ID']['input'];
};

export type CancelOrderInput = {
  id: Scalars['ID']['input'];
  secret?: InputMaybe<Scalars['String']['input']>;
};

export type CancelOrderLinesInput = {
  orderId: Scalars['ID']['input'];
  lines?: InputMaybe<Array<CartLineInput>>;
  refund?: InputMaybe<Scalars['Boolean']['input']>;
  idempotencyKey: Scalars['String']['input'];
};

export type OrderPayload = {
  order?: Maybe<Order>;
  secret?: Maybe<Scalars['String']['output']>;
  errors: Array<UserError>;
};

export type DailySales = {
  date: Scalars['Date']['output'];
  orderCount: Scalars['Int']['output'];
  subtotal: Money;
  discount: Money;
  shipping: Money;
  tax: Money;
  total: Money;
  refunded: Money;
};

export type OrderReturnStatus =
  | 'REQUESTED'
  | 'REJECTED'
  | 'RECEIVED'
  | 'REFUNDED';

export type OrderReturnDestination =
  | 'ORIGINAL'
  | 'STORE_CREDIT';

export type OrderReturn = {
  id: Scalars['ID']['output'];
  order?: Maybe<Order>;
  status: OrderReturnStatus;
  requestedAt: Scalars['DateTime']['output'];
  lines: Array<OrderReturnLine>;
  reason?: Maybe<Scalars['String']['output']>;
  note?: Maybe<Scalars['String']['output']>;
  refundTo: OrderReturnDestination;
  refundDue?: Maybe<Money>;
  refundTax?: Maybe<Money>;
  refundsShipping: Scalars['Boolean']['output'];
  refunded?: Maybe<Money>;
};

export type OrderReturnLine = {
  variantId: Scalars['ID']['output'];
  variant?: Maybe<Variant>;
  quantity: Scalars['Int']['output'];
  restocked: Scalars['Int']['output'];
};

export type OrderReturnConnection = {
  nodes: Array<OrderReturn>;
  pageInfo: PageInfo;
};

export type OrderReturnLineInput = {
  variantId: Scalars['ID']['input'];
  quantity: Scalars['Int']['input'];
};

export type RequestReturnInput = {
  orderId: Scalars['ID']['input'];
  secret?: InputMaybe<Scalars['String']['input']>;
  lines: Array<OrderReturnLineInput>;
  reason?: InputMaybe<Scalars['String']['input']>;
  refundTo?: InputMaybe<OrderReturnDestination>;
};

export type ReceiveReturnInput = {
  id: Scalars['ID']['input'];
  unfit?: InputMaybe<Array<OrderReturnLineInput>>;
  refundShipping?: InputMaybe<Scalars['Boolean']['input']>;
};

export type RejectReturnInput = {
  id: Scalars['ID']['input'];
  note?: InputMaybe<Scalars['String']['input']>;
};

export type OrderReturnPayload = {
  return?: Maybe<OrderReturn>;
  errors: Array<UserError>;
};

export type EraseGuestInput = {
  email: Scalars['String']['input'];
};

export type GuestErasure = {
  erasedOrderCount: Scalars['Int']['output'];
  openOrderCount: Scalars['Int']['output'];
};

export type EraseGuestPayload = {
  erasure?: Maybe<GuestErasure>;
  errors: Array<UserError>;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ReferenceResolver<TResult, TReference, TContext> = (
      reference: TReference,
      context: TContext,
      info: GraphQLResolveInfo
    ) => Promise<TResult> | TResult;

      type ScalarCheck<T, S> = S extends true ? T : NullableCheck<T, S>;
      type NullableCheck<T, S> = Maybe<T> extends T ? Maybe<ListCheck<NonNullable<T>, S>> : ListCheck<T, S>;
      type ListCheck<T, S> = T extends (infer U)[] ? NullableCheck<U, S>[] : GraphQLRecursivePick<T, S>;
      export type GraphQLRecursivePick<T, S> = { [K in keyof T & keyof S]: ScalarCheck<T[K], S[K]> };
    

export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

/** Mapping of federation types */
export type FederationTypes = {
  Account: Account;
  Variant: Variant;
  Order: Order;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Account:
    ( { __typename: 'Account' }
    & GraphQLRecursivePick<FederationTypes['Account'], {"id":true}> );
  Variant:
    ( { __typename: 'Variant' }
    & GraphQLRecursivePick<FederationTypes['Variant'], {"id":true}> );
  Order:
    ( { __typename: 'Order' }
    & GraphQLRecursivePick<FederationTypes['Order'], {"id":true}> );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Money: ResolverTypeWrapper<MoneyValue>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  MoneyInput: MoneyInput;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  UserError: ResolverTypeWrapper<UserError>;
  Address: ResolverTypeWrapper<AddressValue>;
  AddressInput: AddressInput;
  DestinationInput: DestinationInput;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Account: ResolverTypeWrapper<Account>;
  Variant: ResolverTypeWrapper<Variant>;
  Cart: ResolverTypeWrapper<CartView>;
  CartLine: ResolverTypeWrapper<CartLineView>;
  PriceAdjustment: ResolverTypeWrapper<Omit<PriceAdjustment, 'amount'> & { amount: ResolversTypes['Money'] }>;
  CartDestination: ResolverTypeWrapper<CartDestination>;
  ShippingChoice: ResolverTypeWrapper<ShippingChoiceView>;
  CartProblem: ResolverTypeWrapper<CartProblem>;
  CartLineInput: CartLineInput;
  CreateCartInput: CreateCartInput;
  AddCartLineInput: AddCartLineInput;
  ChangeCartLineInput: ChangeCartLineInput;
  RemoveCartLineInput: RemoveCartLineInput;
  UpdateCartInput: UpdateCartInput;
  ClaimCartInput: ClaimCartInput;
  CartPayload: ResolverTypeWrapper<Omit<CartPayload, 'cart'> & { cart?: Maybe<ResolversTypes['Cart']> }>;
  OrderStatus: OrderStatus;
  Order: ResolverTypeWrapper<OrderView>;
  OrderLine: ResolverTypeWrapper<OrderLineView>;
  OrderCancellation: ResolverTypeWrapper<OrderCancellationView>;
  OrderCancellationLine: ResolverTypeWrapper<OrderCancellationLineView>;
  OrderStatusChange: ResolverTypeWrapper<OrderStatusChange>;
  OrderFailure: ResolverTypeWrapper<OrderFailure>;
  OrderSagaState: OrderSagaState;
  OrderSaga: ResolverTypeWrapper<OrderSagaView>;
  OrderSagaEntry: ResolverTypeWrapper<OrderSagaEntry>;
  OrderConnection: ResolverTypeWrapper<Omit<OrderConnection, 'nodes'> & { nodes: Array<ResolversTypes['Order']> }>;
  OrderFilter: OrderFilter;
  PlaceOrderInput: PlaceOrderInput;
  UpdateOrderInput: UpdateOrderInput;
  CancelOrderInput: CancelOrderInput;
  CancelOrderLinesInput: CancelOrderLinesInput;
  OrderPayload: ResolverTypeWrapper<Omit<OrderPayload, 'order'> & { order?: Maybe<ResolversTypes['Order']> }>;
  DailySales: ResolverTypeWrapper<DailySalesView>;
  OrderReturnStatus: OrderReturnStatus;
  OrderReturnDestination: OrderReturnDestination;
  OrderReturn: ResolverTypeWrapper<OrderReturnView>;
  OrderReturnLine: ResolverTypeWrapper<OrderReturnLineView>;
  OrderReturnConnection: ResolverTypeWrapper<Omit<OrderReturnConnection, 'nodes'> & { nodes: Array<ResolversTypes['OrderReturn']> }>;
  OrderReturnLineInput: OrderReturnLineInput;
  RequestReturnInput: RequestReturnInput;
  ReceiveReturnInput: ReceiveReturnInput;
  RejectReturnInput: RejectReturnInput;
  OrderReturnPayload: ResolverTypeWrapper<Omit<OrderReturnPayload, 'return'> & { return?: Maybe<ResolversTypes['OrderReturn']> }>;
  EraseGuestInput: EraseGuestInput;
  GuestErasure: ResolverTypeWrapper<GuestErasureView>;
  EraseGuestPayload: ResolverTypeWrapper<Omit<EraseGuestPayload, 'erasure'> & { erasure?: Maybe<ResolversTypes['GuestErasure']> }>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Decimal: Scalars['Decimal']['output'];
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Money: MoneyValue;
  String: Scalars['String']['output'];
  MoneyInput: MoneyInput;
  PageInfo: PageInfo;
  UserError: UserError;
  Address: AddressValue;
  AddressInput: AddressInput;
  DestinationInput: DestinationInput;
  Query: Record<PropertyKey, never>;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  Mutation: Record<PropertyKey, never>;
  Subscription: Record<PropertyKey, never>;
  Account: Account | FederationReferenceTypes['Account'];
  Variant: Variant | FederationReferenceTypes['Variant'];
  Cart: CartView;
  CartLine: CartLineView;
  PriceAdjustment: Omit<PriceAdjustment, 'amount'> & { amount: ResolversParentTypes['Money'] };
  CartDestination: CartDestination;
  ShippingChoice: ShippingChoiceView;
  CartProblem: CartProblem;
  CartLineInput: CartLineInput;
  CreateCartInput: CreateCartInput;
  AddCartLineInput: AddCartLineInput;
  ChangeCartLineInput: ChangeCartLineInput;
  RemoveCartLineInput: RemoveCartLineInput;
  UpdateCartInput: UpdateCartInput;
  ClaimCartInput: ClaimCartInput;
  CartPayload: Omit<CartPayload, 'cart'> & { cart?: Maybe<ResolversParentTypes['Cart']> };
  Order: OrderView;
  OrderLine: OrderLineView;
  OrderCancellation: OrderCancellationView;
  OrderCancellationLine: OrderCancellationLineView;
  OrderStatusChange: OrderStatusChange;
  OrderFailure: OrderFailure;
  OrderSaga: OrderSagaView;
  OrderSagaEntry: OrderSagaEntry;
  OrderConnection: Omit<OrderConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Order']> };
  OrderFilter: OrderFilter;
  PlaceOrderInput: PlaceOrderInput;
  UpdateOrderInput: UpdateOrderInput;
  CancelOrderInput: CancelOrderInput;
  CancelOrderLinesInput: CancelOrderLinesInput;
  OrderPayload: Omit<OrderPayload, 'order'> & { order?: Maybe<ResolversParentTypes['Order']> };
  DailySales: DailySalesView;
  OrderReturn: OrderReturnView;
  OrderReturnLine: OrderReturnLineView;
  OrderReturnConnection: Omit<OrderReturnConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['OrderReturn']> };
  OrderReturnLineInput: OrderReturnLineInput;
  RequestReturnInput: RequestReturnInput;
  ReceiveReturnInput: ReceiveReturnInput;
  RejectReturnInput: RejectReturnInput;
  OrderReturnPayload: Omit<OrderReturnPayload, 'return'> & { return?: Maybe<ResolversParentTypes['OrderReturn']> };
  EraseGuestInput: EraseGuestInput;
  GuestErasure: GuestErasureView;
  EraseGuestPayload: Omit<EraseGuestPayload, 'erasure'> & { erasure?: Maybe<ResolversParentTypes['GuestErasure']> };
  Boolean: Scalars['Boolean']['output'];
};

export interface DecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Decimal'], any> {
  name: 'Decimal';
}

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], any> {
  name: 'Date';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type MoneyResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Money'] = ResolversParentTypes['Money']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
};

export type AddressResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Address'] = ResolversParentTypes['Address']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  street?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  city?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  region?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  regionName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  postalCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  country?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  cart?: Resolver<Maybe<ResolversTypes['Cart']>, ParentType, ContextType, RequireFields<QueryCartArgs, 'id'>>;
  activeCart?: Resolver<Maybe<ResolversTypes['Cart']>, ParentType, ContextType>;
  order?: Resolver<Maybe<ResolversTypes['Order']>, ParentType, ContextType, RequireFields<QueryOrderArgs, 'id'>>;
  orders?: Resolver<ResolversTypes['OrderConnection'], ParentType, ContextType, RequireFields<QueryOrdersArgs, 'first'>>;
  returns?: Resolver<ResolversTypes['OrderReturnConnection'], ParentType, ContextType, RequireFields<QueryReturnsArgs, 'first'>>;
  salesByDay?: Resolver<Array<ResolversTypes['DailySales']>, ParentType, ContextType, RequireFields<QuerySalesByDayArgs, 'from' | 'to' | 'timeZone'>>;
  stuckOrderCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createCart?: Resolver<ResolversTypes['CartPayload'], ParentType, ContextType, RequireFields<MutationCreateCartArgs, 'input'>>;
  addCartLine?: Resolver<ResolversTypes['CartPayload'], ParentType, ContextType, RequireFields<MutationAddCartLineArgs, 'input'>>;
  changeCartLine?: Resolver<ResolversTypes['CartPayload'], ParentType, ContextType, RequireFields<MutationChangeCartLineArgs, 'input'>>;
  removeCartLine?: Resolver<ResolversTypes['CartPayload'], ParentType, ContextType, RequireFields<MutationRemoveCartLineArgs, 'input'>>;
  updateCart?: Resolver<ResolversTypes['CartPayload'], ParentType, ContextType, RequireFields<MutationUpdateCartArgs, 'input'>>;
  claimCart?: Resolver<ResolversTypes['CartPayload'], ParentType, ContextType, RequireFields<MutationClaimCartArgs, 'input'>>;
  placeOrder?: Resolver<ResolversTypes['OrderPayload'], ParentType, ContextType, RequireFields<MutationPlaceOrderArgs, 'input'>>;
  updateOrder?: Resolver<ResolversTypes['OrderPayload'], ParentType, ContextType, RequireFields<MutationUpdateOrderArgs, 'input'>>;
  cancelOrder?: Resolver<ResolversTypes['OrderPayload'], ParentType, ContextType, RequireFields<MutationCancelOrderArgs, 'input'>>;
  cancelOrderLines?: Resolver<ResolversTypes['OrderPayload'], ParentType, ContextType, RequireFields<MutationCancelOrderLinesArgs, 'input'>>;
  requestReturn?: Resolver<ResolversTypes['OrderReturnPayload'], ParentType, ContextType, RequireFields<MutationRequestReturnArgs, 'input'>>;
  receiveReturn?: Resolver<ResolversTypes['OrderReturnPayload'], ParentType, ContextType, RequireFields<MutationReceiveReturnArgs, 'input'>>;
  rejectReturn?: Resolver<ResolversTypes['OrderReturnPayload'], ParentType, ContextType, RequireFields<MutationRejectReturnArgs, 'input'>>;
  eraseGuest?: Resolver<ResolversTypes['EraseGuestPayload'], ParentType, ContextType, RequireFields<MutationEraseGuestArgs, 'input'>>;
};

export type SubscriptionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  orderUpdated?: SubscriptionResolver<ResolversTypes['Order'], "orderUpdated", ParentType, ContextType, RequireFields<SubscriptionOrderUpdatedArgs, 'id'>>;
};

export type AccountResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Account'] = ResolversParentTypes['Account'], FederationReferenceType extends FederationReferenceTypes['Account'] = FederationReferenceTypes['Account']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Account']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type VariantResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Variant'] = ResolversParentTypes['Variant'], FederationReferenceType extends FederationReferenceTypes['Variant'] = FederationReferenceTypes['Variant']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Variant']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type CartResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Cart'] = ResolversParentTypes['Cart']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['CartLine']>, ParentType, ContextType>;
  couponCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  destination?: Resolver<Maybe<ResolversTypes['CartDestination']>, ParentType, ContextType>;
  shippingOptions?: Resolver<Array<ResolversTypes['ShippingChoice']>, ParentType, ContextType>;
  shippingMethod?: Resolver<Maybe<ResolversTypes['ShippingChoice']>, ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  shipping?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  pricesIncludeTax?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  problems?: Resolver<Array<ResolversTypes['CartProblem']>, ParentType, ContextType>;
  isOrdered?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type CartLineResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['CartLine'] = ResolversParentTypes['CartLine']> = {
  variantId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  variant?: Resolver<Maybe<ResolversTypes['Variant']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unitPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  adjustments?: Resolver<Array<ResolversTypes['PriceAdjustment']>, ParentType, ContextType>;
  total?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type PriceAdjustmentResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['PriceAdjustment'] = ResolversParentTypes['PriceAdjustment']> = {
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type CartDestinationResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['CartDestination'] = ResolversParentTypes['CartDestination']> = {
  country?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  region?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ShippingChoiceResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ShippingChoice'] = ResolversParentTypes['ShippingChoice']> = {
  methodId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type CartProblemResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['CartProblem'] = ResolversParentTypes['CartProblem']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  variantId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  available?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type CartPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['CartPayload'] = ResolversParentTypes['CartPayload']> = {
  cart?: Resolver<Maybe<ResolversTypes['Cart']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type OrderResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Order'] = ResolversParentTypes['Order'], FederationReferenceType extends FederationReferenceTypes['Order'] = FederationReferenceTypes['Order']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Order']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  callerIsBuyer?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['OrderStatus'], ParentType, ContextType>;
  statusHistory?: Resolver<Array<ResolversTypes['OrderStatusChange']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['OrderFailure']>, ParentType, ContextType>;
  isCancellable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  placedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  customer?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  shippingAddress?: Resolver<Maybe<ResolversTypes['Address']>, ParentType, ContextType>;
  shippingMethod?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  couponCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['OrderLine']>, ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  shipping?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  pricesIncludeTax?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  cancellations?: Resolver<Array<ResolversTypes['OrderCancellation']>, ParentType, ContextType>;
  returns?: Resolver<Array<ResolversTypes['OrderReturn']>, ParentType, ContextType>;
  saga?: Resolver<Maybe<ResolversTypes['OrderSaga']>, ParentType, ContextType>;
};

export type OrderLineResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderLine'] = ResolversParentTypes['OrderLine']> = {
  variantId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  variant?: Resolver<Maybe<ResolversTypes['Variant']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sku?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  cancelledQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unitPrice?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  adjustments?: Resolver<Array<ResolversTypes['PriceAdjustment']>, ParentType, ContextType>;
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type OrderCancellationResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderCancellation'] = ResolversParentTypes['OrderCancellation']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  cancelledAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['OrderCancellationLine']>, ParentType, ContextType>;
  refundDue?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  refundTax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  refunded?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type OrderCancellationLineResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderCancellationLine'] = ResolversParentTypes['OrderCancellationLine']> = {
  variantId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  variant?: Resolver<Maybe<ResolversTypes['Variant']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type OrderStatusChangeResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderStatusChange'] = ResolversParentTypes['OrderStatusChange']> = {
  status?: Resolver<ResolversTypes['OrderStatus'], ParentType, ContextType>;
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type OrderFailureResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderFailure'] = ResolversParentTypes['OrderFailure']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type OrderSagaResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderSaga'] = ResolversParentTypes['OrderSaga']> = {
  runner?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  state?: Resolver<ResolversTypes['OrderSagaState'], ParentType, ContextType>;
  nextStep?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  timeline?: Resolver<Array<ResolversTypes['OrderSagaEntry']>, ParentType, ContextType>;
};

export type OrderSagaEntryResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderSagaEntry'] = ResolversParentTypes['OrderSagaEntry']> = {
  step?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  outcome?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  detail?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type OrderConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderConnection'] = ResolversParentTypes['OrderConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Order']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type OrderPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderPayload'] = ResolversParentTypes['OrderPayload']> = {
  order?: Resolver<Maybe<ResolversTypes['Order']>, ParentType, ContextType>;
  secret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DailySalesResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['DailySales'] = ResolversParentTypes['DailySales']> = {
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  orderCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  subtotal?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  discount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  shipping?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  refunded?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type OrderReturnResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderReturn'] = ResolversParentTypes['OrderReturn']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  order?: Resolver<Maybe<ResolversTypes['Order']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['OrderReturnStatus'], ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['OrderReturnLine']>, ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  note?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  refundTo?: Resolver<ResolversTypes['OrderReturnDestination'], ParentType, ContextType>;
  refundDue?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  refundTax?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  refundsShipping?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  refunded?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type OrderReturnLineResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderReturnLine'] = ResolversParentTypes['OrderReturnLine']> = {
  variantId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  variant?: Resolver<Maybe<ResolversTypes['Variant']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  restocked?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type OrderReturnConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderReturnConnection'] = ResolversParentTypes['OrderReturnConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['OrderReturn']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type OrderReturnPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['OrderReturnPayload'] = ResolversParentTypes['OrderReturnPayload']> = {
  return?: Resolver<Maybe<ResolversTypes['OrderReturn']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type GuestErasureResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['GuestErasure'] = ResolversParentTypes['GuestErasure']> = {
  erasedOrderCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  openOrderCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EraseGuestPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['EraseGuestPayload'] = ResolversParentTypes['EraseGuestPayload']> = {
  erasure?: Resolver<Maybe<ResolversTypes['GuestErasure']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = unknown> = {
  Decimal?: GraphQLScalarType;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Money?: MoneyResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  Address?: AddressResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Account?: AccountResolvers<ContextType>;
  Variant?: VariantResolvers<ContextType>;
  Cart?: CartResolvers<ContextType>;
  CartLine?: CartLineResolvers<ContextType>;
  PriceAdjustment?: PriceAdjustmentResolvers<ContextType>;
  CartDestination?: CartDestinationResolvers<ContextType>;
  ShippingChoice?: ShippingChoiceResolvers<ContextType>;
  CartProblem?: CartProblemResolvers<ContextType>;
  CartPayload?: CartPayloadResolvers<ContextType>;
  Order?: OrderResolvers<ContextType>;
  OrderLine?: OrderLineResolvers<ContextType>;
  OrderCancellation?: OrderCancellationResolvers<ContextType>;
  OrderCancellationLine?: OrderCancellationLineResolvers<ContextType>;
  OrderStatusChange?: OrderStatusChangeResolvers<ContextType>;
  OrderFailure?: OrderFailureResolvers<ContextType>;
  OrderSaga?: OrderSagaResolvers<ContextType>;
  OrderSagaEntry?: OrderSagaEntryResolvers<ContextType>;
  OrderConnection?: OrderConnectionResolvers<ContextType>;
  OrderPayload?: OrderPayloadResolvers<ContextType>;
  DailySales?: DailySalesResolvers<ContextType>;
  OrderReturn?: OrderReturnResolvers<ContextType>;
  OrderReturnLine?: OrderReturnLineResolvers<ContextType>;
  OrderReturnConnection?: OrderReturnConnectionResolvers<ContextType>;
  OrderReturnPayload?: OrderReturnPayloadResolvers<ContextType>;
  GuestErasure?: GuestErasureResolvers<ContextType>;
  EraseGuestPayload?: EraseGuestPayloadResolvers<ContextType>;
};

