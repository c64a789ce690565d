import {
  type DefinitionNode,
  type DocumentNode,
  type FieldDefinitionNode,
  type InputObjectTypeDefinitionNode,
  type InputValueDefinitionNode,
  Kind,
  type ObjectTypeDefinitionNode,
  parse,
  visit,
} from 'graphql';
import { OperatorError } from '../kernel/errors.ts';
import { type ExtendedType, extendedTypesOf, type ExtensibleModule } from './extensible.ts';
import { type Field, KINDS } from './field.ts';
import { MAX_ALTERNATIVES } from './filter.ts';

/** A module's schema with the custom fields that the config gives its types. */
export function withCustomFields(typeDefs: DocumentNode, module: ExtensibleModule): DocumentNode {
  const types = extendedTypesOf(module);
  if (types.length === 0) return typeDefs;

  // By the name of a type, or of a field for its arguments. Each is taken out when it is used.
  const additions = Map.groupBy(types.flatMap(additionsFor), ([target]) => target);
  function take(target: string): string {
    const found = additions.get(target) ?? [];
    additions.delete(target);
    return found.map(([, sdl]) => sdl).join('\n');
  }

  function extendObject<Node extends Pick<ObjectTypeDefinitionNode, 'name' | 'fields'>>(
    node: Node,
  ): Node {
    const own = (node.fields ?? []).map((field) => {
      const added = inputValues(take(`${node.name.value}.${field.name.value}`));
      return { ...field, arguments: [...(field.arguments ?? []), ...added] };
    });
    return { ...node, fields: [...own, ...outputFields(take(node.name.value))] };
  }

  const extended = visit(typeDefs, {
    [Kind.OBJECT_TYPE_DEFINITION]: { leave: extendObject },
    [Kind.OBJECT_TYPE_EXTENSION]: { leave: extendObject },
    [Kind.INPUT_OBJECT_TYPE_DEFINITION]: {
      leave: (node) => ({
        ...node,
        fields: [...(node.fields ?? []), ...inputValues(take(node.name.value))],
      }),
    },
  });

  if (additions.size > 0) {
    const missing = [...additions.keys()].join(', ');
    throw new OperatorError(
      `The "extensible" of ${module.name} names ${missing}, which its schema.graphql lacks. Correct the name.`,
    );
  }

  const added = definitionsIn([...new Set(types.flatMap(definitionsFor))].join('\n'));
  return { kind: Kind.DOCUMENT, definitions: [...extended.definitions, ...added] };
}

function additionsFor(type: ExtendedType): [target: string, sdl: string][] {
  const { name, inputs = [], filters = [], lists = [] } = type;

  function fieldOn(place: string, about: string, of: string): [string, string] {
    const [target = '', field = 'customFields'] = place.split('.');
    return [target, `"${about}" ${field}: ${name}CustomFields${of}`];
  }

  return [
    fieldOn(name, "The store's own fields.", '!'),
    ...inputs.map((place) => fieldOn(place, "Values for the store's own fields.", 'Input')),
    ...filters.map((place) => fieldOn(place, `Conditions on the own fields of ${name}.`, 'Filter')),
    ...lists.map((list): [string, string] => [list, `"Conditions to meet." filter: ${name}Filter`]),
  ];
}

function definitionsFor({ name, fields, inputs, filters, lists }: ExtendedType): string[] {
  function each(typeOf: (field: Field) => string): string {
    const lines = [...fields].map(
      ([key, field]) => `${JSON.stringify(describe(key, field))} ${key}: ${typeOf(field)}`,
    );
    return `{ ${lines.join('\n')} }`;
  }

  const typeAs = (way: 'input' | 'output') => (field: Field) =>
    field.list ? `[${KINDS[field.type][way]}!]` : KINDS[field.type][way];

  const definitions = [
    `"The fields that this store adds to ${name}." type ${name}CustomFields ${each(typeAs('output'))}`,
  ];
  if (inputs?.length) {
    definitions.push(`"A field left out stays as it is, and null clears it."
      input ${name}CustomFieldsInput ${each(typeAs('input'))}`);
  }
  if (filters?.length || lists?.length) {
    definitions.push(
      `"Conditions that must all be met." input ${name}CustomFieldsFilter ${each(filterNameOf)}`,
      ...[...fields.values()].map(filterFor),
    );
  }
  if (lists?.length) {
    definitions.push(`"Conditions that must all be met." input ${name}Filter {
      "Conditions on the own fields of ${name}." customFields: ${name}CustomFieldsFilter }`);
  }
  return definitions;
}

function filterNameOf({ type }: Field): string {
  return `Custom${KINDS[type].output}Filter`;
}

function filterFor(field: Field): string {
  const { input, isOrdered } = KINDS[field.type];
  const range = `"It is at least this." min: ${input} "It is at most this." max: ${input}`;

  return `"Conditions on a custom field. In a list, one item must meet them all."
    input ${filterNameOf(field)} {
      "It is exactly this." eq: ${input}
      "It is one of these, at most ${MAX_ALTERNATIVES}." in: [${input}!]
      ${isOrdered ? range : ''}
      "Whether it has a value." isSet: Boolean
    }`;
}

/** The schema is public, so it does not list the options of a field that is for staff. */
function describe(name: string, field: Field): string {
  const { label, description, options, required, access, writableBy } = field;
  const sentences = [
    (description ?? label ?? `The custom field ${name}`).replace(/(?<![.!?])$/, '.'),
    options && access === 'public' && `One of: ${options.join(', ')}.`,
    required && 'Required.',
    access === 'staff' ? 'For staff.' : writableBy === 'staff' && 'Only staff can set it.',
  ];
  return sentences.filter(Boolean).join(' ');
}

function definitionsIn(sdl: string): readonly DefinitionNode[] {
  return parse(sdl, { noLocation: true }).definitions;
}

function outputFields(sdl: string): readonly FieldDefinitionNode[] {
  if (sdl === '') return [];
  return (definitionsIn(`type T { ${sdl} }`)[0] as ObjectTypeDefinitionNode).fields ?? [];
}

function inputValues(sdl: string): readonly InputValueDefinitionNode[] {
  if (sdl === '') return [];
  return (definitionsIn(`input T { ${sdl} }`)[0] as InputObjectTypeDefinitionNode).fields ?? [];
}
