import { isDeepStrictEqual } from 'node:util';
import type { Rule } from '../access/rules.ts';
import type { Permission } from '../kernel/actor.ts';
import type { CustomFieldsConfig } from './config.ts';
import { describeType, type Field, type Fields } from './field.ts';
import type { StoredCustomFields } from './stored.ts';

/** What keeps a caller from writing just any value. */
const RULES = ['writableBy', 'options', 'min', 'max', 'pattern', 'maxLength', 'maxItems'] as const;

/** What a module says of a GraphQL type of its own that a config can give custom fields. */
export interface ExtensibleType {
  /** The input types that get `customFields`. 'Input.name' gives the field another name. */
  readonly inputs?: readonly string[];
  /** The same, for the input types that filter lists. */
  readonly filters?: readonly string[];
  /** Lists with no filter of their own, as 'Query.reviews'. They get `filter: { customFields }`. */
  readonly lists?: readonly string[];
  /** The scopes with which an API key counts as staff. Without them, no key does. */
  readonly scopes?: { readonly read?: Permission; readonly write?: Permission };
  /**
   * Who reads its `personal` fields. Only a type that has this rule can have any: its module must
   * erase them with the person, and list the column as `confidential`.
   */
  readonly personal?: Rule<never, never>;
  /** The type of the same module that `carry` takes values from. */
  readonly carriedFrom?: string;
  /** It has every field of `carriedFrom`, with no need for the config to repeat them. */
  readonly inherits?: boolean;
  /** Finds what is stored for an object. By default that is its `customFields`. */
  readonly stored?: (
    parent: never,
    scope: never,
  ) => StoredCustomFields | Promise<StoredCustomFields>;
}

/** A module's `extensible`, by the name of each type. */
export type ExtensibleTypes = Readonly<Record<string, ExtensibleType>>;

export interface ExtensibleModule {
  readonly name: string;
  readonly extensible?: ExtensibleTypes;
  readonly config: { readonly customFields?: CustomFieldsConfig };
}

export interface ExtendedType extends ExtensibleType {
  readonly name: string;
  readonly fields: Fields;
}

export function extend(
  name: string,
  type: ExtensibleType,
  config: CustomFieldsConfig = {},
): ExtendedType {
  const inherited = type.inherits && type.carriedFrom ? config[type.carriedFrom] : undefined;
  return { ...type, name, fields: new Map(Object.entries({ ...inherited, ...config[name] })) };
}

/** The module's types to which the config gives fields. */
export function extendedTypesOf({ extensible = {}, config }: ExtensibleModule): ExtendedType[] {
  return Object.entries(extensible)
    .map(([name, type]) => extend(name, type, config.customFields))
    .filter(({ fields }) => fields.size > 0);
}

/** What is wrong with a config's custom fields that only its modules can tell. */
export function problemsWithCustomFields(
  modules: readonly Pick<ExtensibleModule, 'extensible'>[],
  config: CustomFieldsConfig = {},
): { key: string[]; problem: string }[] {
  const types = new Map(modules.flatMap(({ extensible = {} }) => Object.entries(extensible)));

  return Object.entries(config).flatMap(([name, fields]) => {
    const type = types.get(name);
    if (!type) {
      const known =
        types.size > 0 ? `Use one of ${[...types.keys()].sort().join(', ')}` : 'Remove it';
      const problem = `No module has an extensible type ${name}. ${known}, or list it in its module's "extensible".`;
      return [{ key: ['customFields', name], problem }];
    }

    return Object.entries(fields).flatMap(([fieldName, field]) => {
      const from = type.carriedFrom ?? '';
      const source = config[from]?.[fieldName];
      if (!source && type.inherits && !type.inputs) {
        const problem = `Only ${from} can give it a value. Declare it there.`;
        return [{ key: ['customFields', name, fieldName], problem }];
      }

      const found =
        field.personal && !type.personal
          ? ['personal', `${name} is not erased with a person. Remove it.`]
          : source && problemWithCarrying(`${from}.${fieldName}`, source, field);
      if (!found) return [];

      const [option = '', problem = ''] = found;
      return [{ key: ['customFields', name, fieldName, option], problem }];
    });
  });
}

function problemWithCarrying(name: string, from: Field, to: Field): string[] | undefined {
  const carried = `It takes its value from ${name}`;

  if (describeType(from) !== describeType(to)) {
    return ['type', `${carried}, which is ${describeType(from)}. Use that type, or rename one.`];
  }
  if (from.access === 'staff' && to.access !== 'staff') {
    return ['access', `${carried}, which is for staff. Set access: 'staff', or rename one.`];
  }

  // A value can be written at either end, so the looser of two rules would be the only one.
  const rule = RULES.find((each) => !isDeepStrictEqual(from[each], to[each]));
  return rule && [rule, `${carried}, whose ${rule} is another. Make them the same, or rename one.`];
}
