import type { MailData } from 'seamline';
import type { LinkPurpose, MailLinkToSend } from 'seamline/modules/identity';
import { type Letter, type MailKind, paragraph } from '../letter.ts';

const KINDS = {
  verify_email: 'VERIFY_EMAIL',
  reset_password: 'RESET_PASSWORD',
  invite_staff: 'INVITE_STAFF',
} as const satisfies Record<LinkPurpose, MailKind>;

type LinkKind = (typeof KINDS)[LinkPurpose];

interface Wording {
  readonly subject: string;
  readonly reason: string;
  readonly action: string;
  /** The storefront's page that takes the token. */
  readonly page: string;
}

const WORDINGS: Readonly<Record<LinkKind, Wording>> = {
  VERIFY_EMAIL: {
    subject: 'Verify your email address',
    reason:
      'An account has been opened with this address. Verify it only if you opened it: the account will then show what was ordered with this address.',
    action: 'Verify the address',
    page: 'verify-email',
  },
  RESET_PASSWORD: {
    subject: 'Reset your password',
    reason: 'Someone has asked to reset the password of your account.',
    action: 'Choose a new password',
    page: 'reset-password',
  },
  INVITE_STAFF: {
    subject: 'You are invited to join the staff',
    reason: 'A staff account has been opened for you.',
    action: 'Choose a password',
    page: 'reset-password',
  },
};

export function holdsLink(kind: MailKind): boolean {
  return kind in WORDINGS;
}

export function linkMail(
  { purpose, token, lifetimeHours }: MailLinkToSend,
  storefrontUrl: string | undefined,
): { kind: LinkKind; data: MailData[LinkKind] } {
  const kind = KINDS[purpose];
  const url =
    storefrontUrl === undefined ? null : `${storefrontUrl}/${WORDINGS[kind].page}?token=${token}`;
  return { kind, data: { token, url, lifetimeHours } };
}

export function linkLetter(
  kind: LinkKind,
  { token, url, lifetimeHours }: MailData[LinkKind],
): Letter {
  const { subject, reason, action } = WORDINGS[kind];
  const lifetime = lifetimeHours === 1 ? 'an hour' : `${lifetimeHours} hours`;

  return {
    subject,
    blocks: [
      paragraph(reason),
      url === null ? paragraph(`${action} with this token: ${token}`) : { label: action, url },
      paragraph(`It works once, within ${lifetime}. If you did not expect this mail, ignore it.`),
    ],
  };
}
