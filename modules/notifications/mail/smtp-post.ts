import { createTransport } from 'nodemailer';
import { propertyOf, Refusal } from '#platform/kernel/errors.ts';
import type { Post } from './post.ts';

/** A 5xx answer to one of these is about this mail. To any other, it is about our settings. */
const COMMANDS_ABOUT_THE_MAIL = new Set<unknown>(['RCPT TO', 'DATA']);

export function smtpPost(url: string, from: { name: string; address: string }): Post {
  const domain = from.address.slice(from.address.lastIndexOf('@') + 1);
  const transport = createTransport({
    url,
    pool: true,
    connectionTimeout: 5000,
    greetingTimeout: 10_000,
    socketTimeout: 30_000,
  });

  return {
    async send({ id, to, subject, text, html }) {
      try {
        await transport.sendMail({
          from,
          to: { name: '', address: to },
          subject,
          text,
          html,
          messageId: `<${id}@${domain}>`,
          headers: { 'Auto-Submitted': 'auto-generated' },
        });
      } catch (error) {
        throw explained(error);
      }
    },
    close: () => transport.close(),
  };
}

/** Keeps the codes and drops the server's words, which quote the recipient and would be logged. */
function explained(error: unknown): Error {
  const command = propertyOf(error, 'command');
  const status = propertyOf(error, 'responseCode');
  const codes = [propertyOf(error, 'code'), command, status].filter(Boolean).map(String).join(' ');

  return COMMANDS_ABOUT_THE_MAIL.has(command) && Number(status) >= 500
    ? new Refusal('MAIL_REJECTED', `The mail server rejected the mail: ${codes}.`)
    : new Error(`The mail server did not take the mail: ${codes}.`);
}
