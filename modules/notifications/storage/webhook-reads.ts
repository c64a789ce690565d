import { empty, inOrderOf, parseStored, type Queries, sql } from 'seamline';
import type { DeliveryStatus } from '../domain/delivery.ts';
import type { Endpoint } from '../domain/endpoint.ts';
import type { WebhookDeliveryView, WebhookEndpointView } from '../views.ts';
import { storedAttempts } from './stored-shapes.ts';

const ENDPOINT_COLUMNS = sql`id, url, event_types, description, enabled, created_at`;

export interface DeliveryFilter {
  first: number;
  after: string | null;
  endpointId?: string | null;
  status?: DeliveryStatus | null;
}

export interface DueDelivery extends Pick<
  Endpoint,
  'url' | 'enabled' | 'secretVersion' | 'rotatedAt'
> {
  endpointId: string;
  eventId: string;
  body: string;
  nextAttemptAt: Date;
}

/** The ids of the enabled endpoints that want each event type. */
export async function readSubscribers(
  db: Queries,
  eventTypes: readonly string[],
): Promise<string[][]> {
  const endpoints = await db.rows<Pick<Endpoint, 'id' | 'eventTypes'>>(
    sql`select id, event_types from notifications.webhook_endpoints where enabled`,
  );
  return eventTypes.map((type) =>
    endpoints.filter((each) => each.eventTypes.includes(type)).map(({ id }) => id),
  );
}

export function readAllEndpoints(db: Queries): Promise<WebhookEndpointView[]> {
  return db.rows(sql`select ${ENDPOINT_COLUMNS} from notifications.webhook_endpoints order by id`);
}

export async function readEndpoints(
  db: Queries,
  ids: readonly string[],
): Promise<(WebhookEndpointView | null)[]> {
  const rows = await db.rows<WebhookEndpointView>(
    sql`select ${ENDPOINT_COLUMNS} from notifications.webhook_endpoints where id = any(${ids})`,
  );
  return inOrderOf(ids, rows, (row) => row.id);
}

export async function readDeliveryPage(
  db: Queries,
  { first, after, endpointId, status }: DeliveryFilter,
): Promise<WebhookDeliveryView[]> {
  const rows = await db.rows<WebhookDeliveryView>(sql`
    select id, endpoint_id, event_id, event_type, body, is_resend, status, attempts,
           next_attempt_at, created_at
    from notifications.webhook_deliveries
    where true
      ${after == null ? empty : sql`and id < ${after}`}
      ${endpointId == null ? empty : sql`and endpoint_id = ${endpointId}`}
      ${status == null ? empty : sql`and status = ${status}`}
    order by id desc
    limit ${first + 1}
  `);
  return rows.map((row) => ({
    ...row,
    attempts: parseStored(storedAttempts, row.attempts, 'webhook_deliveries.attempts'),
  }));
}

/** A delivery with its endpoint, if it still waits for the attempt that follows `attemptsMade`. */
export function readDueDelivery(
  db: Queries,
  id: string,
  attemptsMade: number,
): Promise<DueDelivery | undefined> {
  return db.first(sql`
    select endpoint_id, event_id, body, next_attempt_at, url, enabled, secret_version, rotated_at
    from notifications.webhook_deliveries as delivery
    join notifications.webhook_endpoints as endpoint on endpoint.id = delivery.endpoint_id
    where delivery.id = ${id} and status = 'PENDING' and jsonb_array_length(attempts) = ${attemptsMade}
  `);
}
