import {
  findDeadLetters,
  type ModuleDeadLetter,
  replayDeadLetters,
} from '#ops/console/dead-letters.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { counted } from '#platform/kernel/plural.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { openCommandRuntime } from './command-runtime.ts';

export interface DeadFlags {
  first: number;
  json?: boolean;
}

export interface ReplayFlags {
  all?: boolean;
  module?: string;
}

export async function showDeadLetters(
  environment: Environment,
  module: string | undefined,
  { first, json }: DeadFlags,
): Promise<void> {
  await using runtime = await openCommandRuntime(environment);
  const { nodes, hasMore, unreachableModules } = await findDeadLetters(runtime, { module, first });

  if (json) console.log(JSON.stringify(nodes, null, 2));
  else if (nodes.length > 0) console.log(nodes.map(describe).join('\n'));
  else if (unreachableModules.length === 0) console.log('There are no dead letters.');

  if (hasMore) console.error(`These are the newest ${first}. There are more.`);
  requireAnswersFrom(unreachableModules);
}

export async function replay(
  environment: Environment,
  given: readonly string[],
  { all, module }: ReplayFlags,
): Promise<void> {
  const ids = given.length > 0 ? [...new Set(given)] : undefined;

  await using runtime = await openCommandRuntime(environment);
  const { replayed, unreachableModules } = await replayDeadLetters(runtime, { ids, all, module });

  console.log(`Replayed ${counted(replayed, 'dead letter')}.`);
  requireAnswersFrom(unreachableModules);

  if (ids && replayed < ids.length) {
    throw new OperatorError(`No dead letter was found for ${ids.length - replayed} of the ids.`);
  }
}

function requireAnswersFrom(unreachable: readonly string[]): void {
  if (unreachable.length === 0) return;
  throw new OperatorError(`These modules did not answer: ${unreachable.join(', ')}.`);
}

function describe(letter: ModuleDeadLetter): string {
  const { id, failedAt, module, listener, type, key, attempts, error } = letter;
  const lines = [
    [id, failedAt, `${module}/${listener}`, type, key ?? ''].join('  ').trimEnd(),
    `  Attempt ${attempts}: ${error ?? 'no error was recorded'}`,
  ];

  // Keys and errors can quote outside systems, whose text must not steer the terminal.
  return lines.map((line) => line.replace(/\p{Cc}+/gu, ' ')).join('\n');
}
