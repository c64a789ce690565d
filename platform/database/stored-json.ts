import { JsonType, type Type } from '@mikro-orm/postgresql';
import { z } from 'zod';

/**
 * The type of an entity's `jsonb` property: `lines: { type: storedJson(storedLines) }`.
 *
 * A row may be older than the code, so give each later field a `.default()`. The schema is also run
 * backwards to write, so it converts with `z.codec`, never with `.transform()`.
 *
 * MikroORM finds changes by comparing what it would write with what it would have written on
 * loading. Both pass through the schema, so neither a default nor the order of keys is a change.
 */
export function storedJson(schema: z.ZodType<object>): new () => Type<unknown, string | null> {
  return class StoredJson extends JsonType {
    override convertToJSValue(stored: unknown): unknown {
      if (stored === null || stored === undefined) return stored;

      // The driver gives a parsed value, and MikroORM's own snapshots give text.
      const value: unknown = typeof stored === 'string' ? JSON.parse(stored) : stored;
      return parseStored(schema, value, columnOf(this));
    }

    override convertToDatabaseValue(value: unknown): string | null {
      if (value === null || value === undefined) return null;

      const encoded = z.safeEncode(schema, value);
      if (encoded.success) return JSON.stringify(encoded.data);
      throw misfit(`The value for ${columnOf(this)}`, encoded.error);
    }
  };
}

/** Parses a `jsonb` value that plain SQL has read. `column` names it if it does not fit. */
export function parseStored<Value>(
  schema: z.ZodType<Value>,
  stored: unknown,
  column: string,
): Value {
  const parsed = schema.safeParse(stored);
  if (parsed.success) return parsed.data;
  throw misfit(`The JSON stored in ${column}`, parsed.error);
}

function columnOf({ meta, prop }: JsonType): string {
  return `${meta?.tableName}.${prop?.fieldNames[0]}`;
}

/** Names each place and what was expected there, and no value: it may be personal, and is logged. */
function misfit(subject: string, { issues }: z.ZodError): Error {
  const faults = issues.map(
    ({ path, message }) => `${z.core.toDotPath(['$', ...path])}: ${message}`,
  );
  return new Error(`${subject} does not fit its schema. ${faults.slice(0, 3).join('; ')}`);
}
