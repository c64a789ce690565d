import type { Queries } from '../kernel/sql.ts';
import type { Envelope } from '../messaging/envelope.ts';
import type { Destination } from '../messaging/relay.ts';
import type { ModuleDescription } from '../modules/description.ts';
import type { Logger } from '../telemetry/logger.ts';

/** Carries events between modules, in place of delivery straight to their inboxes. */
export interface Broker extends Disposable {
  destinationOf(publisher: ModuleDescription): Destination;
  link(messaging: LinkedModule): BrokerLink;
}

export interface LinkedModule {
  readonly module: ModuleDescription;
  readonly db: Queries;
  readonly destinations: readonly Destination[];
  readonly receive: (messages: readonly Envelope[]) => Promise<void>;
  readonly log: Logger;
}

/** A module's dealings with the broker. They run wherever its other background work does. */
export interface BrokerLink {
  start(): void;
  stop(): Promise<void>;
}
