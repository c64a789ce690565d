import { messageOf, propertyOf } from 'seamline';
import { Agent, request } from 'undici';
import type { Attempt } from '../domain/delivery.ts';
import type { NotificationSettings } from '../settings.ts';
import { guardedLookup, type Resolve } from './guarded-lookup.ts';
import { FORBIDDEN_TARGET, namesForbiddenAddress } from './targets.ts';

/** A quarter of the inbox's handlers, so that a slow receiver holds up neither others nor mail. */
const MAX_UNDER_WAY = 8;
const MAX_ERROR_LENGTH = 300;

type SenderSettings = Pick<NotificationSettings, 'allowedNetworks' | 'webhookTimeoutMs'>;

export interface WebhookRequest {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/** Posts to permitted addresses only. It follows no redirect, and keeps nothing of an answer's body. */
export class WebhookSender {
  readonly #settings: SenderSettings;
  readonly #agent: Agent;
  readonly #underWay = new Set<WebhookRequest>();

  constructor(settings: SenderSettings, resolve?: Resolve) {
    this.#settings = settings;
    this.#agent = new Agent({
      connect: {
        lookup: guardedLookup(settings.allowedNetworks, resolve),
        timeout: settings.webhookTimeoutMs,
      },
    });
  }

  hasRoomFor(url: string): boolean {
    return [...this.#underWay].filter((each) => each.url === url).length < MAX_UNDER_WAY;
  }

  /** Never throws: whatever happens is the attempt's outcome. */
  async attempt(webhook: WebhookRequest): Promise<Attempt> {
    const started = new Date();

    this.#underWay.add(webhook);
    const outcome = await this.#post(webhook).then(
      (responseStatus) => ({ responseStatus, error: null }),
      (error: unknown) => ({ responseStatus: null, error: this.#describe(error) }),
    );
    this.#underWay.delete(webhook);

    return { at: started.toISOString(), durationMs: Date.now() - started.getTime(), ...outcome };
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }

  async #post({ url, headers, body }: WebhookRequest): Promise<number> {
    const { allowedNetworks, webhookTimeoutMs } = this.#settings;

    // A socket looks nothing up when it is given an address.
    if (namesForbiddenAddress(url, allowedNetworks)) throw new Error(FORBIDDEN_TARGET);

    const response = await request(url, {
      dispatcher: this.#agent,
      method: 'POST',
      headers: { 'content-type': 'application/json', 'user-agent': 'Seamline', ...headers },
      body,
      signal: AbortSignal.timeout(webhookTimeoutMs),
    });
    await response.body.dump();
    return response.statusCode;
  }

  #describe(error: unknown): string {
    if (propertyOf(error, 'name') === 'TimeoutError') {
      return `No answer within ${this.#settings.webhookTimeoutMs / 1000} s.`;
    }

    // The text can quote a receiver's certificate, and must be fit to store.
    const text = messageOf(error) || String(propertyOf(error, 'code'));
    return text.slice(0, MAX_ERROR_LENGTH).replaceAll('\0', '').toWellFormed();
  }
}
