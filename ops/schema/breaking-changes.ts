import { CriticalityLevel, diff } from '@graphql-inspector/core';
import { buildSchema } from 'graphql';
import { type JsonSchema, mismatches } from './compatibility.ts';

type Files = ReadonlyMap<string, string>;

/** An entry of a file in `schema/contracts/` or `schema/events/`. */
interface Declared {
  readonly kind?: string;
  readonly version: number;
  readonly input?: JsonSchema;
  readonly output?: JsonSchema;
  readonly data?: JsonSchema;
}

/** What would stop working for a program that was written against `before`. */
export async function breakingChanges(before: Files, after: Files): Promise<string[]> {
  const found = await inApi(before, after);

  for (const [path, content] of before) {
    const [, folder, module] = /^(contracts|events)\/(.+)\.json$/.exec(path) ?? [];
    if (!folder) continue;

    const current = declaredIn(after.get(path) ?? '{}');
    for (const [name, earlier] of Object.entries(declaredIn(content))) {
      const subject = folder === 'events' ? `Event ${name}` : `Contract ${module}.${name}`;
      found.push(...inDeclared(earlier, current[name]).map((change) => `${subject}: ${change}`));
    }
  }
  return [...new Set(found)];
}

async function inApi(before: Files, after: Files): Promise<string[]> {
  const apiIn = (files: Files) => buildSchema(files.get('api.graphql') ?? '', { assumeValidSDL: true });

  const changes = await diff(apiIn(before), apiIn(after));
  return changes
    .filter(({ criticality }) => criticality.level === CriticalityLevel.Breaking)
    .map(({ message, path }) => `API ${path ?? 'schema'}: ${message}`);
}

/** A module serves one version of each operation and event, so a new version ends the old one. */
function inDeclared(before: Declared, after: Declared | undefined): string[] {
  if (!after) return ['it was removed'];
  if (after.version !== before.version) return [`version ${after.version} replaced version ${before.version}`];
  if (after.kind !== before.kind) return [`it changed from a ${before.kind} to a ${after.kind}`];

  return [
    ...mismatches(before.input ?? {}, after.input ?? {}, 'reader', 'input'),
    ...mismatches(after.output ?? {}, before.output ?? {}, 'writer', 'output'),
    ...mismatches(after.data ?? {}, before.data ?? {}, 'writer', 'data'),
    // Events that were stored before the change are read by the code after it.
    ...mismatches(before.data ?? {}, after.data ?? {}, 'reader', 'data'),
  ];
}

function declaredIn(content: string): Record<string, Declared> {
  return JSON.parse(content) as Record<string, Declared>;
}
