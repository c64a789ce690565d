/** Fields of a log line whose values are never written. */
export const PRIVATE_FIELDS = [
  'password',
  'secret',
  'token',
  'accessToken',
  'refreshToken',
  'paymentToken',
  'authorization',
  'cookie',
  'email',
  'shippingAddress',
];

const PRIVATE_TEXT: readonly (readonly [RegExp, string])[] = [
  // MikroORM appends PostgreSQL's detail, which quotes the refused row. A stack goes on after it.
  [/\n - detail: .*?(?=\n {4}at |$)/gs, ''],
  [/:\/\/[^\s/@]{1,512}@/g, '://[redacted]@'],
  [/\bBearer [\w.~+/-]{16,}=*/g, 'Bearer [redacted]'],
  [/(?<![\w.%+/-])[\w.%+-]{1,64}@(?:[\w-]{1,63}\.){1,8}[a-z]{2,24}/gi, '[email]'],
];

/** Takes out of an error's message or stack what other software is known to quote in it. */
export function redact(text: string): string {
  return PRIVATE_TEXT.reduce((rest, [pattern, mask]) => rest.replace(pattern, mask), text);
}
