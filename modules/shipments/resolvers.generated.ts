import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Address as AddressValue, Money as MoneyValue } from 'seamline';
import type { OrderView, ShipmentView, ShipmentLineView } from './views.ts';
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
  shipment?: Maybe<Shipment>;
  shipments: ShipmentConnection;
  shippingMethods: Array<ShippingMethod>;
  shippingOptions: Array<ShippingOption>;
};


export type QueryShipmentArgs = {
  id: Scalars['ID']['input'];
};


export type QueryShipmentsArgs = {
  status?: ShipmentStatus;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryShippingOptionsArgs = {
  destination: DestinationInput;
  weightGrams?: Scalars['Int']['input'];
  value: MoneyInput;
  discountedValue?: InputMaybe<MoneyInput>;
};

export type Mutation = {
  dispatchShipment: ShipmentPayload;
  deliverShipment: ShipmentPayload;
  updateShipmentTracking: ShipmentPayload;
  createShippingMethod: ShippingMethodPayload;
  updateShippingMethod: ShippingMethodPayload;
  deleteShippingMethod: DeleteShippingMethodPayload;
};


export type MutationDispatchShipmentArgs = {
  input: DispatchShipmentInput;
};


export type MutationDeliverShipmentArgs = {
  input: DeliverShipmentInput;
};


export type MutationUpdateShipmentTrackingArgs = {
  input: UpdateShipmentTrackingInput;
};


export type MutationCreateShippingMethodArgs = {
  input: CreateShippingMethodInput;
};


export type MutationUpdateShippingMethodArgs = {
  input: UpdateShippingMethodInput;
};


export type MutationDeleteShippingMethodArgs = {
  input: DeleteShippingMethodInput;
};

export type Order = {
  id: Scalars['ID']['output'];
  callerIsBuyer?: Maybe<Scalars['Boolean']['output']>;
  shipments?: Maybe<Array<Shipment>>;
};

export type Variant = {
  id: Scalars['ID']['output'];
};

export type ShipmentStatus =
  | 'PREPARED'
  | 'DISPATCHING'
  | 'DISPATCHED'
  | 'DELIVERED'
  | 'CANCELLED';

export type ShipmentHold =
  | 'DISPUTED'
  | 'REFUNDED';

export type Shipment = {
  id: Scalars['ID']['output'];
  status: ShipmentStatus;
  holds?: Maybe<Array<ShipmentHold>>;
  order?: Maybe<Order>;
  lines: Array<ShipmentLine>;
  address?: Maybe<Address>;
  methodName: Scalars['String']['output'];
  carrier?: Maybe<Scalars['String']['output']>;
  trackingNumber?: Maybe<Scalars['String']['output']>;
  trackingUrl?: Maybe<Scalars['String']['output']>;
  preparedAt: Scalars['DateTime']['output'];
  dispatchedAt?: Maybe<Scalars['DateTime']['output']>;
  deliveredAt?: Maybe<Scalars['DateTime']['output']>;
};

export type ShipmentLine = {
  variant?: Maybe<Variant>;
  name: Scalars['String']['output'];
  quantity: Scalars['Int']['output'];
  ready?: Maybe<Scalars['Int']['output']>;
};

export type ShipmentConnection = {
  nodes: Array<Shipment>;
  pageInfo: PageInfo;
};

export type ShippingMethod = {
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  rates: Array<ShippingRate>;
};

export type ShippingRate = {
  zone: Array<ShippingPlace>;
  minWeightGrams?: Maybe<Scalars['Int']['output']>;
  maxWeightGrams?: Maybe<Scalars['Int']['output']>;
  minOrderValue?: Maybe<Money>;
  maxOrderValue?: Maybe<Money>;
  orderValueBasis: OrderValueBasis;
  price: Money;
};

export type OrderValueBasis =
  | 'BEFORE_DISCOUNTS'
  | 'AFTER_DISCOUNTS';

export type ShippingPlace = {
  country: Scalars['String']['output'];
  region?: Maybe<Scalars['String']['output']>;
};

export type ShippingOption = {
  methodId?: Maybe<Scalars['ID']['output']>;
  name: Scalars['String']['output'];
  price: Money;
};

export type DispatchShipmentInput = {
  id: Scalars['ID']['input'];
  lines?: InputMaybe<Array<ShipmentLineInput>>;
  onlyReady?: InputMaybe<Scalars['Boolean']['input']>;
  evenIfRefunded?: InputMaybe<Scalars['Boolean']['input']>;
  evenIfDisputed?: InputMaybe<Scalars['Boolean']['input']>;
  carrier?: InputMaybe<Scalars['String']['input']>;
  trackingNumber?: InputMaybe<Scalars['String']['input']>;
  trackingUrl?: InputMaybe<Scalars['String']['input']>;
};

export type ShipmentLineInput = {
  variantId: Scalars['ID']['input'];
  quantity: Scalars['Int']['input'];
};

export type DeliverShipmentInput = {
  id: Scalars['ID']['input'];
};

export type UpdateShipmentTrackingInput = {
  id: Scalars['ID']['input'];
  carrier?: InputMaybe<Scalars['String']['input']>;
  trackingNumber?: InputMaybe<Scalars['String']['input']>;
  trackingUrl?: InputMaybe<Scalars['String']['input']>;
};

export type CreateShippingMethodInput = {
  name: Scalars['String']['input'];
  rates: Array<ShippingRateInput>;
};

export type UpdateShippingMethodInput = {
  id: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  rates?: InputMaybe<Array<ShippingRateInput>>;
};

export type DeleteShippingMethodInput = {
  id: Scalars['ID']['input'];
};

export type ShippingRateInput = {
  zone?: Array<DestinationInput>;
  minWeightGrams?: InputMaybe<Scalars['Int']['input']>;
  maxWeightGrams?: InputMaybe<Scalars['Int']['input']>;
  minOrderValue?: InputMaybe<MoneyInput>;
  maxOrderValue?: InputMaybe<MoneyInput>;
  orderValueBasis?: OrderValueBasis;
  price: MoneyInput;
};

export type ShipmentPayload = {
  shipment?: Maybe<Shipment>;
  errors: Array<UserError>;
};

export type ShippingMethodPayload = {
  method?: Maybe<ShippingMethod>;
  errors: Array<UserError>;
};

export type DeleteShippingMethodPayload = {
  deletedId?: Maybe<Scalars['ID']['output']>;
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
  Order: Order;
  Variant: Variant;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Order:
    ( { __typename: 'Order' }
    & GraphQLRecursivePick<FederationTypes['Order'], {"id":true}> );
  Variant:
    ( { __typename: 'Variant' }
    & GraphQLRecursivePick<FederationTypes['Variant'], {"id":true}> );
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
  Order: ResolverTypeWrapper<OrderView>;
  Variant: ResolverTypeWrapper<Variant>;
  ShipmentStatus: ShipmentStatus;
  ShipmentHold: ShipmentHold;
  Shipment: ResolverTypeWrapper<ShipmentView>;
  ShipmentLine: ResolverTypeWrapper<ShipmentLineView>;
  ShipmentConnection: ResolverTypeWrapper<Omit<ShipmentConnection, 'nodes'> & { nodes: Array<ResolversTypes['Shipment']> }>;
  ShippingMethod: ResolverTypeWrapper<Omit<ShippingMethod, 'rates'> & { rates: Array<ResolversTypes['ShippingRate']> }>;
  ShippingRate: ResolverTypeWrapper<Omit<ShippingRate, 'minOrderValue' | 'maxOrderValue' | 'price'> & { minOrderValue?: Maybe<ResolversTypes['Money']>, maxOrderValue?: Maybe<ResolversTypes['Money']>, price: ResolversTypes['Money'] }>;
  OrderValueBasis: OrderValueBasis;
  ShippingPlace: ResolverTypeWrapper<ShippingPlace>;
  ShippingOption: ResolverTypeWrapper<Omit<ShippingOption, 'price'> & { price: ResolversTypes['Money'] }>;
  DispatchShipmentInput: DispatchShipmentInput;
  ShipmentLineInput: ShipmentLineInput;
  DeliverShipmentInput: DeliverShipmentInput;
  UpdateShipmentTrackingInput: UpdateShipmentTrackingInput;
  CreateShippingMethodInput: CreateShippingMethodInput;
  UpdateShippingMethodInput: UpdateShippingMethodInput;
  DeleteShippingMethodInput: DeleteShippingMethodInput;
  ShippingRateInput: ShippingRateInput;
  ShipmentPayload: ResolverTypeWrapper<Omit<ShipmentPayload, 'shipment'> & { shipment?: Maybe<ResolversTypes['Shipment']> }>;
  ShippingMethodPayload: ResolverTypeWrapper<Omit<ShippingMethodPayload, 'method'> & { method?: Maybe<ResolversTypes['ShippingMethod']> }>;
  DeleteShippingMethodPayload: ResolverTypeWrapper<DeleteShippingMethodPayload>;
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
  Order: OrderView;
  Variant: Variant | FederationReferenceTypes['Variant'];
  Shipment: ShipmentView;
  ShipmentLine: ShipmentLineView;
  ShipmentConnection: Omit<ShipmentConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Shipment']> };
  ShippingMethod: Omit<ShippingMethod, 'rates'> & { rates: Array<ResolversParentTypes['ShippingRate']> };
  ShippingRate: Omit<ShippingRate, 'minOrderValue' | 'maxOrderValue' | 'price'> & { minOrderValue?: Maybe<ResolversParentTypes['Money']>, maxOrderValue?: Maybe<ResolversParentTypes['Money']>, price: ResolversParentTypes['Money'] };
  ShippingPlace: ShippingPlace;
  ShippingOption: Omit<ShippingOption, 'price'> & { price: ResolversParentTypes['Money'] };
  DispatchShipmentInput: DispatchShipmentInput;
  ShipmentLineInput: ShipmentLineInput;
  DeliverShipmentInput: DeliverShipmentInput;
  UpdateShipmentTrackingInput: UpdateShipmentTrackingInput;
  CreateShippingMethodInput: CreateShippingMethodInput;
  UpdateShippingMethodInput: UpdateShippingMethodInput;
  DeleteShippingMethodInput: DeleteShippingMethodInput;
  ShippingRateInput: ShippingRateInput;
  ShipmentPayload: Omit<ShipmentPayload, 'shipment'> & { shipment?: Maybe<ResolversParentTypes['Shipment']> };
  ShippingMethodPayload: Omit<ShippingMethodPayload, 'method'> & { method?: Maybe<ResolversParentTypes['ShippingMethod']> };
  DeleteShippingMethodPayload: DeleteShippingMethodPayload;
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
  shipment?: Resolver<Maybe<ResolversTypes['Shipment']>, ParentType, ContextType, RequireFields<QueryShipmentArgs, 'id'>>;
  shipments?: Resolver<ResolversTypes['ShipmentConnection'], ParentType, ContextType, RequireFields<QueryShipmentsArgs, 'status' | 'first'>>;
  shippingMethods?: Resolver<Array<ResolversTypes['ShippingMethod']>, ParentType, ContextType>;
  shippingOptions?: Resolver<Array<ResolversTypes['ShippingOption']>, ParentType, ContextType, RequireFields<QueryShippingOptionsArgs, 'destination' | 'weightGrams' | 'value'>>;
};

export type MutationResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  dispatchShipment?: Resolver<ResolversTypes['ShipmentPayload'], ParentType, ContextType, RequireFields<MutationDispatchShipmentArgs, 'input'>>;
  deliverShipment?: Resolver<ResolversTypes['ShipmentPayload'], ParentType, ContextType, RequireFields<MutationDeliverShipmentArgs, 'input'>>;
  updateShipmentTracking?: Resolver<ResolversTypes['ShipmentPayload'], ParentType, ContextType, RequireFields<MutationUpdateShipmentTrackingArgs, 'input'>>;
  createShippingMethod?: Resolver<ResolversTypes['ShippingMethodPayload'], ParentType, ContextType, RequireFields<MutationCreateShippingMethodArgs, 'input'>>;
  updateShippingMethod?: Resolver<ResolversTypes['ShippingMethodPayload'], ParentType, ContextType, RequireFields<MutationUpdateShippingMethodArgs, 'input'>>;
  deleteShippingMethod?: Resolver<ResolversTypes['DeleteShippingMethodPayload'], ParentType, ContextType, RequireFields<MutationDeleteShippingMethodArgs, 'input'>>;
};

export type OrderResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Order'] = ResolversParentTypes['Order'], FederationReferenceType extends FederationReferenceTypes['Order'] = FederationReferenceTypes['Order']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Order']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  callerIsBuyer?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  shipments?: Resolver<Maybe<Array<ResolversTypes['Shipment']>>, ParentType, ContextType>;
};

export type VariantResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Variant'] = ResolversParentTypes['Variant'], FederationReferenceType extends FederationReferenceTypes['Variant'] = FederationReferenceTypes['Variant']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Variant']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type ShipmentResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Shipment'] = ResolversParentTypes['Shipment']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ShipmentStatus'], ParentType, ContextType>;
  holds?: Resolver<Maybe<Array<ResolversTypes['ShipmentHold']>>, ParentType, ContextType>;
  order?: Resolver<Maybe<ResolversTypes['Order']>, ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['ShipmentLine']>, ParentType, ContextType>;
  address?: Resolver<Maybe<ResolversTypes['Address']>, ParentType, ContextType>;
  methodName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  carrier?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  trackingNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  trackingUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  preparedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  dispatchedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  deliveredAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type ShipmentLineResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ShipmentLine'] = ResolversParentTypes['ShipmentLine']> = {
  variant?: Resolver<Maybe<ResolversTypes['Variant']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  ready?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type ShipmentConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ShipmentConnection'] = ResolversParentTypes['ShipmentConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Shipment']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type ShippingMethodResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ShippingMethod'] = ResolversParentTypes['ShippingMethod']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rates?: Resolver<Array<ResolversTypes['ShippingRate']>, ParentType, ContextType>;
};

export type ShippingRateResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ShippingRate'] = ResolversParentTypes['ShippingRate']> = {
  zone?: Resolver<Array<ResolversTypes['ShippingPlace']>, ParentType, ContextType>;
  minWeightGrams?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  maxWeightGrams?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  minOrderValue?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  maxOrderValue?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  orderValueBasis?: Resolver<ResolversTypes['OrderValueBasis'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type ShippingPlaceResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ShippingPlace'] = ResolversParentTypes['ShippingPlace']> = {
  country?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  region?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ShippingOptionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ShippingOption'] = ResolversParentTypes['ShippingOption']> = {
  methodId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type ShipmentPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ShipmentPayload'] = ResolversParentTypes['ShipmentPayload']> = {
  shipment?: Resolver<Maybe<ResolversTypes['Shipment']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ShippingMethodPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ShippingMethodPayload'] = ResolversParentTypes['ShippingMethodPayload']> = {
  method?: Resolver<Maybe<ResolversTypes['ShippingMethod']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DeleteShippingMethodPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['DeleteShippingMethodPayload'] = ResolversParentTypes['DeleteShippingMethodPayload']> = {
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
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
  Order?: OrderResolvers<ContextType>;
  Variant?: VariantResolvers<ContextType>;
  Shipment?: ShipmentResolvers<ContextType>;
  ShipmentLine?: ShipmentLineResolvers<ContextType>;
  ShipmentConnection?: ShipmentConnectionResolvers<ContextType>;
  ShippingMethod?: ShippingMethodResolvers<ContextType>;
  ShippingRate?: ShippingRateResolvers<ContextType>;
  ShippingPlace?: ShippingPlaceResolvers<ContextType>;
  ShippingOption?: ShippingOptionResolvers<ContextType>;
  ShipmentPayload?: ShipmentPayloadResolvers<ContextType>;
  ShippingMethodPayload?: ShippingMethodPayloadResolvers<ContextType>;
  DeleteShippingMethodPayload?: DeleteShippingMethodPayloadResolvers<ContextType>;
};

