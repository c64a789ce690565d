// JSON has no dates, big integers or bytes. They go as strings that begin with NUL and a letter,
// which no text from PostgreSQL can be taken for.

export function textOf(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, name, plain: unknown) {
    const given = this[name];
    if (typeof given === 'bigint') return `\0i${given}`;
    if (typeof given === 'number' && !Number.isFinite(given)) return `\0n${given}`;
    if (given instanceof Date) return `\0d${given.getTime()}`;
    if (Buffer.isBuffer(given)) return `\0b${given.toString('base64')}`;
    return plain;
  });
}

const READERS: Readonly<Record<string, (text: string) => unknown>> = {
  i: BigInt,
  n: Number,
  d: (text) => new Date(Number(text)),
  b: (text) => Buffer.from(text, 'base64'),
};

export function valueOf(text: string): unknown {
  return JSON.parse(text, (_name, value: unknown) =>
    typeof value === 'string' && value.startsWith('\0')
      ? READERS[value.charAt(1)]?.(value.slice(2))
      : value,
  );
}
