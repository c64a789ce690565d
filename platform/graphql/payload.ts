import { Refusal } from '../kernel/errors.ts';

export interface UserError {
  code: string;
  message: string;
  field: string[] | null;
}

export type Payload<Fields> = Partial<Fields> & { errors: UserError[] };

/** A mutation's answer: the fields that `outcome` gives, or the refusal that it ends in. */
export async function payloadOf<Fields extends object>(
  outcome: Promise<Fields>,
): Promise<Payload<Fields>> {
  try {
    return { ...(await outcome), errors: [] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;

    const { code, message, field } = error as Refusal;
    const nothing: Partial<Fields> = {};
    return { ...nothing, errors: [{ code, message, field: field ? [...field] : null }] };
  }
}

/** The usual answer, with one field: `payload('order', cancelOrder(scope, input))`. */
export function payload<Name extends string, Value>(
  name: Name,
  outcome: Promise<Value>,
): Promise<Payload<Record<Name, Value>>> {
  return payloadOf(outcome.then((value) => ({ [name]: value }) as Record<Name, Value>));
}
