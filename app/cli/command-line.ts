import { readdir } from 'node:fs/promises';
import { Command } from 'commander';
import { ExpectedError, OperatorError } from '#platform/kernel/errors.ts';
import { PACKAGE } from '#platform/project/package.ts';

const COMMANDS = new URL('./commands/', import.meta.url);

/** A file in `commands/`. It loads what it needs inside its action, so that `--help` is quick. */
interface CommandFile {
  register(program: Command): void;
}

export async function runCommandLine(argv: readonly string[]): Promise<void> {
  const { version, description } = PACKAGE;
  const program = new Command('seamline').description(description).version(version);

  for (const name of (await readdir(COMMANDS)).sort()) {
    const file = (await import(new URL(name, COMMANDS).href)) as CommandFile;
    file.register(program);
  }

  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof OperatorError || error instanceof ExpectedError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
