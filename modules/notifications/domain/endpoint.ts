import { newId } from 'seamline';

const ROTATION_OVERLAP_MS = 24 * 60 * 60_000;

export type EndpointDetails = Pick<Endpoint, 'url' | 'eventTypes' | 'description' | 'enabled'>;

/** Where a partner wants to hear of events. */
export class Endpoint {
  readonly id = newId();
  readonly createdAt = new Date();
  url: string;
  eventTypes: string[];
  description: string | null;
  enabled: boolean;
  /** The secret is derived from the id and this count, and never stored. */
  secretVersion = 1;
  rotatedAt: Date | null = null;

  constructor(details: EndpointDetails) {
    this.url = details.url;
    this.eventTypes = details.eventTypes;
    this.description = details.description;
    this.enabled = details.enabled;
  }

  rotateSecret(now: Date): void {
    this.secretVersion += 1;
    this.rotatedAt = now;
  }
}

/** For a day after a rotation the last secret signs too, so that the partner can change over. */
export function signingVersions(
  { secretVersion, rotatedAt }: Pick<Endpoint, 'secretVersion' | 'rotatedAt'>,
  now: Date,
): number[] {
  const overlaps = rotatedAt !== null && now.getTime() - rotatedAt.getTime() < ROTATION_OVERLAP_MS;
  return overlaps ? [secretVersion, secretVersion - 1] : [secretVersion];
}
