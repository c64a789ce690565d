import { parse, stringify } from 'yaml';
import { z } from 'zod';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { processUrl } from '#platform/topology/routes.ts';
import type { Placement, Runner } from '#platform/topology/topology.ts';
import { nameOfLocation } from './destination.ts';
import type { Request } from './relocate.ts';

const runner = z.union(
  [
    z.enum(['monolith', 'supervised']),
    processUrl.transform((url) => [url]),
    z.array(processUrl).min(1),
  ],
  'expected monolith, supervised, a URL or a list of URLs',
);

const manifestSchema = z.strictObject({
  version: z.literal(1),
  modules: z.record(
    z.string(),
    z.strictObject({ runs: runner.optional(), database: z.string().optional() }),
  ),
});

export function readManifest(text: string, file: string): Request[] {
  const manifest = manifestSchema.safeParse(parseYaml(text, file));
  if (!manifest.success) {
    const problems = manifest.error.issues.map(
      ({ path, message }) => `${file}: ${path.join('.') || 'the manifest'}: ${message}`,
    );
    throw new OperatorError(problems.join('\n'));
  }

  return Object.entries(manifest.data.modules).map(([module, { runs, database }]) => ({
    module,
    runner: runs,
    database,
  }));
}

/** It holds no credentials, so it can be checked in. */
export function writeManifest(placements: ReadonlyMap<string, Placement>): string {
  const modules = [...placements].map(([module, { runner, database }]) => [
    module,
    { runs: shortestFormOf(runner), database: nameOfLocation(database) },
  ]);
  return stringify({ version: 1, modules: Object.fromEntries(modules) as object });
}

function shortestFormOf(given: Runner): string | readonly string[] {
  return typeof given !== 'string' && given.length === 1 ? String(given[0]) : given;
}

/** The parser's own excerpt is left out, since the line may hold a database's password. */
function parseYaml(text: string, file: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    throw new OperatorError(`${file}: ${messageOf(error).split('\n')[0]?.replace(/:$/, '')}`);
  }
}
