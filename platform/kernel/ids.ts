import { v4, v7 } from 'uuid';

/** A new id. Ids sort by the time they were made, so they serve as cursors and index compactly. */
export function newId(): string {
  return v7();
}

/** A new id that cannot be guessed, for a thing that anyone who knows its id may use. */
export function newUnguessableId(): string {
  return v4();
}
