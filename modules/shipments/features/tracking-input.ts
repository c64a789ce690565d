import { z } from 'zod';

const webAddress = z.url({ protocol: /^https?$/, error: 'expected an http or https address' });

/** Forms send an empty string for a field that was left blank. */
function singleLine(maxLength: number): z.ZodType<string | null> {
  return z
    .string()
    .trim()
    .max(maxLength)
    .regex(/^\P{Cc}*$/u, 'must not contain a line break or another control character')
    .transform((line) => line || null)
    .nullable();
}

/** Customers see these in mail and on pages, so a link can only be a web address. */
export const trackingInput = z
  .object({
    carrier: singleLine(100),
    trackingNumber: singleLine(200),
    trackingUrl: singleLine(2000).pipe(webAddress.nullable()),
  })
  .partial();
