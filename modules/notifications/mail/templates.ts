import {
  askProvider,
  html,
  type MailData,
  type MailTemplates,
  type ProviderCall,
  type Setup,
  type WrittenMail,
} from 'seamline';
import { z } from 'zod';
import {
  finished,
  type Letter,
  type MailKind,
  render,
  type RenderedLetter,
} from '../domain/letter.ts';
import { linkLetter } from '../domain/letters/link-letters.ts';
import {
  cancellationLetter,
  cancelledLinesLetter,
  confirmationLetter,
  dispatchLetter,
  failureLetter,
  refundLetter,
  slowPaymentLetter,
} from '../domain/letters/order-letters.ts';
import {
  closedDisputeLetter,
  disputeLetter,
  failedRefundLetter,
  outOfStockLetter,
  stalledPaymentLetter,
} from '../domain/letters/staff-letters.ts';

type Signed<Data> = Data & { readonly storeName: string };

type Templates = {
  readonly [Kind in MailKind]: (data: Signed<MailData[Kind]>) => RenderedLetter;
};

const BUILT_IN: Templates = {
  ORDER_RECEIVED: template(slowPaymentLetter),
  ORDER_CONFIRMED: template(confirmationLetter),
  ORDER_FAILED: template(failureLetter),
  ORDER_CANCELLED: template(cancellationLetter),
  ORDER_LINES_CANCELLED: template(cancelledLinesLetter),
  ORDER_DISPATCHED: template(dispatchLetter),
  ORDER_REFUNDED: template(refundLetter),
  VERIFY_EMAIL: template((link) => linkLetter('VERIFY_EMAIL', link)),
  RESET_PASSWORD: template((link) => linkLetter('RESET_PASSWORD', link)),
  INVITE_STAFF: template((link) => linkLetter('INVITE_STAFF', link)),
  OUT_OF_STOCK: template(outOfStockLetter),
  REFUND_FAILED: template(failedRefundLetter),
  PAYMENT_DISPUTED: template(disputeLetter),
  DISPUTE_CLOSED: template(closedDisputeLetter),
  PAYMENT_STALLED: template(stalledPaymentLetter),
} satisfies Required<MailTemplates>;

const content = z.string().regex(/^[^\0]+$/, 'expected text, with no NUL character');

const writtenMail: z.ZodType<WrittenMail> = z.object({
  subject: content,
  text: content,
  html: z.preprocess((given) => (isMarkup(given) ? String(given) : given), content).optional(),
});

export type MailWriter = <Kind extends MailKind>(
  kind: Kind,
  data: MailData[Kind],
) => Promise<RenderedLetter>;

/** Writes with the config's template for a kind of mail. If there is none or it fails, with the built-in one. */
export function mailWriter({ config: { mail }, log }: Setup, storeName: string): MailWriter {
  return async (kind, facts) => {
    const data = { ...facts, storeName };
    const own = mail?.templates[kind] as
      ((data: object, call: ProviderCall) => unknown) | undefined;

    if (mail && own) {
      try {
        const ask = (call: ProviderCall): unknown =>
          own.call(mail.templates, structuredClone(data), call);
        return finished(await askProvider(writtenMail, mail.timeoutMs, ask));
      } catch (err) {
        log.error({ err, kind }, 'A mail template failed, so the built-in one was used');
      }
    }
    return BUILT_IN[kind](data);
  };
}

function template<Data>(write: (data: Data) => Letter): (data: Signed<Data>) => RenderedLetter {
  return (data) => render(write(data), data.storeName);
}

function isMarkup(value: unknown): boolean {
  return value instanceof html``.constructor;
}
