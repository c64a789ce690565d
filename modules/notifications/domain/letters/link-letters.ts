import type { LinkPurpose, MailLinkToSend } from 'seamline/modules/identity';
import { type Letter, type MailKind, paragraph } from '../letter.ts';

interface Wording {
  readonly kind: MailKind;
  readonly subject: string;
  readonly reason: string;
  readonly action: string;
  /** The storefront's page that takes the token. */
  readonly page: string;
}

const WORDINGS: Readonly<Record<LinkPurpose, Wording>> = {
  verify_email: {
    kind: 'VERIFY_EMAIL',
    subject: 'Verify your email address',
    reason:
      'An account has been opened with this address. Verify it only if you opened it: the account will then show what was ordered with this address.',
    action: 'Verify the address',
    page: 'verify-email',
  },
  reset_password: {
    kind: 'RESET_PASSWORD',
    subject: 'Reset your password',
    reason: 'Someone has asked to reset the password of your account.',
    action: 'Choose a new password',
    page: 'reset-password',
  },
  invite_staff: {
    kind: 'INVITE_STAFF',
    subject: 'You are invited to join the staff',
    reason: 'A staff account has been opened for you.',
    action: 'Choose a password',
    page: 'reset-password',
  },
};

export function holdsLink(kind: MailKind): boolean {
  return Object.values(WORDINGS).some((wording) => wording.kind === kind);
}

/** It names nobody: anyone can sign up with another's address, and would get to write to them. */
export function linkLetter(
  { purpose, token, lifetimeHours }: MailLinkToSend,
  storefrontUrl: string | undefined,
): Letter {
  const { kind, subject, reason, action, page } = WORDINGS[purpose];
  const lifetime = lifetimeHours === 1 ? 'an hour' : `${lifetimeHours} hours`;

  return {
    kind,
    subject,
    blocks: [
      paragraph(reason),
      storefrontUrl === undefined
        ? paragraph(`${action} with this token: ${token}`)
        : { label: action, url: `${storefrontUrl}/${page}?token=${token}` },
      paragraph(`It works once, within ${lifetime}. If you did not expect this mail, ignore it.`),
    ],
  };
}
