import type { Notifications } from '../database/notifications.ts';
import { coalesce } from '../kernel/coalesce.ts';
import type { Logger } from '../telemetry/logger.ts';

const CHANNEL = 'seamline_work';

/**
 * For a process that stores work and does none: it tells the workers, who would otherwise find it
 * at their next poll. A burst of work makes few notifications.
 */
export function workerWaker(module: string, notifications: Notifications, log: Logger): () => void {
  const send = coalesce(() =>
    notifications
      .send(CHANNEL, module)
      .catch((err: unknown) => log.debug({ err }, 'Cannot wake the workers')),
  );
  return () => void send();
}

export function onWakeUp(
  notifications: Notifications,
  wake: (module: string) => void,
): Promise<void> {
  return notifications.listen(CHANNEL, { onMessage: wake });
}
