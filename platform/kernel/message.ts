import { z } from 'zod';

/** An event or a job, ready to be stored. */
export interface Message {
  readonly type: string;
  readonly version: number;
  /** The aggregate it is about. A listener handles the messages of one key in order. */
  readonly key: string;
  readonly payload: unknown;
}

export interface MessageType<Data = unknown> {
  /** `<module>.<Name>`, such as `orders.OrderPlaced`. */
  readonly type: string;
  readonly module: string;
  readonly version: number;
  readonly schema: z.ZodType<Data>;
  of(data: Data): Message;
}

export type DataOf<Type> = Type extends MessageType<infer Data> ? Data : never;

interface MessageDefinition<Schema extends z.ZodType> {
  version: number;
  /** The field that names the aggregate. */
  key: keyof z.output<Schema>;
  data: Schema;
}

/** A fact that a module publishes. It carries ids and figures, and no personal data. */
export function defineEvent<Schema extends z.ZodType>(
  type: `${string}.${string}`,
  { version, key, data: schema }: MessageDefinition<Schema>,
): MessageType<z.output<Schema>> {
  return {
    type,
    module: type.slice(0, type.indexOf('.')),
    version,
    schema: schema as z.ZodType<z.output<Schema>>,
    of: (data) => ({ type, version, key: String(data[key]), payload: z.encode(schema, data) }),
  };
}

/** Work that a module schedules for itself. It has the form of an event, and never leaves it. */
export const defineJob = defineEvent;
