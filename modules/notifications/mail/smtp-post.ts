import { circuitBreaker, ConsecutiveBreaker, handleWhen, isBrokenCircuitError } from 'cockatiel';
import { createTransport } from 'nodemailer';
import { propertyOf, Refusal } from 'seamline';
import type { Post } from './post.ts';

/** An answer to one of these is about this mail. Any other failure is the server's, or our settings'. */
const COMMANDS_ABOUT_THE_MAIL = new Set<unknown>(['RCPT TO', 'DATA']);

const FAILURES_BEFORE_PAUSE = 5;
const PAUSE_MS = 10_000;

export function smtpPost(url: string, from: { name: string; address: string }): Post {
  const domain = from.address.slice(from.address.lastIndexOf('@') + 1);
  const transport = createTransport({
    url,
    pool: true,
    maxRequeues: 1,
    connectionTimeout: 5000,
    greetingTimeout: 10_000,
    socketTimeout: 30_000,
  });

  // Mail that waited on a dead server would take every handler of the inbox, and hold up webhooks.
  const breaker = circuitBreaker(
    handleWhen((error) => !isAboutTheMail(error)),
    { breaker: new ConsecutiveBreaker(FAILURES_BEFORE_PAUSE), halfOpenAfter: PAUSE_MS },
  );

  return {
    async send({ id, to, subject, text, html }) {
      const message = {
        from,
        to: { name: '', address: to },
        subject,
        text,
        html,
        messageId: `<${id}@${domain}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
      };

      try {
        await breaker.execute(() => transport.sendMail(message));
      } catch (error) {
        throw explained(error);
      }
    },
    close: () => transport.close(),
  };
}

function isAboutTheMail(error: unknown): boolean {
  return COMMANDS_ABOUT_THE_MAIL.has(propertyOf(error, 'command'));
}

/** Keeps the codes and drops the server's words, which quote the recipient and would be logged. */
function explained(error: unknown): Error {
  if (isBrokenCircuitError(error)) {
    return new Error('The mail server keeps failing, and was not asked.');
  }

  const status = propertyOf(error, 'responseCode');
  const codes = [propertyOf(error, 'code'), propertyOf(error, 'command'), status]
    .filter(Boolean)
    .map(String)
    .join(' ');

  return isAboutTheMail(error) && Number(status) >= 500
    ? new Refusal('MAIL_REJECTED', `The mail server rejected the mail: ${codes}.`)
    : new Error(`The mail server did not take the mail: ${codes}.`);
}
