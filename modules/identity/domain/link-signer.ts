import { createHmac } from 'node:crypto';

/** Derives what a mail link must not store from identity's secret. */
export class LinkSigner {
  readonly #key: Buffer;

  constructor(key: Buffer) {
    this.#key = key;
  }

  /** The same every time, so a mail that is sent again carries the same link. */
  tokenFor(linkId: string): string {
    return this.#sign(`token ${linkId}`);
  }

  /** Counts the mail to an address without keeping it, also after its account is deleted. */
  mailboxHashOf(email: string): string {
    return this.#sign(`mailbox ${email}`);
  }

  #sign(text: string): string {
    return createHmac('sha256', this.#key).update(text).digest('base64url');
  }
}
