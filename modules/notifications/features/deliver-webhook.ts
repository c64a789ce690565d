import { type DataOf, defineJob, id } from 'seamline';
import { z } from 'zod';
import { type Attempt, GONE } from '../domain/delivery.ts';
import type { NotificationsScope } from '../scope.ts';
import { type DueDelivery, readDueDelivery } from '../storage/webhook-reads.ts';

const SHORTEST_WAIT_MS = 100;
const LONGEST_WAIT_MS = 10 * 60_000;

/** `attemptsMade` tells a job that has been done from the next one, should it run twice. */
export const WebhookDue = defineJob('notifications.WebhookDue', {
  version: 1,
  key: 'deliveryId',
  data: z.object({ deliveryId: id, attemptsMade: z.int() }),
});

type Job = DataOf<typeof WebhookDue>;

/** Makes one attempt, logs it, and schedules the next if one is needed. */
export async function deliverWebhook(scope: NotificationsScope, job: Job): Promise<void> {
  const { sender, signer } = scope.services;

  const due = await readDueDelivery(scope.db, job.deliveryId, job.attemptsMade);
  if (!due) return;
  if (!due.enabled) return giveUp(scope, job);
  if (!sender.hasRoomFor(due.url)) return waitForRoom(scope, job, due);

  const headers = signer.headersFor({ ...due, id: due.endpointId }, due.eventId, due.body);
  await record(scope, job, await sender.attempt({ url: due.url, headers, body: due.body }));
}

function record(
  { transact, services }: NotificationsScope,
  { deliveryId, attemptsMade }: Job,
  attempt: Attempt,
): Promise<void> {
  return transact(async ({ deliveries, endpoints, jobs }) => {
    const delivery = await deliveries.lock(deliveryId);
    if (delivery?.attempts.length !== attemptsMade) return;

    const delayMs = delivery.record(attempt, services.settings.retryDelaysMs, new Date());
    if (delayMs !== null) {
      jobs.schedule(WebhookDue.of({ deliveryId, attemptsMade: attemptsMade + 1 }), { delayMs });
    }
    if (attempt.responseStatus === GONE) await endpoints.disable(delivery.endpointId);
  });
}

function giveUp({ transact }: NotificationsScope, { deliveryId }: Job): Promise<void> {
  return transact(async ({ deliveries }) => {
    const delivery = await deliveries.lock(deliveryId);
    if (delivery?.status === 'PENDING') delivery.end('FAILED');
  });
}

/** Uses no attempt. The later a delivery is, the longer it waits, so a backlog costs little. */
function waitForRoom({ transact }: NotificationsScope, job: Job, due: DueDelivery): Promise<void> {
  const lateMs = Date.now() - due.nextAttemptAt.getTime();
  const delayMs = SHORTEST_WAIT_MS + Math.random() * Math.min(Math.max(lateMs, 0), LONGEST_WAIT_MS);
  return transact(({ jobs }) => jobs.schedule(WebhookDue.of(job), { delayMs }));
}
