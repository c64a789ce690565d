import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Address as AddressValue, Money as MoneyValue } from 'seamline';
import type { ImportFileView, ImportJobView, ExportJobView } from './views.ts';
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
  importJob?: Maybe<ImportJob>;
  importJobs: ImportJobConnection;
  exportJob?: Maybe<ExportJob>;
  exportJobs: ExportJobConnection;
  exportPart?: Maybe<Scalars['String']['output']>;
};


export type QueryImportJobArgs = {
  id: Scalars['ID']['input'];
};


export type QueryImportJobsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryExportJobArgs = {
  id: Scalars['ID']['input'];
};


export type QueryExportJobsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryExportPartArgs = {
  jobId: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
};

export type Mutation = {
  createImportFile: ImportFilePayload;
  uploadImportPart: ImportFilePayload;
  deleteImportFile: ImportFileDeletionPayload;
  startImport: ImportJobPayload;
  cancelImport: ImportJobPayload;
  startExport: ExportJobPayload;
  cancelExport: ExportJobPayload;
  deleteExportFile: ExportJobPayload;
};


export type MutationCreateImportFileArgs = {
  input: CreateImportFileInput;
};


export type MutationUploadImportPartArgs = {
  input: UploadImportPartInput;
};


export type MutationDeleteImportFileArgs = {
  input: DeleteImportFileInput;
};


export type MutationStartImportArgs = {
  input: StartImportInput;
};


export type MutationCancelImportArgs = {
  input: CancelImportInput;
};


export type MutationStartExportArgs = {
  input: StartExportInput;
};


export type MutationCancelExportArgs = {
  input: CancelExportInput;
};


export type MutationDeleteExportFileArgs = {
  input: DeleteExportFileInput;
};

export type BulkJobStatus =
  | 'QUEUED'
  | 'RUNNING'
  | 'SUCCEEDED'
  | 'FAILED'
  | 'CANCELLED';

export type ImportFormat =
  | 'SHOPIFY'
  | 'WOOCOMMERCE'
  | 'MAGENTO'
  | 'PRESTASHOP'
  | 'VENDURE'
  | 'SHEET';

export type ImportDoubtAction =
  | 'UPDATE'
  | 'CREATE';

export type DecimalMark =
  | 'POINT'
  | 'COMMA';

export type ImportFile = {
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  size: Scalars['Int']['output'];
  received: Scalars['Int']['output'];
  partCount: Scalars['Int']['output'];
};

export type ImportJob = {
  id: Scalars['ID']['output'];
  status: BulkJobStatus;
  fileId?: Maybe<Scalars['ID']['output']>;
  fileName: Scalars['String']['output'];
  dryRun: Scalars['Boolean']['output'];
  columns: Array<ImportColumn>;
  rowsDone: Scalars['Int']['output'];
  rowsTotal?: Maybe<Scalars['Int']['output']>;
  counts: ImportCounts;
  summary?: Maybe<Scalars['String']['output']>;
  notes: Array<Scalars['String']['output']>;
  changes: Array<Scalars['String']['output']>;
  skippedRows: SkippedRowConnection;
  error?: Maybe<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  finishedAt?: Maybe<Scalars['DateTime']['output']>;
};


export type ImportJobSkippedRowsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type ImportColumn = {
  heading: Scalars['String']['output'];
  field?: Maybe<Scalars['String']['output']>;
  examples: Array<Scalars['String']['output']>;
};

export type ImportCounts = {
  created: Scalars['Int']['output'];
  updated: Scalars['Int']['output'];
  unchanged: Scalars['Int']['output'];
  unpublished: Scalars['Int']['output'];
  skipped: Scalars['Int']['output'];
  faults: Scalars['Int']['output'];
  variants: Scalars['Int']['output'];
  restocked: Scalars['Int']['output'];
};

export type SkippedRow = {
  row: Scalars['Int']['output'];
  reason: Scalars['String']['output'];
  isFault: Scalars['Boolean']['output'];
};

export type ExportJob = {
  id: Scalars['ID']['output'];
  status: BulkJobStatus;
  fileName: Scalars['String']['output'];
  rowsDone: Scalars['Int']['output'];
  rowsTotal?: Maybe<Scalars['Int']['output']>;
  summary?: Maybe<Scalars['String']['output']>;
  partCount?: Maybe<Scalars['Int']['output']>;
  error?: Maybe<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  finishedAt?: Maybe<Scalars['DateTime']['output']>;
};

export type ImportJobConnection = {
  nodes: Array<ImportJob>;
  pageInfo: PageInfo;
};

export type ExportJobConnection = {
  nodes: Array<ExportJob>;
  pageInfo: PageInfo;
};

export type SkippedRowConnection = {
  nodes: Array<SkippedRow>;
  pageInfo: PageInfo;
};

export type CreateImportFileInput = {
  name: Scalars['String']['input'];
  size: Scalars['Int']['input'];
};

export type UploadImportPartInput = {
  fileId: Scalars['ID']['input'];
  index: Scalars['Int']['input'];
  base64: Scalars['String']['input'];
};

export type DeleteImportFileInput = {
  id: Scalars['ID']['input'];
};

export type StartImportInput = {
  fileId: Scalars['ID']['input'];
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  map?: InputMaybe<Array<ColumnMappingInput>>;
  ignore?: InputMaybe<Array<Scalars['String']['input']>>;
  format?: InputMaybe<ImportFormat>;
  source?: InputMaybe<Scalars['String']['input']>;
  whenUnsure?: InputMaybe<ImportDoubtAction>;
  decimal?: InputMaybe<DecimalMark>;
  currency?: InputMaybe<Scalars['String']['input']>;
  encoding?: InputMaybe<Scalars['String']['input']>;
  imageBase?: InputMaybe<Scalars['String']['input']>;
};

export type ColumnMappingInput = {
  column: Scalars['String']['input'];
  heading: Scalars['String']['input'];
};

export type CancelImportInput = {
  id: Scalars['ID']['input'];
};

export type StartExportInput = {
  fileName?: InputMaybe<Scalars['String']['input']>;
};

export type CancelExportInput = {
  id: Scalars['ID']['input'];
};

export type DeleteExportFileInput = {
  id: Scalars['ID']['input'];
};

export type ImportFilePayload = {
  file?: Maybe<ImportFile>;
  errors: Array<UserError>;
};

export type ImportFileDeletionPayload = {
  deletedId?: Maybe<Scalars['ID']['output']>;
  errors: Array<UserError>;
};

export type ImportJobPayload = {
  job?: Maybe<ImportJob>;
  errors: Array<UserError>;
};

export type ExportJobPayload = {
  job?: Maybe<ExportJob>;
  errors: Array<UserError>;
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
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  BulkJobStatus: BulkJobStatus;
  ImportFormat: ImportFormat;
  ImportDoubtAction: ImportDoubtAction;
  DecimalMark: DecimalMark;
  ImportFile: ResolverTypeWrapper<ImportFileView>;
  ImportJob: ResolverTypeWrapper<ImportJobView>;
  ImportColumn: ResolverTypeWrapper<ImportColumn>;
  ImportCounts: ResolverTypeWrapper<ImportCounts>;
  SkippedRow: ResolverTypeWrapper<SkippedRow>;
  ExportJob: ResolverTypeWrapper<ExportJobView>;
  ImportJobConnection: ResolverTypeWrapper<Omit<ImportJobConnection, 'nodes'> & { nodes: Array<ResolversTypes['ImportJob']> }>;
  ExportJobConnection: ResolverTypeWrapper<Omit<ExportJobConnection, 'nodes'> & { nodes: Array<ResolversTypes['ExportJob']> }>;
  SkippedRowConnection: ResolverTypeWrapper<SkippedRowConnection>;
  CreateImportFileInput: CreateImportFileInput;
  UploadImportPartInput: UploadImportPartInput;
  DeleteImportFileInput: DeleteImportFileInput;
  StartImportInput: StartImportInput;
  ColumnMappingInput: ColumnMappingInput;
  CancelImportInput: CancelImportInput;
  StartExportInput: StartExportInput;
  CancelExportInput: CancelExportInput;
  DeleteExportFileInput: DeleteExportFileInput;
  ImportFilePayload: ResolverTypeWrapper<Omit<ImportFilePayload, 'file'> & { file?: Maybe<ResolversTypes['ImportFile']> }>;
  ImportFileDeletionPayload: ResolverTypeWrapper<ImportFileDeletionPayload>;
  ImportJobPayload: ResolverTypeWrapper<Omit<ImportJobPayload, 'job'> & { job?: Maybe<ResolversTypes['ImportJob']> }>;
  ExportJobPayload: ResolverTypeWrapper<Omit<ExportJobPayload, 'job'> & { job?: Maybe<ResolversTypes['ExportJob']> }>;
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
  ImportFile: ImportFileView;
  ImportJob: ImportJobView;
  ImportColumn: ImportColumn;
  ImportCounts: ImportCounts;
  SkippedRow: SkippedRow;
  ExportJob: ExportJobView;
  ImportJobConnection: Omit<ImportJobConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['ImportJob']> };
  ExportJobConnection: Omit<ExportJobConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['ExportJob']> };
  SkippedRowConnection: SkippedRowConnection;
  CreateImportFileInput: CreateImportFileInput;
  UploadImportPartInput: UploadImportPartInput;
  DeleteImportFileInput: DeleteImportFileInput;
  StartImportInput: StartImportInput;
  ColumnMappingInput: ColumnMappingInput;
  CancelImportInput: CancelImportInput;
  StartExportInput: StartExportInput;
  CancelExportInput: CancelExportInput;
  DeleteExportFileInput: DeleteExportFileInput;
  ImportFilePayload: Omit<ImportFilePayload, 'file'> & { file?: Maybe<ResolversParentTypes['ImportFile']> };
  ImportFileDeletionPayload: ImportFileDeletionPayload;
  ImportJobPayload: Omit<ImportJobPayload, 'job'> & { job?: Maybe<ResolversParentTypes['ImportJob']> };
  ExportJobPayload: Omit<ExportJobPayload, 'job'> & { job?: Maybe<ResolversParentTypes['ExportJob']> };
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
  importJob?: Resolver<Maybe<ResolversTypes['ImportJob']>, ParentType, ContextType, RequireFields<QueryImportJobArgs, 'id'>>;
  importJobs?: Resolver<ResolversTypes['ImportJobConnection'], ParentType, ContextType, RequireFields<QueryImportJobsArgs, 'first'>>;
  exportJob?: Resolver<Maybe<ResolversTypes['ExportJob']>, ParentType, ContextType, RequireFields<QueryExportJobArgs, 'id'>>;
  exportJobs?: Resolver<ResolversTypes['ExportJobConnection'], ParentType, ContextType, RequireFields<QueryExportJobsArgs, 'first'>>;
  exportPart?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<QueryExportPartArgs, 'jobId' | 'index'>>;
};

export type MutationResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createImportFile?: Resolver<ResolversTypes['ImportFilePayload'], ParentType, ContextType, RequireFields<MutationCreateImportFileArgs, 'input'>>;
  uploadImportPart?: Resolver<ResolversTypes['ImportFilePayload'], ParentType, ContextType, RequireFields<MutationUploadImportPartArgs, 'input'>>;
  deleteImportFile?: Resolver<ResolversTypes['ImportFileDeletionPayload'], ParentType, ContextType, RequireFields<MutationDeleteImportFileArgs, 'input'>>;
  startImport?: Resolver<ResolversTypes['ImportJobPayload'], ParentType, ContextType, RequireFields<MutationStartImportArgs, 'input'>>;
  cancelImport?: Resolver<ResolversTypes['ImportJobPayload'], ParentType, ContextType, RequireFields<MutationCancelImportArgs, 'input'>>;
  startExport?: Resolver<ResolversTypes['ExportJobPayload'], ParentType, ContextType, RequireFields<MutationStartExportArgs, 'input'>>;
  cancelExport?: Resolver<ResolversTypes['ExportJobPayload'], ParentType, ContextType, RequireFields<MutationCancelExportArgs, 'input'>>;
  deleteExportFile?: Resolver<ResolversTypes['ExportJobPayload'], ParentType, ContextType, RequireFields<MutationDeleteExportFileArgs, 'input'>>;
};

export type ImportFileResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ImportFile'] = ResolversParentTypes['ImportFile']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  size?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  received?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  partCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ImportJobResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ImportJob'] = ResolversParentTypes['ImportJob']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['BulkJobStatus'], ParentType, ContextType>;
  fileId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  dryRun?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  columns?: Resolver<Array<ResolversTypes['ImportColumn']>, ParentType, ContextType>;
  rowsDone?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rowsTotal?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  counts?: Resolver<ResolversTypes['ImportCounts'], ParentType, ContextType>;
  summary?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  notes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  changes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  skippedRows?: Resolver<ResolversTypes['SkippedRowConnection'], ParentType, ContextType, RequireFields<ImportJobSkippedRowsArgs, 'first'>>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type ImportColumnResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ImportColumn'] = ResolversParentTypes['ImportColumn']> = {
  heading?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  examples?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ImportCountsResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ImportCounts'] = ResolversParentTypes['ImportCounts']> = {
  created?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  updated?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unchanged?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unpublished?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  skipped?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  faults?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  variants?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  restocked?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SkippedRowResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['SkippedRow'] = ResolversParentTypes['SkippedRow']> = {
  row?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isFault?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type ExportJobResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ExportJob'] = ResolversParentTypes['ExportJob']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['BulkJobStatus'], ParentType, ContextType>;
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rowsDone?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rowsTotal?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  summary?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  partCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type ImportJobConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ImportJobConnection'] = ResolversParentTypes['ImportJobConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['ImportJob']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type ExportJobConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ExportJobConnection'] = ResolversParentTypes['ExportJobConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['ExportJob']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type SkippedRowConnectionResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['SkippedRowConnection'] = ResolversParentTypes['SkippedRowConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['SkippedRow']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type ImportFilePayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ImportFilePayload'] = ResolversParentTypes['ImportFilePayload']> = {
  file?: Resolver<Maybe<ResolversTypes['ImportFile']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ImportFileDeletionPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ImportFileDeletionPayload'] = ResolversParentTypes['ImportFileDeletionPayload']> = {
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ImportJobPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ImportJobPayload'] = ResolversParentTypes['ImportJobPayload']> = {
  job?: Resolver<Maybe<ResolversTypes['ImportJob']>, ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ExportJobPayloadResolvers<ContextType = unknown, ParentType extends ResolversParentTypes['ExportJobPayload'] = ResolversParentTypes['ExportJobPayload']> = {
  job?: Resolver<Maybe<ResolversTypes['ExportJob']>, ParentType, ContextType>;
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
  ImportFile?: ImportFileResolvers<ContextType>;
  ImportJob?: ImportJobResolvers<ContextType>;
  ImportColumn?: ImportColumnResolvers<ContextType>;
  ImportCounts?: ImportCountsResolvers<ContextType>;
  SkippedRow?: SkippedRowResolvers<ContextType>;
  ExportJob?: ExportJobResolvers<ContextType>;
  ImportJobConnection?: ImportJobConnectionResolvers<ContextType>;
  ExportJobConnection?: ExportJobConnectionResolvers<ContextType>;
  SkippedRowConnection?: SkippedRowConnectionResolvers<ContextType>;
  ImportFilePayload?: ImportFilePayloadResolvers<ContextType>;
  ImportFileDeletionPayload?: ImportFileDeletionPayloadResolvers<ContextType>;
  ImportJobPayload?: ImportJobPayloadResolvers<ContextType>;
  ExportJobPayload?: ExportJobPayloadResolvers<ContextType>;
};

