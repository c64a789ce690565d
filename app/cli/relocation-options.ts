import { type Command, InvalidArgumentError } from 'commander';

/** The options that `extract`, `retract` and `topology apply` share. */
export interface RelocationFlags {
  dryRun?: boolean;
  force?: boolean;
  fencedCopy?: boolean;
  maxPause?: number;
}

export function withRelocationFlags(command: Command): Command {
  return command
    .option('--dry-run', 'check what can be checked, show the steps, and change nothing')
    .option('--fenced-copy', 'move data in one pause, without logical replication')
    .option(
      '--max-pause <seconds>',
      'go back if calls would wait longer than this (default: 30)',
      secondsUpTo(3600),
    );
}

export function secondsUpTo(most: number): (given: string) => number {
  return (given) => {
    if (/^[1-9]\d*$/.test(given) && Number(given) <= most) return Number(given);
    throw new InvalidArgumentError(`Expected a whole number from 1 to ${most}.`);
  };
}
