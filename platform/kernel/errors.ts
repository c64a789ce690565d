/** A path to the input at fault, such as `['lines', '0', 'quantity']`. */
export type FieldPath = readonly string[];

/** An error whose code and message are meant for the caller. Any other error is hidden from it. */
export abstract class ExpectedError extends Error {
  abstract readonly code: string;
}

/** The limit that a request is past, for a program to read. */
export interface PassedLimit {
  readonly limit: string;
  readonly max: number;
  /** Seconds. */
  readonly retryAfter?: number;
}

/** A request that the rules turn down, and that the caller can act on. It rolls back its use case. */
export class Refusal<Code extends string = string> extends ExpectedError {
  override readonly name = 'Refusal';
  readonly code: Code;
  readonly field: FieldPath | undefined;
  readonly passed: PassedLimit | undefined;

  constructor(code: Code, message: string, field?: FieldPath, passed?: PassedLimit) {
    super(message);
    this.code = code;
    this.field = field;
    this.passed = passed;
  }
}

/** A module narrows this to the codes that it publishes: `newRefusal<OrdersErrorCode>`. */
export function newRefusal<Code extends string>(
  code: Code,
  message: string,
  field?: FieldPath,
): Refusal<Code> {
  return new Refusal(code, message, field);
}

export function notFound(thing: string, field: FieldPath = ['id']): Refusal<'NOT_FOUND'> {
  return new Refusal('NOT_FOUND', `There is no ${thing} with this id.`, field);
}

/** The caller is unknown (`UNAUTHENTICATED`), or known and not allowed (`FORBIDDEN`). */
export class AccessDenied extends ExpectedError {
  override readonly name = 'AccessDenied';
  readonly code: 'UNAUTHENTICATED' | 'FORBIDDEN';

  constructor(code: AccessDenied['code'], message: string) {
    super(message);
    this.code = code;
  }
}

/** Something that the work depends on is down. Background work waits for it and uses no attempt. */
export class Unavailable extends ExpectedError {
  override readonly name = 'Unavailable';
  readonly code = 'SERVICE_UNAVAILABLE';

  constructor(what: string, options?: ErrorOptions) {
    super(`${what} is unavailable. Try again shortly.`, options);
  }
}

/** A mistake that an operator must put right. The command line shows its message and no stack. */
export class OperatorError extends Error {
  override readonly name = 'OperatorError';
}

export function messageOf(error: unknown): string {
  const message = propertyOf(error, 'message');
  return typeof message === 'string' ? message : String(error);
}

/** Reads a property of a thrown value, such as the `code` of a system or PostgreSQL error. */
export function propertyOf(error: unknown, name: string): unknown {
  return typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
}
