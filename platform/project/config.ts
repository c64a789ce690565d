import type { ApolloServerPlugin } from '@apollo/server';
import { z } from 'zod';
import { OperatorError } from '../kernel/errors.ts';
import { moduleConfigSchema } from '../modules/config.ts';
import { isModule, type ModuleDescription } from '../modules/description.ts';

export const CONFIG_FILE = 'seamline.config.ts';

const module = z.custom<ModuleDescription>(
  isModule,
  'Expected a module. List what defineModule returns, which a module.ts exports.',
);

const plugin = z.custom<ApolloServerPlugin>(
  (value) => typeof value === 'object' && value !== null,
  'Expected an Apollo Server plugin. If this is a function that makes one, call it.',
);

const configSchema = moduleConfigSchema.extend({
  /** The project's own modules, and those from packages. They run beside the commerce modules. */
  modules: z.array(module).readonly().default([]),
  /** `false` leaves the commerce modules out. A list keeps those that it names. */
  commerce: z
    .union(
      [z.boolean(), z.array(z.string()).readonly()],
      'Expected true, false or a list of names.',
    )
    .default(true),
  apollo: z.strictObject({ plugins: z.array(plugin).readonly().optional() }).optional(),
});

/** What `seamline.config.ts` exports. */
export type Config = z.input<typeof configSchema>;

/** Gives a config its type. It is checked when a command loads it. */
export function defineConfig(config: Config): Config {
  return config;
}

/** What is wrong at one key of a config. The text ends in what to do about it. */
export interface ConfigProblem {
  readonly key: readonly PropertyKey[];
  readonly problem: string;
}

export function parseConfig(config: unknown, file: string): z.output<typeof configSchema> {
  const result = configSchema.safeParse(config, { error: explainIssue });
  if (result.success) return result.data;
  throw configError(file, result.error.issues.flatMap(problemsIn));
}

export function configError(file: string, problems: readonly ConfigProblem[]): OperatorError {
  const lines = problems.map(({ key, problem }) =>
    key.length === 0 ? `${file}: ${problem}` : `${file}, at ${z.core.toDotPath(key)}: ${problem}`,
  );
  return new OperatorError(lines.join('\n'));
}

function explainIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys' && issue.inst instanceof z.ZodObject) {
    const known = Object.keys(issue.inst.shape).sort().join(', ');
    return `There is no such key. Expected one of ${known}.`;
  }
  if (issue.code === 'invalid_type' && issue.input === undefined) {
    return `It is missing. Expected ${issue.expected}.`;
  }
  return undefined;
}

function problemsIn(issue: z.core.$ZodIssue): ConfigProblem[] {
  const { path, message } = issue;
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ key: [...path, key], problem: message }));
  }

  const cause = issue.code === 'invalid_key' ? issue.issues[0]?.message : undefined;
  return [{ key: path, problem: cause ?? message }];
}
