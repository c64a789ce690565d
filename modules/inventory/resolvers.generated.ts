import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Address as AddressValue, Money as MoneyValue } from 'seamline';
import type { OrderView, VariantView, StockView, StockLevelView, StockBatchView, AllocationView } from './views.ts';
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
  stock?: Maybe<Stock>;
  stockBatch?: Maybe<StockBatch>;
  stockBatches: StockBatchConnection;
  incomingStock: StockBatchConnection;
  lowStock: StockLevelConnection;
};


export type QueryStockArgs = {
  variantId: Scalars['ID']['input'];
};


export type QueryStockBatchArgs = {
  reference: Scalars['String']['input'];
};


export type QueryStockBatchesArgs = {
  variantId: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryIncomingStockArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryLowStockArgs = {
  threshold?: Scalars['Int']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  addStockBatch: StockBatchPayload;
  changeStockBatch: StockBatchPayload;
  setStockTracking: StockPayload;
};


export type MutationAddStockBatchArgs = {
  input: AddStockBatchInput;
};


export type MutationChangeStockBatchArgs = {
  input: ChangeStockBatchInput;
};


export type MutationSetStockTrackingArgs = {
  input: SetStockTrackingInput;
};

export type Subscription = {
  stockChanged?: Maybe<Stock>;
};


export type SubscriptionStockChangedArgs = {
  variantId: Scalars['ID']['input'];
};

export type Variant = {
  id: Scalars['ID']['output'];
  isOnSale?: Maybe<Scalars['Boolean']['output']>;
  stock?: Maybe<Stock>;
};

export type Order = {
  id: Scalars['ID']['output'];
  callerIsBuyer?: Maybe<Scalars['Boolean']['output']>;
  allocations?: Maybe<Array<Allocation>>;
};

export type Stock = {
  tracked: Scalars['Boolean']['output'];
  available: Scalars['Int']['output'];
  availableNow: Scalars['Int']['output'];
  nextEta?: Maybe<Scalars['Date']['output']>;
};

export type StockLevel = {
  variant?: Maybe<Variant>;
  available: Scalars['Int']['output'];
  onHand: Scalars['Int']['output'];
  incoming: Scalars['Int']['output'];
  waiting: Scalars['Int']['output'];
};

export type StockBatch = {
  reference: Scalars['String']['output'];
  variant?: Maybe<Variant>;
  quantity: Scalars['Int']['output'];
  available: Scalars['Int']['output'];
  eta?: Maybe<Scalars['Date']['output']>;
  received: Scalars['Int']['output'];
  allocated: Scalars['Int']['output'];
  consumed: Scalars['Int']['output'];
  returned: Scalars['Int']['output'];
};

export type Allocation = {
  batchReference: Scalars['String']['output'];
  variant?: Maybe<Variant>;
  quantity: Scalars['Int']['output'];
  eta?: Maybe<Scalars['Date']['output']>;
};

export type StockBatchConnection = {
  nodes: Array<StockBatch>;
  pageInfo: PageInfo;
};

export type StockLevelConnection = {
  nodes: Array<StockLevel>;
  pageInfo: PageInfo;
};

export type AddStockBatchInput = {
  variantId: Scalars['ID']['input'];
  reference: Scalars['String']['input'];
  quantity: Scalars['Int']['input'];
  eta?: InputMaybe<Scalars['Date']['input']>;
};

export type ChangeStockBatchInput = {
  reference: Scalars['String']['input'];
  quantity?: InputMaybe<Scalars['Int']['input']>;
  eta?: InputMaybe<Scalars['Date']['input']>;
};

export type SetStockTrackingInput = {
  variantId: Scalars['ID']['input'];
  tracked: Scalars['Boolean']['input'];
};

export type StockBatchPayload = {
  batch?: Maybe<StockBatch>;
  errors: Array<UserError>;
};

export type StockPayload = {
  stock?: Maybe<Stock>;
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
  Variant: Variant;
  Order: Order;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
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
  Variant: ResolverTypeWrapper<VariantView>;
  Order: ResolverTypeWrapper<OrderView>;
  Stock: ResolverTypeWrapper<StockView>;
  StockLevel: ResolverTypeWrapper<StockLevelView>;
  StockBatch: ResolverTypeWrapper<StockBatchView>;
  Allocation: ResolverTypeWrapper<AllocationView>;
  StockBatchConnection: ResolverTypeWrapper<Omit<StockBatchConnection, 'nodes'> & { nodes: Array<ResolversTypes['StockBatch']> }>;
  StockLevelConnection: ResolverTypeWrapper<Omit<StockLevelConnection, 'nodes'> & { nodes: Array<ResolversTypes['StockLevel']> }>;
  AddStockBatchInput: AddStockBatchInput;
  ChangeStockBatchInput: ChangeStockBatchInput;
  SetStockTrackingInput: SetStockTrackingInput;
  StockBatchPayload: ResolverTypeWrapper<Omit<StockBatchPayload, 'batch'> & { batch?: Maybe<ResolversTypes['StockBatch']> }>;
  StockPayload: ResolverTypeWrapper<Omit<StockPayload, 'stock'> & { stock?: Maybe<ResolversTypes['Stock']> }>;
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
  Variant: VariantView;
  Order: OrderView;
  Stock: StockView;
  StockLevel: StockLevelView;
  StockBatch: StockBatchView;
  Allocation: AllocationView;
  StockBatchConnection: Omit<StockBatchConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['StockBatch']> };
  StockLevelConnection: Omit<StockLevelConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['StockLevel']> };
  AddStockBatchInput: AddStockBatchInput;
  ChangeStockBatchInput: ChangeStockBatchInput;
  SetStockTrackingInput: SetStockTrackingInput;
  StockBatchPayload: Omit<StockBatchPayload, 'batch'> & { batch?: Maybe<ResolversParentTypes['StockBatch']> };
  StockPayload: Omit<StockPayload, 'stock'> & { stock?: Maybe<ResolversParentTypes['Stock']> };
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
  stock?: Resolver<Maybe<ResolversTypes['Stock']>, ParentType, ContextType, RequireFields<QueryStockArgs, 'variantId'>>;
  stockBatch?: Resolver<Maybe<ResolversTypes['StockBatch']>, ParentType, ContextType, RequireFields<QueryStockBatchArgs, 'reference'>>;
  stockBatches?: Resolver<ResolversTypes['StockBatchConnection'], ParentType, ContextType, RequireFields<QueryStockBatchesArgs, 'variantId' | 'first'>>;
  incomingStock?: Resolver<ResolversTypes['StockBatchConnection'], ParentType, ContextType, RequireFields<QueryIncomingStockArgs, 'first'>>;
  lowStock?: Resolver<ResolversTypes['StockLevelConnection'], ParentType, ContextType, RequireFields<QueryLowStockArgs, 'threshold' | 'first'>>;
};

export type MutationResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  addStockBatch?: Resolver<ResolversTypes['StockBatchPayload'], ParentType, ContextType, RequireFields<MutationAddStockBatchArgs, 'input'>>;
  changeStockBatch?: Resolver<ResolversTypes['StockBatchPayload'], ParentType, ContextType, RequireFields<MutationChangeStockBatchArgs, 'input'>>;
  setStockTracking?: Resolver<ResolversTypes['StockPayload'], ParentType, ContextType, RequireFields<MutationSetStockTrackingArgs, 'input'>>;
};

export type SubscriptionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  stockChanged?: SubscriptionResolver<Maybe<ResolversTypes['Stock']>, "stockChanged", ParentType, ContextType, RequireFields<SubscriptionStockChangedArgs, 'variantId'>>;
};

export type VariantResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Variant'] = ResolversParentTypes['Variant'], FederationReferenceType extends FederationReferenceTypes['Variant'] = FederationReferenceTypes['Variant']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Variant']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isOnSale?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  stock?: Resolver<Maybe<ResolversTypes['Stock']>, ParentType, ContextType>;
};

export type OrderResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Order'] = ResolversParentTypes['Order'], FederationReferenceType extends FederationReferenceTypes['Order'] = FederationReferenceTypes['Order']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Order']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  callerIsBuyer?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  allocations?: Resolver<Maybe<Array<ResolversTypes['Allocation']>>, ParentType, ContextType>;
};

export type StockResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Stock'] = ResolversParentTypes['Stock']> = {
  tracked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  available?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  availableNow?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  nextEta?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
};

export type StockLevelResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['StockLevel'] = ResolversParentTypes['StockLevel']> = {
  variant?: Resolver<Maybe<ResolversTypes['Variant']>, ParentType, ContextType>;
  available?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  onHand?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  incoming?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  waiting?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type StockBatchResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['StockBatch'] = ResolversParentTypes['StockBatch']> = {
  reference?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  variant?: Resolver<Maybe<ResolversTypes['Variant']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  available?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  eta?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  received?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  allocated?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  consumed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  returned?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AllocationResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Allocation'] = ResolversParentTypes['Allocation']> = {
  batchReference?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  variant?: Resolver<Maybe<ResolversTypes['Variant']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  eta?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
};

export type StockBatchConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['StockBatchConnection'] = ResolversParentTypes['StockBatchConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['StockBatch']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type StockLevelConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['StockLevelConnection'] = ResolversParentTypes['StockLevelConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['StockLevel']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type StockBatchPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['StockBatchPayload'] = ResolversParentTypes['StockBatchPayload']> = {
  batch?: Resolver<Maybe<ResolversTypes['StockBatch']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type StockPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['StockPayload'] = ResolversParentTypes['StockPayload']> = {
  stock?: Resolver<Maybe<ResolversTypes['Stock']>, ParentType, ContextType>;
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
  Variant?: VariantResolvers<ContextType>;
  Order?: OrderResolvers<ContextType>;
  Stock?: StockResolvers<ContextType>;
  StockLevel?: StockLevelResolvers<ContextType>;
  StockBatch?: StockBatchResolvers<ContextType>;
  Allocation?: AllocationResolvers<ContextType>;
  StockBatchConnection?: StockBatchConnectionResolvers<ContextType>;
  StockLevelConnection?: StockLevelConnectionResolvers<ContextType>;
  StockBatchPayload?: StockBatchPayloadResolvers<ContextType>;
  StockPayload?: StockPayloadResolvers<ContextType>;
};

