/** Everything that can become known about an order, by the part of the saga that it concerns. */
interface Outcomes {
  order: 'placed' | 'cancel_requested';
  stock: 'allocated' | 'out_of_stock' | 'released';
  coupon: 'redeemed' | 'used_up' | 'returned';
  payment:
    | 'requires_action'
    | 'processing'
    | 'captured'
    | 'declined'
    | 'expired'
    | 'over_limit'
    | 'cancelled';
  shipment:
    | 'prepared'
    | 'cancelled'
    | 'already_dispatched'
    | 'partly_dispatched'
    | 'dispatched'
    | 'delivered';
}

/** `postponed` is a compensation that a job goes on with, and `skipped` one that was given up. */
type ExtensionOutcome = 'done' | 'refused' | 'failed' | 'compensated' | 'postponed' | 'skipped';

const EXTENSION = 'extension:';

/** The step of another module, such as `extension:loyalty`. */
export type ExtensionStep = `${typeof EXTENSION}${string}`;
export type BuiltInStep = Exclude<keyof Outcomes, 'order'>;
export type StepName = BuiltInStep | ExtensionStep;

export function extensionStepOf(module: string): ExtensionStep {
  return `${EXTENSION}${module}`;
}

export function isExtensionStep(step: string): step is ExtensionStep {
  return step.startsWith(EXTENSION);
}

export function moduleOf(step: ExtensionStep): string {
  return step.slice(EXTENSION.length);
}

/** Such as `stock.allocated`. Facts are stored with each order, so none can be renamed. */
export type Fact =
  | { [Step in keyof Outcomes]: `${Step}.${Outcomes[Step]}` }[keyof Outcomes]
  | `${ExtensionStep}.${ExtensionOutcome}`;

export interface Finding {
  readonly fact: Fact;
  /** For a person to read: why a card was declined, or what ran out. */
  readonly detail?: string;
  /** With which another module refused its step. */
  readonly code?: string;
}

export interface Entry extends Finding {
  /** In RFC 3339 form. */
  readonly at: string;
}

/** What has happened to an order, oldest first. It only grows, and holds each fact once. */
export type Journal = readonly Entry[];

export function entryOf(finding: Finding, at: Date = new Date()): Entry {
  return { ...finding, at: at.toISOString() };
}

/** Whether the journal holds any of `facts`. */
export function holds(journal: Journal, ...facts: readonly Fact[]): boolean {
  return journal.some((entry) => facts.includes(entry.fact));
}
