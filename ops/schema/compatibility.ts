import { isDeepStrictEqual } from 'node:util';

/** The part of JSON Schema that zod writes. Any keyword not named here must stay as it is. */
export interface JsonSchema {
  readonly type?: string | readonly string[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | boolean;
  readonly items?: JsonSchema;
  readonly [keyword: string]: unknown;
}

/** The side of an exchange that has changed, while the other still has the schema from before. */
export type Changed = 'writer' | 'reader';

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];
const COMPARED_APART = new Set([
  ...['type', 'enum', 'const', 'properties', 'required', 'additionalProperties', 'items'],
  ...['description', 'title', 'default'],
  ...LOWER_BOUNDS,
  ...UPPER_BOUNDS,
]);

/** How a value that the writer may send can fail the reader, each as a phrase that starts with `path`. */
export function mismatches(writer: JsonSchema, reader: JsonSchema, changed: Changed, path: string): string[] {
  return alternativesOf(writer).flatMap((written) => {
    const candidates = alternativesOf(reader).filter((read) => readsTypeOf(read, written));
    if (candidates.length === 0) return [describeValue(path, String(written.type ?? 'anything'), changed)];

    const outcomes = candidates.map((read) => [
      ...valueMismatches(written, read, changed, path),
      ...partMismatches(written, read, changed, path),
    ]);
    return outcomes.reduce((best, each) => (each.length < best.length ? each : best));
  });
}

function alternativesOf(schema: JsonSchema): JsonSchema[] {
  const listed = schema.anyOf ?? schema.oneOf;
  if (listed) return listed.flatMap(alternativesOf);
  return typeof schema.type === 'object' ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

function readsTypeOf({ type: read }: JsonSchema, { type: written }: JsonSchema): boolean {
  return read === undefined || read === written || (read === 'number' && written === 'integer');
}

function valueMismatches(writer: JsonSchema, reader: JsonSchema, changed: Changed, path: string): string[] {
  const allowed = valuesOf(reader);
  const sent = valuesOf(writer);
  const unknown = allowed ? (sent?.filter((value) => !allowed.includes(value)) ?? ['any value']) : [];

  const keywords = Object.keys(reader).filter((keyword) => !keepsTo(keyword, writer, reader));
  return [
    ...unknown.map((value) => describeValue(path, String(value), changed)),
    ...keywords.map((keyword) => `${path} has a different ${keyword}`),
  ];
}

function keepsTo(keyword: string, writer: JsonSchema, reader: JsonSchema): boolean {
  if (LOWER_BOUNDS.includes(keyword)) return Number(writer[keyword]) >= Number(reader[keyword]);
  if (UPPER_BOUNDS.includes(keyword)) return Number(writer[keyword]) <= Number(reader[keyword]);
  return COMPARED_APART.has(keyword) || isDeepStrictEqual(writer[keyword], reader[keyword]);
}

function partMismatches(writer: JsonSchema, reader: JsonSchema, changed: Changed, path: string): string[] {
  const found = reader.items ? mismatches(writer.items ?? {}, reader.items, changed, `${path}[]`) : [];
  const others = reader.additionalProperties;

  if (typeof others === 'object') {
    const written = typeof writer.additionalProperties === 'object' ? writer.additionalProperties : {};
    found.push(...mismatches(written, others, changed, `${path}.*`));
  }

  for (const name of Object.keys({ ...writer.properties, ...reader.properties })) {
    const place = `${path}.${name}`;
    const written = writer.properties?.[name];
    const read = reader.properties?.[name];

    if (!(changed === 'writer' ? written : read)) {
      found.push(`${place} was removed`);
    } else if (reader.required?.includes(name) && !writer.required?.includes(name)) {
      found.push(changed === 'writer' ? `${place} may now be missing` : `${place} is now required`);
    } else if (written && read) {
      found.push(...mismatches(written, read, changed, place));
    } else if (written && others === false) {
      found.push(`${place} was added, and readers refuse what they do not know`);
    }
  }
  return found;
}

function valuesOf(schema: JsonSchema): readonly unknown[] | undefined {
  return 'const' in schema ? [schema.const] : schema.enum;
}

function describeValue(path: string, value: string, changed: Changed): string {
  return changed === 'writer' ? `${path} may now be ${value}` : `${path} may no longer be ${value}`;
}
