import { z } from 'zod';
import type { ModuleEndpoint } from '#platform/hosting/endpoint.ts';
import { within } from '#platform/kernel/deadline.ts';
import { Refusal } from '#platform/kernel/errors.ts';
import { invalidInput, parseInput } from '#platform/kernel/input.ts';
import { MAX_PAGE_SIZE, pageSize } from '#platform/kernel/pages.ts';
import type { DeadLetter } from '#platform/messaging/dead-letters.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';

/** How long a module that hangs may hold up a reading of all the others. */
export const ANSWER_WITHIN_MS = 5000;

/** Each inbox numbers its own messages, so an id names the module too. */
const letterId = z
  .string()
  .regex(/^[a-z]+:\d{1,19}$/, 'expected the id of a dead letter, such as orders:42');

const listing = z.object({ module: z.string().nullish(), first: pageSize });

const replay = z.object({
  module: z.string().nullish(),
  ids: z.array(letterId).min(1).max(MAX_PAGE_SIZE).nullish(),
  all: z.boolean().nullish(),
});

export interface ModuleDeadLetter extends DeadLetter {
  readonly module: string;
}

interface Reach {
  /** Those that did not answer. */
  readonly unreachableModules: string[];
}

/** The newest dead letters of one module or of all, wherever they run. */
export async function findDeadLetters(
  runtime: Runtime,
  input: unknown,
): Promise<Reach & { nodes: ModuleDeadLetter[]; hasMore: boolean }> {
  const { module: only, first } = parseInput(listing, input);

  const { answers, unreachableModules } = await askEach(
    runtime,
    chosenModules(runtime, only),
    async (endpoint, module) => {
      const letters = await within(ANSWER_WITHIN_MS, endpoint.deadLetters(first + 1));
      return letters.map((letter) => asOneOfMany(module, letter));
    },
  );

  const letters = answers.flat().sort((a, b) => b.failedAt.localeCompare(a.failedAt));
  return { nodes: letters.slice(0, first), hasMore: letters.length > first, unreachableModules };
}

export async function replayDeadLetters(
  runtime: Runtime,
  input: unknown,
): Promise<Reach & { replayed: number }> {
  const { module: only, ids, all } = parseInput(replay, input);
  if (Boolean(ids) === Boolean(all)) throw invalidInput(['ids'], 'expected either ids or all');

  const { answers, unreachableModules } = await askEach(
    runtime,
    chosenModules(runtime, only).filter((module) => !ids || numbersIn(module, ids).length > 0),
    (endpoint, module) => endpoint.replayDeadLetters(ids ? numbersIn(module, ids) : 'all'),
  );
  const replayed = answers.reduce((sum, count) => sum + count, 0);

  if (ids && replayed === 0 && unreachableModules.length === 0) {
    const message = 'There is no such dead letter. It may have been replayed already.';
    throw new Refusal('DEAD_LETTER_NOT_FOUND', message, ['ids']);
  }
  return { replayed, unreachableModules };
}

function chosenModules({ modules }: Runtime, only: string | null | undefined): string[] {
  const names = modules.map(({ name }) => name);
  if (only == null) return names;
  if (names.includes(only)) return [only];

  throw invalidInput(['module'], `expected one of ${names.join(', ')}`);
}

/** A module that fails costs only its own answer. */
async function askEach<Answer>(
  { registry, log }: Runtime,
  modules: readonly string[],
  ask: (endpoint: ModuleEndpoint, module: string) => Promise<Answer>,
): Promise<Reach & { answers: Answer[] }> {
  const answers: Answer[] = [];
  const unreachableModules: string[] = [];

  async function collect(module: string): Promise<void> {
    try {
      answers.push(await ask(registry.endpointOf(module), module));
    } catch (err) {
      log.debug({ err, module }, 'Cannot reach the dead letters of a module');
      unreachableModules.push(module);
    }
  }

  await Promise.all(modules.map(collect));
  return { answers, unreachableModules: unreachableModules.sort() };
}

/** Each database writes the time in its own zone. In UTC, times sort as text. */
function asOneOfMany(module: string, letter: DeadLetter): ModuleDeadLetter {
  const failedAt = new Date(letter.failedAt).toISOString();
  return { ...letter, id: `${module}:${letter.id}`, module, failedAt };
}

function numbersIn(module: string, ids: readonly string[]): string[] {
  const prefix = `${module}:`;
  return ids.filter((id) => id.startsWith(prefix)).map((id) => id.slice(prefix.length));
}
