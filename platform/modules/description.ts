import type { EntitySchema } from '@mikro-orm/postgresql';
import type { Fulfilment } from '../contracts/extension-point.ts';
import type { OperationHandlers } from '../contracts/server.ts';
import type { ExtensibleTypes } from '../custom-fields/extensible.ts';
import type { Storage } from '../database/migration-history.ts';
import type { Allowance } from '../kernel/allowance.ts';
import { type Contract, type ContractHandlers, defineContract } from '../kernel/contract.ts';
import { OperatorError } from '../kernel/errors.ts';
import type { MessageType } from '../kernel/message.ts';
import type { Queries } from '../kernel/sql.ts';
import type { Listener } from '../messaging/listeners.ts';
import type { Environment } from '../settings/read-settings.ts';
import type { StoreSettings } from '../settings/store-settings.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { ModuleGauge } from '../telemetry/metrics/gauges.ts';
import type { Workflows, WorkflowSet } from '../temporal/workflows.ts';
import type { ModuleConfig } from './config.ts';
import type { Extension } from './fulfil.ts';
import type { Requirements, Scope, UnitOfWork } from './scope.ts';

/** The table in which the platform records the outcomes of a module's saga steps. */
const STEP_MIGRATIONS = new URL('step-migrations/', import.meta.url);

/** What a module makes its services from. */
export interface Setup {
  readonly config: ModuleConfig;
  readonly environment: Environment;
  readonly store: StoreSettings;
  readonly db: Queries;
  readonly log: Logger;
  /** A 32-byte key that is the module's own, the same in every process and after a restart. */
  readonly secret: (purpose: string) => Promise<Buffer>;
  /** Only if the module declares workflows, and the settings name a Temporal server. */
  readonly workflows?: Workflows;
}

/** What the process that runs a module is for. */
export interface ProcessRole {
  /** It relays events and handles inboxes. */
  readonly background: boolean;
  /** It is a server, web or worker, and not a command that soon ends. */
  readonly serving: boolean;
}

/** A field of `Subscription`. Whenever one of its events commits, the gateway answers as `query` does. */
export interface LiveField {
  readonly events: readonly MessageType[];
  /** The argument that an event's key must equal. */
  readonly keyArgument: string;
  /** A field of `Query` with the same arguments. It decides who may subscribe. */
  readonly query: string;
}

type Webhooks = Readonly<Record<string, string>>;

interface Declarations {
  /** Lower-case letters. It names the folder, the subgraph, the schema and the settings. */
  readonly name: string;
  /** The module's folder, with `schema.graphql` and `storage/migrations/` in it. */
  readonly folder: URL;
  /** The releases of Seamline that it fits, as a range. A module in a package must say. */
  readonly fits?: string;
  readonly publishes?: readonly MessageType[];
  readonly listeners?: readonly Listener[];
  readonly workflows?: WorkflowSet;
  /** Jobs of its own that outside systems may send it through Kafka, each on a topic of its name. */
  readonly inbound?: readonly MessageType[];
  /** Whether it uses `cachedReads`. Each of its transactions then ends what it has cached. */
  readonly cachesReads?: boolean;
  /** For one that is seldom busy: beside other modules it has one connection, and no share of theirs. */
  readonly mostlyIdle?: boolean;
  readonly entities?: readonly EntitySchema[];
  /** Its types that a config can give custom fields. */
  readonly extensible?: ExtensibleTypes;
  /** What the reporting role must not read, as `table` or `table.column`. */
  readonly confidential?: readonly string[];
  readonly resolvers?: object;
  /** Who gets each field, as `AccessRules`. */
  readonly access?: object;
  /** Its rate limits on what can be abused. */
  readonly allowances?: readonly Allowance[];
  readonly subscriptions?: Readonly<Record<string, LiveField>>;
  /** `POST /webhooks/<key>` goes to the command named here, as `{ key, body, headers }`. */
  readonly webhooks?: Webhooks | ((config: ModuleConfig) => Webhooks);
  /** Levels to publish at `/metrics`, read from the module's own schema. */
  readonly gauges?: readonly ModuleGauge[];
}

interface Definition<
  Work,
  Services,
  Needs extends Requirements,
  Provided extends Contract,
> extends Declarations {
  readonly requires?: Needs;
  readonly provides?: Provided;
  readonly handlers?: NoInfer<ContractHandlers<Provided, Scope<Work, Services, Needs>>>;
  /** The other modules' extension points that it fulfils. */
  readonly extensions?: readonly NoInfer<Extension<Work, Services, Needs>>[];
  /** Adds the module's repositories to a unit of work. */
  work?(unit: UnitOfWork): Work;
  services?(setup: Setup): Services | Promise<Services>;
  /** Runs before the module takes calls. `newScope` gives a scope with the store's own authority. */
  start?(newScope: () => NoInfer<Scope<Work, Services, Needs>>, role: ProcessRole): Promise<void>;
  stop?(services: NoInfer<Services>): Promise<void>;
}

type Untyped = Omit<
  Definition<unknown, unknown, Requirements, Contract>,
  'handlers' | 'extensions'
>;
type Defaulted = Exclude<
  keyof ReturnType<typeof defaultsFor>,
  'config' | 'handlers' | 'extensions'
>;

/** The one description of a module. Wiring, roles, checks, diagrams and extraction all read it. */
export interface ModuleDescription
  extends Omit<Untyped, Defaulted>, Required<Pick<Untyped, Defaulted>> {
  readonly handlers: OperationHandlers<Scope>;
  readonly extensions: readonly Fulfilment[];
  /** Empty until the module is part of a project. */
  readonly config: ModuleConfig;
}

/** Checks that a module's parts fit each other, then forgets the types that only the module needs. */
export function defineModule<
  Work = UnitOfWork,
  Services = undefined,
  Needs extends Requirements = Record<never, Contract>,
  Provided extends Contract = Contract<Record<never, never>>,
>(definition: Definition<Work, Services, Needs, Provided>): ModuleDescription {
  const extensions = definition.extensions?.map((extension) => extension()) ?? [];
  return {
    ...defaultsFor(definition.name),
    ...definition,
    extensions,
  };
}

function defaultsFor(name: string) {
  return {
    config: {},
    requires: {},
    provides: defineContract(name, {}),
    handlers: {},
    extensions: [],
    publishes: [],
    listeners: [],
    entities: [],
    resolvers: {},
    work: (unit: UnitOfWork) => unit,
    services: () => undefined,
  };
}

/** By its shape, since a package may have made it with another copy of Seamline. */
export function isModule(value: unknown): value is ModuleDescription {
  const parts = ['name', 'folder', ...Object.keys(defaultsFor(''))];
  return typeof value === 'object' && value !== null && parts.every((part) => part in value);
}

export function moduleNamed(
  modules: readonly ModuleDescription[],
  name: string,
): ModuleDescription {
  const found = modules.find((module) => module.name === name);
  if (found) return found;

  const names = modules.map((module) => module.name).join(', ');
  throw new OperatorError(`There is no module "${name}". Expected one of ${names}.`);
}

export function webhooksOf({ webhooks = {}, config }: ModuleDescription): Webhooks {
  return typeof webhooks === 'function' ? webhooks(config) : webhooks;
}

export function storageOf(module: ModuleDescription): Storage {
  const { name, folder, entities, confidential, extensions } = module;
  const storage = {
    name,
    entities,
    confidential,
    migrations: new URL('storage/migrations/', folder),
  };

  const hasStep = extensions.some(({ point }) => point.kind === 'step');
  return hasStep ? { ...storage, platformMigrations: [STEP_MIGRATIONS] } : storage;
}

/** How many pools share the monolith's connections: the platform's, and each busy module's. */
export function sharingPoolsOf(modules: readonly ModuleDescription[]): number {
  return modules.filter(({ mostlyIdle }) => !mostlyIdle).length + 1;
}

/** The modules whose contracts it calls. */
export function modulesCalledBy({ requires }: ModuleDescription): string[] {
  return Object.values(requires).map((contract) => contract.module);
}

/** The modules whose extension points it fulfils. They call it, and it may call them too. */
export function modulesExtendedBy({ extensions }: ModuleDescription): string[] {
  return [...new Set(extensions.map(({ point }) => point.module))];
}

/** The other modules whose events it listens to. */
export function modulesHeardBy({ name, listeners }: ModuleDescription): string[] {
  const publishers = listeners.flatMap(({ handlers }) =>
    handlers.map(({ message }) => message.module),
  );
  return [...new Set(publishers)].filter((module) => module !== name && module !== 'platform');
}
