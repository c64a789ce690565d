import { newId } from 'seamline';

export type DeliveryStatus = 'PENDING' | 'DELIVERED' | 'FAILED';

export interface Attempt {
  /** ISO 8601. */
  readonly at: string;
  readonly durationMs: number;
  readonly responseStatus: number | null;
  /** Why there was no answer. */
  readonly error: string | null;
}

export interface Announcement {
  readonly eventId: string;
  readonly eventType: string;
  /** The exact text that is signed and sent. */
  readonly body: string;
}

/** By this answer a receiver says that it wants no more. */
export const GONE = 410;

/** One event on its way to one endpoint, with the log of its attempts. */
export class Delivery {
  readonly id = newId();
  readonly createdAt = new Date();
  readonly endpointId: string;
  readonly eventId: string;
  readonly eventType: string;
  readonly body: string;
  isResend = false;
  status: DeliveryStatus = 'PENDING';
  attempts: Attempt[] = [];
  nextAttemptAt: Date | null = this.createdAt;

  constructor(endpointId: string, { eventId, eventType, body }: Announcement) {
    this.endpointId = endpointId;
    this.eventId = eventId;
    this.eventType = eventType;
    this.body = body;
  }

  /** Returns how long to wait before the next attempt, or null if none follows. */
  record(attempt: Attempt, retryDelaysMs: readonly number[], now: Date): number | null {
    const status = attempt.responseStatus ?? 0;
    const delayMs = retryDelaysMs[this.attempts.length];
    this.attempts = [...this.attempts, attempt];

    if (status >= 200 && status < 300) return this.end('DELIVERED');
    if (status === GONE || delayMs === undefined) return this.end('FAILED');

    this.nextAttemptAt = new Date(now.getTime() + delayMs);
    return delayMs;
  }

  end(status: Exclude<DeliveryStatus, 'PENDING'>): null {
    this.status = status;
    this.nextAttemptAt = null;
    return null;
  }

  /** A new delivery of the same event, so that this one's log stays as it was. */
  again(): Delivery {
    const resend = new Delivery(this.endpointId, this);
    resend.isResend = true;
    return resend;
  }
}
