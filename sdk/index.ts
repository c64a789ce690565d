// All that a module can use of the platform. Every name here is promised for good.

// A project and its modules
export { defineModule, type ModuleDescription, type Setup } from '#platform/modules/description.ts';
export type { Scope, UnitOfWork } from '#platform/modules/scope.ts';
export { type Config, defineConfig } from '#platform/project/config.ts';

// Contracts
export { groupedBy, inOrderOf } from '#platform/kernel/batches.ts';
export {
  batchRead,
  command,
  type Contract,
  type ContractClient,
  defineContract,
  type InputOf,
  type OutputOf,
} from '#platform/kernel/contract.ts';

// Extension points
export { defineExtensionPoint, defineStepPoint } from '#platform/contracts/extension-point.ts';
export { fulfil } from '#platform/modules/fulfil.ts';

// Custom fields
export { type CustomFields, customFieldsOf } from '#platform/custom-fields/custom-fields.ts';
export type { ExtensibleTypes } from '#platform/custom-fields/extensible.ts';
export { type CustomValues, customValuesSchema } from '#platform/custom-fields/field.ts';
export { customFieldsInput } from '#platform/custom-fields/parse.ts';
export { type StoredCustomFields, storedCustomFields } from '#platform/custom-fields/stored.ts';

// Providers
export { askProvider, type ProviderCall } from '#platform/providers/ask.ts';
export { checkedPaymentCalls } from '#platform/providers/checked-payment.ts';
export { html } from '#platform/providers/html.ts';
export type { MailData, MailTemplates, WrittenMail } from '#platform/providers/mail.ts';
export {
  type AmountLimits,
  type Charge,
  type Checkout,
  type DisputeReport,
  type IncomingWebhook,
  LastingPaymentError,
  type Ledger,
  type PaymentNews,
  type PaymentOutcome,
  type PaymentProvider,
  type ProviderRefund,
  type RefundOrder,
  type RefundOutcome,
} from '#platform/providers/payment.ts';
export type { Parcel, ShippingProvider, ShippingRate } from '#platform/providers/shipping.ts';
export type { TaxableSale, Taxes, TaxProvider } from '#platform/providers/tax.ts';

// Events and jobs
export {
  type DataOf,
  defineEvent,
  defineJob,
  type Message,
  type MessageType,
} from '#platform/kernel/message.ts';
export {
  type Delivery,
  type Handler,
  leasedListener,
  listener,
  type Listener,
  on,
  type RetryPolicy,
} from '#platform/messaging/listeners.ts';
export { deleteInBatches } from '#platform/messaging/pruning.ts';
export { recurringJob } from '#platform/messaging/recurring.ts';
export type { ActivitiesOf, Workflows } from '#platform/temporal/workflows.ts';

// Refusals and other errors
export { payload, payloadOf } from '#platform/graphql/payload.ts';
export {
  AccessDenied,
  type FieldPath,
  messageOf,
  newRefusal,
  notFound,
  OperatorError,
  propertyOf,
  Refusal,
  Unavailable,
} from '#platform/kernel/errors.ts';

// Input
export { z } from 'zod';
export { httpUrl } from '#platform/kernel/http-url.ts';
export {
  calendarDate,
  email,
  id,
  invalidInput,
  MAX_QUANTITY,
  parseInput,
  quantity,
  text,
  withInput,
} from '#platform/kernel/input.ts';
export { cursor, MAX_PAGE_SIZE, type Page, pageOf, pageSize } from '#platform/kernel/pages.ts';

// Money
export { currencyCode, decimalsOf, hasUnusedMinorUnit } from '#platform/kernel/currency.ts';
export {
  formatAmount,
  formatMoney,
  MAX_MINOR_UNITS,
  money,
  type Money,
  moneyInput,
  moneySchema,
  parseAmount,
  sum,
  times,
} from '#platform/kernel/money.ts';

// Addresses and places
export {
  type Address,
  addressInput,
  addressSchema,
  countryInput,
  type Destination,
  destinationInput,
  destinationSchema,
  hasKnownRegion,
  regionNameOf,
  resolveAddress,
  typedAddressInput,
  typedDestinationInput,
  withCodes,
} from '#platform/kernel/address.ts';
export {
  areaOf,
  areasAround,
  countryCodesAround,
  undecidedAmong,
} from '#platform/kernel/places/areas.ts';
export { codesFor } from '#platform/kernel/places/countries.ts';
export { type CountryWithRegions, listCountries } from '#platform/kernel/places/listing.ts';
export { problemWithRegion, requireRealPlace } from '#platform/kernel/places/reading.ts';

// Who may do what, and how often
export {
  signAccessToken,
  type SigningKey,
  signingKeyFrom,
} from '#platform/access/access-tokens.ts';
export {
  buyerOrOrderReader,
  isBuyer,
  noteBuyer,
  type OrderReference,
} from '#platform/access/buyers.ts';
export { hashOfToken, newApiKey, newOpaqueToken } from '#platform/access/opaque-tokens.ts';
export {
  type AccessRules,
  anyone,
  isRaised,
  signedIn,
  staffOnly,
  staffOrKeyWith,
} from '#platform/access/rules.ts';
export {
  accountIdOf,
  type Actor,
  actsAsStaff,
  maySeeOrderOf,
  type Permission,
  PERMISSIONS,
  requireAccount,
  requireStaff,
} from '#platform/kernel/actor.ts';
export { type Allowance, type Allowances, defineAllowance } from '#platform/kernel/allowance.ts';

// Storage
export { Migration } from '@mikro-orm/migrations';
export { defineEntity, p } from '@mikro-orm/postgresql';
export { readAuditIds } from '#platform/database/audit-ids.ts';
export { violatesUnique } from '#platform/database/failures.ts';
export type { Transaction } from '#platform/database/module-database.ts';
export { parseStored, storedJson } from '#platform/database/stored-json.ts';
export { auditIds, type AuditPage, minorUnits } from '#platform/kernel/audit.ts';
export {
  anyOf,
  empty,
  identifier,
  join,
  json,
  type Queries,
  sql,
  type Sql,
  unprepared,
} from '#platform/kernel/sql.ts';

// Settings and logs
export {
  commaList,
  type Environment,
  readSettings,
  wholeNumber,
} from '#platform/settings/read-settings.ts';
export type { StoreSettings } from '#platform/settings/store-settings.ts';
export type { Logger } from '#platform/telemetry/logger.ts';

// Ids, text and time
export { DAY_MS, HOUR_MS, MINUTE_MS } from '#platform/kernel/durations.ts';
export { newId, newUnguessableId } from '#platform/kernel/ids.ts';
export { mailboxOf } from '#platform/kernel/mailbox.ts';
export { fold, wordsOf } from '#platform/kernel/words.ts';
