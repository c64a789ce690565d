import { createHmac } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import { type Endpoint, signingVersions } from '../domain/endpoint.ts';

export type SigningEndpoint = Pick<Endpoint, 'id' | 'secretVersion' | 'rotatedAt'>;

/** Signs as Standard Webhooks lays down, with a secret for each endpoint that no table holds. */
export class WebhookSigner {
  readonly #key: Buffer;

  constructor(key: Buffer) {
    this.#key = key;
  }

  secretOf(endpointId: string, version: number): string {
    const secret = createHmac('sha256', this.#key).update(`${endpointId} ${version}`);
    return `whsec_${secret.digest('base64')}`;
  }

  headersFor(endpoint: SigningEndpoint, eventId: string, body: string): Record<string, string> {
    const now = new Date();
    const signatures = signingVersions(endpoint, now).map((version) =>
      new Webhook(this.secretOf(endpoint.id, version)).sign(eventId, now, body),
    );

    return {
      'webhook-id': eventId,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': signatures.join(' '),
    };
  }
}
