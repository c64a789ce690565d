import { type Actor, actsAsStaff, requireStaff } from '../kernel/actor.ts';
import type { FieldPath } from '../kernel/errors.ts';
import { invalidInput } from '../kernel/input.ts';
import { join, type Sql, sql } from '../kernel/sql.ts';
import {
  extend,
  type ExtendedType,
  type ExtensibleModule,
  type ExtensibleType,
} from './extensible.ts';
import { type CustomValues, type Field, mapItems, plainOf, readValue } from './field.ts';
import { conditionsOn } from './filter.ts';
import { type CustomFieldsInput, parseValue } from './parse.ts';
import type { StoredCustomFields } from './stored.ts';
import { fromText, toText } from './text.ts';

/** Of one object's values together, as JSON. */
const MAX_STORED_LENGTH = 100_000;

interface Request {
  readonly actor: Actor;
  /** Where the values are in the input. By default `customFields`, or `filter.customFields`. */
  readonly path?: FieldPath;
}

/**
 * The custom fields of a module's extensible types. The platform adds them to the module's subgraph
 * and resolves them; the module stores them, in one `jsonb` column of each type's table.
 *
 *     const extensible = {
 *       Review: { inputs: ['AddReviewInput', 'EditReviewInput'], filters: ['ReviewFilter'] },
 *     } satisfies ExtensibleTypes;
 *
 *     defineModule({
 *       extensible,
 *       services: ({ config }: Setup) => ({ customFields: customFieldsOf(config, extensible) }),
 *     });
 *
 *     // The entity has `customFields: { type: storedJson(storedCustomFields) }`,
 *     // and the input's schema `customFields: customFieldsInput`.
 *     const fields = services.customFields.Review;
 *     review.customFields = fields.apply(review.customFields, input.customFields, { actor });
 */
export function customFieldsOf<Name extends string>(
  config: ExtensibleModule['config'],
  extensible: Readonly<Record<Name, ExtensibleType>>,
): Readonly<Record<Name, CustomFields>> {
  const entries = Object.entries<ExtensibleType>(extensible).map(([name, type]) => [
    name,
    new CustomFields(extend(name, type, config.customFields)),
  ]);
  return Object.fromEntries(entries) as Record<Name, CustomFields>;
}

/** The custom fields of one type, which may have none. No method changes what it is given. */
export class CustomFields {
  /** In the order of the config. */
  readonly names: readonly string[];
  readonly #type: ExtendedType;

  constructor(type: ExtendedType) {
    this.#type = type;
    this.names = [...type.fields.keys()];
  }

  /** What to store for a new object: `apply` over nothing, then `requireComplete`. */
  create(given: CustomFieldsInput, request: Request): StoredCustomFields {
    const stored = this.apply({}, given, request);
    this.requireComplete(stored, request);
    return stored;
  }

  /**
   * Checks a caller's changes and merges them over what is stored. A field left out stays, and so
   * does a value whose field has left the config. Null or a blank clears.
   */
  apply(
    stored: StoredCustomFields,
    changes: CustomFieldsInput,
    { actor, path = ['customFields'] }: Request,
  ): StoredCustomFields {
    if (!changes) return stored;

    const merged = { ...stored };
    for (const [name, given] of Object.entries(changes)) {
      if (given === undefined) continue;

      const field = this.#field(name, path);
      if (field.writableBy === 'staff') requireStaff(actor, this.#type.scopes?.write);

      const current = readValue(field, stored[name]?.value);
      const value = parseValue(field, given, current, [...path, name]);
      if (field.required && isEmpty(value) && !isEmpty(current)) {
        throw invalidInput([...path, name], 'it is required, so it cannot be cleared');
      }

      // What the field cannot read was shown as null, so a null that comes back must not erase it.
      if (value !== null) merged[name] = field.personal ? { value, personal: true } : { value };
      else if (current !== null) Reflect.deleteProperty(merged, name);
    }

    const { length } = JSON.stringify(merged);
    if (length > MAX_STORED_LENGTH && length > JSON.stringify(stored).length) {
      throw invalidInput(path, `expected at most ${MAX_STORED_LENGTH} characters in all`);
    }
    return merged;
  }

  /** Refuses values that lack a required field. One that this caller cannot write may be missing. */
  requireComplete(stored: StoredCustomFields, { actor, path = ['customFields'] }: Request): void {
    for (const [name, field] of this.#type.fields) {
      const mayWrite = field.writableBy !== 'staff' || actsAsStaff(actor, this.#type.scopes?.write);
      if (field.required && mayWrite && isEmpty(readValue(field, stored[name]?.value))) {
        throw invalidInput([...path, name], 'it is required');
      }
    }
  }

  /** The values that are set, those for staff too. A contract holds them as `customValuesSchema`. */
  values(stored: StoredCustomFields): CustomValues {
    const values: CustomValues = {};
    for (const [name, field] of this.#type.fields) {
      const value = readValue(field, stored[name]?.value);
      if (value !== null) values[name] = mapItems(value, plainOf);
    }
    return values;
  }

  /**
   * A caller's filter as a condition on `column`, or undefined if it asks nothing. In an `unprepared`
   * statement, `eq` and `in` are served by an index
   * `using gin (custom_fields jsonb_path_ops) where custom_fields <> '{}'`.
   */
  condition(
    column: Sql,
    filter: CustomFieldsInput,
    { actor, path = ['filter', 'customFields'] }: Request,
  ): Sql | undefined {
    const conditions = Object.entries(filter ?? {}).flatMap(([name, given]) => {
      if (given == null) return [];

      const field = this.#field(name, path);
      if (field.access === 'staff') requireStaff(actor, this.#type.scopes?.read);
      return conditionsOn(column, [name, field], given, [...path, name]);
    });
    return conditions.length > 0 ? sql`(${join(conditions, ' and ')})` : undefined;
  }

  /** What this type takes of the values of another: those of the fields that both have. */
  carry(from: CustomFields, stored: StoredCustomFields): StoredCustomFields {
    const carried: StoredCustomFields = {};
    for (const [name, field] of this.#type.fields) {
      const source = from.#type.fields.get(name);
      const value = readValue(field, stored[name]?.value);
      if (!source || value === null) continue;

      const isPersonal = field.personal || source.personal || stored[name]?.personal;
      carried[name] = isPersonal ? { value, personal: true } : { value };
    }
    return carried;
  }

  /** Leaves out each value whose field is personal now, or was when the value was written. */
  withoutPersonal(stored: StoredCustomFields): StoredCustomFields {
    const kept = Object.entries(stored).filter(
      ([name, { personal }]) => !personal && !this.#type.fields.get(name)?.personal,
    );
    return Object.fromEntries(kept);
  }

  /** One of `values` as the text of a CSV cell: `12.5`, `true`, `2027-03-01`, `19.99 USD`, `a|b`. */
  toText(value: CustomValues[string] | undefined): string {
    return toText(value);
  }

  /** Reads a cell as a change for `apply`, in which an empty one is null. It refuses what is not. */
  fromText(name: string, cell: string): CustomValues[string] {
    return fromText(this.#field(name, ['customFields']), cell, ['customFields', name]);
  }

  #field(name: string, path: FieldPath): Field {
    const field = this.#type.fields.get(name);
    if (field) return field;
    throw invalidInput([...path, name], `the config gives ${this.#type.name} no such field`);
  }
}

function isEmpty(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0);
}
