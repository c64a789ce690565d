import type { KnownProcess } from '#platform/topology/processes.ts';
import type { Placement } from '#platform/topology/topology.ts';
import { nameOfLocation } from './destination.ts';

/** The rest of a sentence that begins with the module's name. */
export function describePlacement({ runner, database }: Placement): string {
  const places = { monolith: 'in the monolith', supervised: 'in a supervised process' };
  const where = typeof runner === 'string' ? places[runner] : `at ${runner.join(', ')}`;
  return `runs ${where}, on ${database ? `the database ${database}` : 'the shared database'}`;
}

export function placementTable(placements: ReadonlyMap<string, Placement>): string {
  const rows = [...placements].map(([module, placement]) => [
    module,
    [placement.runner].flat().join(', '),
    placement.database ?? nameOfLocation(null),
    unfinishedPartOf(placement),
  ]);
  return aligned([['Module', 'Runs', 'Database', ''], ...rows]);
}

export function processTable(processes: readonly KnownProcess[]): string {
  const rows = processes.map((each) => [
    `${each.module ?? 'monolith'}${each.supervised ? ' (supervised)' : ''}`,
    each.role,
    each.url,
    stateOf(each),
  ]);
  return aligned([['Process', 'Role', 'URL', 'State'], ...rows]);
}

function unfinishedPartOf({ standby, move }: Placement): string {
  if (move) return move.pausedUntil ? 'paused to move its data' : 'moving its data';
  return standby ? `switching, with ${standby} on standby` : '';
}

function stateOf({ responsive, draining, problem, childProblem }: KnownProcess): string {
  if (!responsive) return 'silent';
  return draining ? 'stopping' : (problem ?? childProblem ?? 'running');
}

function aligned(rows: readonly string[][]): string {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))));
  return lines.map((cells) => cells.join('  ').trimEnd()).join('\n');
}
