import { composeServices } from '@theguild/federation-composition';
import { type DefinitionNode, type DocumentNode, Kind } from 'graphql';
import type { Subgraph } from '#platform/graphql/subgraph.ts';
import { OperatorError } from '#platform/kernel/errors.ts';

/** One clash of types can be reported for every field, and every way to reach it. */
const MAX_PROBLEMS_SHOWN = 5;

const MEND_FOR_ONE =
  'Correct the schema. Money, Address, PageInfo, UserError and the like are in every module already.';
const MEND_FOR_SEVERAL =
  'Rename the type or field in your own module. To add to an entity of another, ' +
  'declare it with the same @key, and with only its key and the new fields.';

export interface Supergraph {
  readonly subgraphs: readonly Subgraph[];
  /** What a federation gateway plans from. */
  readonly sdl: string;
  /** What clients see. */
  readonly api: DocumentNode;
}

/** Checks the subgraphs against each other and joins them. */
export function composeSupergraph(subgraphs: readonly Subgraph[]): Supergraph {
  const composed = composeServices(
    subgraphs.map(({ name, typeDefs }) => ({
      name,
      typeDefs,
      url: `http://${name}:4000/internal/${name}/subgraph`,
    })),
  );

  const problems = [
    ...unlikeNamesakes(subgraphs),
    ...(composed.errors ?? []).map(({ message }) => message),
  ];
  if (composed.errors || problems.length > 0) throw compositionError(problems, subgraphs);
  return { subgraphs, sdl: composed.supergraphSdl, api: composed.publicDocumentNode };
}

/** Federation would merge these in silence, and keep only the fields or values that both have. */
function unlikeNamesakes(subgraphs: readonly Subgraph[]): string[] {
  const all = subgraphs.flatMap(({ name, typeDefs }) =>
    typeDefs.definitions.flatMap(membersOf).map((type) => ({ ...type, subgraph: name })),
  );

  return [...Map.groupBy(all, ({ type }) => type)].flatMap(([type, [first, ...others]]) =>
    others
      .filter(({ members, subgraph }) => members !== first?.members && subgraph !== first?.subgraph)
      .map(({ subgraph }) => `"${first?.subgraph}" and "${subgraph}" each have their own ${type}.`),
  );
}

function membersOf(node: DefinitionNode): { type: string; members: string }[] {
  const isInput = node.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION;
  if (!isInput && node.kind !== Kind.ENUM_TYPE_DEFINITION) return [];

  const names = (isInput ? node.fields : node.values)?.map(({ name }) => name.value) ?? [];
  return [
    { type: `${isInput ? 'input' : 'enum'} ${node.name.value}`, members: names.sort().join() },
  ];
}

/** A problem names its subgraphs in quotes or in brackets. Each is listed under their files. */
function compositionError(problems: string[], subgraphs: readonly Subgraph[]): OperatorError {
  const byFiles = Map.groupBy(problems, (problem) =>
    subgraphs
      .filter(({ name }) => problem.includes(`"${name}"`) || problem.startsWith(`[${name}]`))
      .map(({ name, file }) => file ?? `the ${name} subgraph`)
      .join('\n'),
  );

  const parts = [...byFiles].flatMap(([files, found]) => [
    ...(files === '' ? [] : [`In ${files.replaceAll('\n', ' and ')}:`]),
    ...found.slice(0, MAX_PROBLEMS_SHOWN).map((each) => `- ${each.replaceAll('\n', '\n  ')}`),
    files.includes('\n') ? MEND_FOR_SEVERAL : MEND_FOR_ONE,
  ]);
  return new OperatorError(['The subgraphs do not compose.', ...parts].join('\n'));
}
