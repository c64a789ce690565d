import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Address as AddressValue, Money as MoneyValue } from 'seamline';
import type { CouponView, TaxRateView } from './views.ts';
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
  coupon?: Maybe<Coupon>;
  coupons: CouponConnection;
  taxRates: TaxRateConnection;
  pricesIncludeTax: Scalars['Boolean']['output'];
  taxPolicy: TaxPolicy;
  countries: Array<Country>;
  country?: Maybe<Country>;
};


export type QueryCouponArgs = {
  code: Scalars['String']['input'];
};


export type QueryCouponsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryTaxRatesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  country?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPricesIncludeTaxArgs = {
  currency?: InputMaybe<Scalars['String']['input']>;
};


export type QueryCountryArgs = {
  code: Scalars['String']['input'];
};

export type Mutation = {
  createCoupon: CouponPayload;
  updateCoupon: CouponPayload;
  setTaxRate: TaxRatePayload;
  removeTaxRate: TaxRatePayload;
  setPricesIncludeTax: PricesIncludeTaxPayload;
  setTaxPolicy: TaxPolicyPayload;
};


export type MutationCreateCouponArgs = {
  input: CreateCouponInput;
};


export type MutationUpdateCouponArgs = {
  input: UpdateCouponInput;
};


export type MutationSetTaxRateArgs = {
  input: SetTaxRateInput;
};


export type MutationRemoveTaxRateArgs = {
  input: RemoveTaxRateInput;
};


export type MutationSetPricesIncludeTaxArgs = {
  input: SetPricesIncludeTaxInput;
};


export type MutationSetTaxPolicyArgs = {
  input: SetTaxPolicyInput;
};

export type CouponKind =
  | 'PERCENTAGE'
  | 'FIXED_AMOUNT'
  | 'FREE_SHIPPING';

export type Coupon = {
  id: Scalars['ID']['output'];
  code: Scalars['String']['output'];
  kind: CouponKind;
  percentOff?: Maybe<Scalars['Decimal']['output']>;
  amountOff?: Maybe<Money>;
  minimumSpend?: Maybe<Money>;
  enabled: Scalars['Boolean']['output'];
  startsAt?: Maybe<Scalars['DateTime']['output']>;
  endsAt?: Maybe<Scalars['DateTime']['output']>;
  maxUses?: Maybe<Scalars['Int']['output']>;
  maxUsesPerBuyer?: Maybe<Scalars['Int']['output']>;
  uses: Scalars['Int']['output'];
};

export type CouponConnection = {
  nodes: Array<Coupon>;
  pageInfo: PageInfo;
};

export type CreateCouponInput = {
  code: Scalars['String']['input'];
  kind: CouponKind;
  percentOff?: InputMaybe<Scalars['Decimal']['input']>;
  amountOff?: InputMaybe<MoneyInput>;
  minimumSpend?: InputMaybe<MoneyInput>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  maxUses?: InputMaybe<Scalars['Int']['input']>;
  maxUsesPerBuyer?: InputMaybe<Scalars['Int']['input']>;
};

export type UpdateCouponInput = {
  id: Scalars['ID']['input'];
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  maxUses?: InputMaybe<Scalars['Int']['input']>;
  maxUsesPerBuyer?: InputMaybe<Scalars['Int']['input']>;
};

export type CouponPayload = {
  coupon?: Maybe<Coupon>;
  errors: Array<UserError>;
};

export type TaxRate = {
  id: Scalars['ID']['output'];
  country: Scalars['String']['output'];
  region?: Maybe<Scalars['String']['output']>;
  taxClass: Scalars['String']['output'];
  percent: Scalars['Decimal']['output'];
  isOverridden: Scalars['Boolean']['output'];
};

export type TaxRateConnection = {
  nodes: Array<TaxRate>;
  pageInfo: PageInfo;
};

export type SetTaxRateInput = {
  country: Scalars['String']['input'];
  region?: InputMaybe<Scalars['String']['input']>;
  taxClass?: InputMaybe<Scalars['String']['input']>;
  percent: Scalars['Decimal']['input'];
};

export type RemoveTaxRateInput = {
  id: Scalars['ID']['input'];
};

export type TaxRatePayload = {
  taxRate?: Maybe<TaxRate>;
  errors: Array<UserError>;
};

export type SetPricesIncludeTaxInput = {
  currency?: InputMaybe<Scalars['String']['input']>;
  included: Scalars['Boolean']['input'];
};

export type PricesIncludeTaxPayload = {
  included?: Maybe<Scalars['Boolean']['output']>;
  errors: Array<UserError>;
};

export type ShippingTax =
  | 'STANDARD_RATE'
  | 'AS_GOODS';

export type ClassWithoutRateTax =
  | 'UNTAXED'
  | 'STANDARD_RATE';

export type TaxPolicy = {
  shipping: ShippingTax;
  classWithoutRate: ClassWithoutRateTax;
};

export type SetTaxPolicyInput = {
  shipping?: InputMaybe<ShippingTax>;
  classWithoutRate?: InputMaybe<ClassWithoutRateTax>;
};

export type TaxPolicyPayload = {
  taxPolicy?: Maybe<TaxPolicy>;
  errors: Array<UserError>;
};

export type Country = {
  code: Scalars['String']['output'];
  name: Scalars['String']['output'];
  regions: Array<Region>;
};

export type Region = {
  code: Scalars['String']['output'];
  name: Scalars['String']['output'];
  parentCode?: Maybe<Scalars['String']['output']>;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;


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
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  CouponKind: CouponKind;
  Coupon: ResolverTypeWrapper<CouponView>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  CouponConnection: ResolverTypeWrapper<Omit<CouponConnection, 'nodes'> & { nodes: Array<ResolversTypes['Coupon']> }>;
  CreateCouponInput: CreateCouponInput;
  UpdateCouponInput: UpdateCouponInput;
  CouponPayload: ResolverTypeWrapper<Omit<CouponPayload, 'coupon'> & { coupon?: Maybe<ResolversTypes['Coupon']> }>;
  TaxRate: ResolverTypeWrapper<TaxRateView>;
  TaxRateConnection: ResolverTypeWrapper<Omit<TaxRateConnection, 'nodes'> & { nodes: Array<ResolversTypes['TaxRate']> }>;
  SetTaxRateInput: SetTaxRateInput;
  RemoveTaxRateInput: RemoveTaxRateInput;
  TaxRatePayload: ResolverTypeWrapper<Omit<TaxRatePayload, 'taxRate'> & { taxRate?: Maybe<ResolversTypes['TaxRate']> }>;
  SetPricesIncludeTaxInput: SetPricesIncludeTaxInput;
  PricesIncludeTaxPayload: ResolverTypeWrapper<PricesIncludeTaxPayload>;
  ShippingTax: ShippingTax;
  ClassWithoutRateTax: ClassWithoutRateTax;
  TaxPolicy: ResolverTypeWrapper<TaxPolicy>;
  SetTaxPolicyInput: SetTaxPolicyInput;
  TaxPolicyPayload: ResolverTypeWrapper<TaxPolicyPayload>;
  Country: ResolverTypeWrapper<Country>;
  Region: ResolverTypeWrapper<Region>;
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
  Int: Scalars['Int']['output'];
  Mutation: Record<PropertyKey, never>;
  Coupon: CouponView;
  ID: Scalars['ID']['output'];
  CouponConnection: Omit<CouponConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Coupon']> };
  CreateCouponInput: CreateCouponInput;
  UpdateCouponInput: UpdateCouponInput;
  CouponPayload: Omit<CouponPayload, 'coupon'> & { coupon?: Maybe<ResolversParentTypes['Coupon']> };
  TaxRate: TaxRateView;
  TaxRateConnection: Omit<TaxRateConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['TaxRate']> };
  SetTaxRateInput: SetTaxRateInput;
  RemoveTaxRateInput: RemoveTaxRateInput;
  TaxRatePayload: Omit<TaxRatePayload, 'taxRate'> & { taxRate?: Maybe<ResolversParentTypes['TaxRate']> };
  SetPricesIncludeTaxInput: SetPricesIncludeTaxInput;
  PricesIncludeTaxPayload: PricesIncludeTaxPayload;
  TaxPolicy: TaxPolicy;
  SetTaxPolicyInput: SetTaxPolicyInput;
  TaxPolicyPayload: TaxPolicyPayload;
  Country: Country;
  Region: Region;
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
  coupon?: Resolver<Maybe<ResolversTypes['Coupon']>, ParentType, ContextType, RequireFields<QueryCouponArgs, 'code'>>;
  coupons?: Resolver<ResolversTypes['CouponConnection'], ParentType, ContextType, RequireFields<QueryCouponsArgs, 'first'>>;
  taxRates?: Resolver<ResolversTypes['TaxRateConnection'], ParentType, ContextType, RequireFields<QueryTaxRatesArgs, 'first'>>;
  pricesIncludeTax?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, Partial<QueryPricesIncludeTaxArgs>>;
  taxPolicy?: Resolver<ResolversTypes['TaxPolicy'], ParentType, ContextType>;
  countries?: Resolver<Array<ResolversTypes['Country']>, ParentType, ContextType>;
  country?: Resolver<Maybe<ResolversTypes['Country']>, ParentType, ContextType, RequireFields<QueryCountryArgs, 'code'>>;
};

export type MutationResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createCoupon?: Resolver<ResolversTypes['CouponPayload'], ParentType, ContextType, RequireFields<MutationCreateCouponArgs, 'input'>>;
  updateCoupon?: Resolver<ResolversTypes['CouponPayload'], ParentType, ContextType, RequireFields<MutationUpdateCouponArgs, 'input'>>;
  setTaxRate?: Resolver<ResolversTypes['TaxRatePayload'], ParentType, ContextType, RequireFields<MutationSetTaxRateArgs, 'input'>>;
  removeTaxRate?: Resolver<ResolversTypes['TaxRatePayload'], ParentType, ContextType, RequireFields<MutationRemoveTaxRateArgs, 'input'>>;
  setPricesIncludeTax?: Resolver<ResolversTypes['PricesIncludeTaxPayload'], ParentType, ContextType, RequireFields<MutationSetPricesIncludeTaxArgs, 'input'>>;
  setTaxPolicy?: Resolver<ResolversTypes['TaxPolicyPayload'], ParentType, ContextType, RequireFields<MutationSetTaxPolicyArgs, 'input'>>;
};

export type CouponResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Coupon'] = ResolversParentTypes['Coupon']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['CouponKind'], ParentType, ContextType>;
  percentOff?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  amountOff?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  minimumSpend?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  enabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startsAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  endsAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  maxUses?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  maxUsesPerBuyer?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  uses?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CouponConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['CouponConnection'] = ResolversParentTypes['CouponConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Coupon']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type CouponPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['CouponPayload'] = ResolversParentTypes['CouponPayload']> = {
  coupon?: Resolver<Maybe<ResolversTypes['Coupon']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TaxRateResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['TaxRate'] = ResolversParentTypes['TaxRate']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  country?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  region?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  taxClass?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  percent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  isOverridden?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type TaxRateConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['TaxRateConnection'] = ResolversParentTypes['TaxRateConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['TaxRate']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type TaxRatePayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['TaxRatePayload'] = ResolversParentTypes['TaxRatePayload']> = {
  taxRate?: Resolver<Maybe<ResolversTypes['TaxRate']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type PricesIncludeTaxPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['PricesIncludeTaxPayload'] = ResolversParentTypes['PricesIncludeTaxPayload']> = {
  included?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TaxPolicyResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['TaxPolicy'] = ResolversParentTypes['TaxPolicy']> = {
  shipping?: Resolver<ResolversTypes['ShippingTax'], ParentType, ContextType>;
  classWithoutRate?: Resolver<ResolversTypes['ClassWithoutRateTax'], ParentType, ContextType>;
};

export type TaxPolicyPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['TaxPolicyPayload'] = ResolversParentTypes['TaxPolicyPayload']> = {
  taxPolicy?: Resolver<Maybe<ResolversTypes['TaxPolicy']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type CountryResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Country'] = ResolversParentTypes['Country']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  regions?: Resolver<Array<ResolversTypes['Region']>, ParentType, ContextType>;
};

export type RegionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Region'] = ResolversParentTypes['Region']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parentCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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
  Coupon?: CouponResolvers<ContextType>;
  CouponConnection?: CouponConnectionResolvers<ContextType>;
  CouponPayload?: CouponPayloadResolvers<ContextType>;
  TaxRate?: TaxRateResolvers<ContextType>;
  TaxRateConnection?: TaxRateConnectionResolvers<ContextType>;
  TaxRatePayload?: TaxRatePayloadResolvers<ContextType>;
  PricesIncludeTaxPayload?: PricesIncludeTaxPayloadResolvers<ContextType>;
  TaxPolicy?: TaxPolicyResolvers<ContextType>;
  TaxPolicyPayload?: TaxPolicyPayloadResolvers<ContextType>;
  Country?: CountryResolvers<ContextType>;
  Region?: RegionResolvers<ContextType>;
};

