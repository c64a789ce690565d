import type { MailKind, RenderedLetter } from '../domain/letter.ts';

export interface Mail extends RenderedLetter {
  /** The id of the event behind it, and so the same each time it is tried. */
  readonly id: string;
  readonly kind: MailKind;
  readonly to: string;
  /** The account whose deletion erases it, if there is one. */
  readonly accountId?: string | null;
  /** Likewise, the order whose erasure does. */
  readonly orderNumber?: string;
}

/** Where mail goes: an SMTP server, or else the database. */
export interface Post {
  send(mail: Mail): Promise<void>;
  close?(): void;
}
