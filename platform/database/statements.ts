import { createHash } from 'node:crypto';
import pg from 'pg';
import { mayPrepare, type Queries, type Sql } from '../kernel/sql.ts';

/** Statements past this many distinct texts run unprepared, which bounds the server's memory. */
const MAX_PREPARED_STATEMENTS = 2000;

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, BigInt);
types.setTypeParser(pg.types.builtins.DATE, String);

const keysByColumn = new Map<string, string>();

export type Send = (query: pg.QueryArrayConfig) => Promise<pg.QueryArrayResult<unknown[]>>;

/** Gives each statement text one name, under which every connection prepares it once. */
export class StatementNames {
  readonly #names = new Map<string, string>();

  nameOf(text: string): string | undefined {
    let name = this.#names.get(text);
    if (name === undefined && this.#names.size < MAX_PREPARED_STATEMENTS) {
      name = createHash('sha256').update(text).digest('base64url');
      this.#names.set(text, name);
    }
    return name;
  }
}

/** Without `names`, nothing is prepared. */
export function queriesOver(send: Send, names?: StatementNames): Queries {
  function execute(statement: Sql): ReturnType<Send> {
    const { text, values } = statement;
    const name = mayPrepare(statement) ? names?.nameOf(text) : undefined;
    return send({ name, text, values, types, rowMode: 'array' });
  }

  return {
    rows: async <Row>(statement: Sql) => rowsOf<Row>(await execute(statement)),
    first: async <Row>(statement: Sql) => rowsOf<Row>(await execute(statement))[0],
    run: async (statement) => (await execute(statement)).rowCount ?? 0,
  };
}

function rowsOf<Row>({ fields, rows }: pg.QueryArrayResult<unknown[]>): Row[] {
  const keys = fields.map((field) => camelCase(field.name));

  return rows.map((values) => {
    const row: Record<string, unknown> = {};
    keys.forEach((key, index) => (row[key] = values[index]));
    return row as Row;
  });
}

function camelCase(column: string): string {
  let key = keysByColumn.get(column);
  if (key === undefined) {
    key = column.replace(/_([a-z\d])/g, (_match, letter: string) => letter.toUpperCase());
    keysByColumn.set(column, key);
  }
  return key;
}
