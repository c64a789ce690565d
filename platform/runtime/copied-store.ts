import { type DatabaseAddress, databaseNameOf } from '../database/addresses.ts';
import { ownDatabaseOf } from '../database/moving/forwarding.ts';
import { OperatorError } from '../kernel/errors.ts';
import type { Ownership } from '../topology/ownership.ts';

/** The refusal of a restored or cloned store, with the way out for each module that stops it. */
export function copyRefusal(store: DatabaseAddress, foreign: readonly Ownership[]): OperatorError {
  const name = databaseNameOf(store.directUrl);
  return new OperatorError(
    [
      `The database ${name} is a restored or cloned copy of a store, and points at what belongs to the original. Nothing there was touched.`,
      ...foreign.map((each) => `- ${wayOutFor(store, each)}`),
    ].join('\n'),
  );
}

function wayOutFor(store: DatabaseAddress, { module, placement, ownsData }: Ownership): string {
  const { database, move, runner } = placement;
  const adopt = (flags = ''): string => `"seamline adopt ${module}${flags}"`;

  if (ownsData) {
    return `${module} runs at ${[runner].flat().join(', ')}. To run it in this store, run ${adopt()}.`;
  }
  if (database === null) {
    return `${module} was moving between here and the database ${move?.other}. To keep the data that is here, run ${adopt()}.`;
  }
  return [
    `${module} has its data in the database ${database}.`,
    `Restore a dump of that as ${ownDatabaseOf(store, module)} and run ${adopt(' --own-database')},`,
    `or restore it anywhere and run ${adopt(' --database URL')}.`,
    `Only if this copy replaces the original for good, stop the original and run ${adopt(' --take-over')}.`,
  ].join(' ');
}

/** The refusal of a store whose module's database has gone to another. */
export function adoptedRefusal(module: string, location: string): OperatorError {
  return new OperatorError(
    `The database ${location} holds ${module} for another store, which has adopted it. To take it back, stop that store and run "seamline adopt ${module} --take-over". To use a copy of it, run "seamline adopt ${module} --database URL".`,
  );
}
