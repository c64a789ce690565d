/** Where an error was first seen. It is logged further out, where neither is known any more. */
export interface Origin {
  readonly module: string;
  readonly traceId?: string;
}

const origins = new WeakMap<object, Origin>();

/** The innermost boundary notes an error first, and outer ones change nothing. */
export function noteOrigin(error: unknown, origin: Origin): void {
  if (isObject(error) && !origins.has(error)) origins.set(error, origin);
}

export function originOf(error: unknown): Origin | undefined {
  return isObject(error) ? origins.get(error) : undefined;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
