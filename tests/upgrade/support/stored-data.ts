import { commerceModules as modules } from '#app/modules.ts';
import { ModuleDatabase } from '#platform/database/module-database.ts';
import { envelopeSchema } from '#platform/messaging/envelope.ts';
import { handlerFor } from '#platform/messaging/listeners.ts';
import { pruningJob } from '#platform/messaging/pruning.ts';
import { unreadableMessages } from '#platform/messaging/unreadable.ts';
import { storagesOf } from '#platform/runtime/databases.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { query } from '#tests/support/database.ts';

// `schemas` gives the owner's URL of the database that holds each schema of a fixture.

const ENVELOPE = 'message_id as id, type, version, key, payload, headers';

/** Every column, with the number of values that it holds. */
export async function columnsOf(schemas) {
  const columns = [];
  for (const [schema, url] of Object.entries(schemas)) {
    const found = await query(
      url,
      `select table_schema || '.' || table_name as "table", column_name as name, udt_name as type,
              (xpath('//count/text()', query_to_xml(
                format('select count(%I) from %I.%I', column_name, table_schema, table_name),
                false, true, ''
              )))[1]::text::integer as "values"
       from information_schema.columns where table_schema = $1 order by 1, 2`,
      [schema],
    );
    columns.push(...found);
  }
  return columns;
}

/** The released columns that are gone, have another type, or hold fewer values than they did. */
export function lostColumns(released, columns) {
  return released.flatMap(({ table, name, type, values }) => {
    const kept = columns.find((each) => each.table === table && each.name === name);
    if (!kept) return `${table}.${name} is gone`;
    if (kept.type !== type) return `${table}.${name} was ${type}, and is ${kept.type}`;
    return kept.values < values
      ? `${table}.${name} had ${values} values, and has ${kept.values}`
      : [];
  });
}

/** Loads every row of every entity, which parses its JSON. Returns each column that was parsed. */
export async function loadEveryEntity(schemas) {
  const telemetry = { observe: (_boundary, send) => send() };
  const shared = { size: 1, preparedStatements: false, telemetry, log: createLogger({}) };
  const parsed = [];

  for (const { name, entities } of storagesOf(modules).filter(({ name }) => name in schemas)) {
    const database = new ModuleDatabase(entities, { ...shared, module: name, url: schemas[name] });
    try {
      await database.transaction(async ({ em }) => {
        for (const entity of entities) {
          await em.findAll(entity);
          const { tableName, props } = em.getMetadata(entity);
          const json = props.filter(({ customType }) => customType?.name === 'StoredJson');
          parsed.push(...json.map(({ fieldNames }) => `${name}.${tableName}.${fieldNames[0]}`));
        }
      });
    } finally {
      await database.close();
    }
  }
  return parsed;
}

/** The messages that may yet be handled, each with what it needs of today's code. */
export async function queuedMessages(schemas) {
  const queued = [];

  for (const module of modules.filter(({ name }) => name in schemas)) {
    const { name, publishes, listeners } = module;
    const all = [...listeners, pruningJob(name), unreadableMessages];
    const rowsOf = (text) => query(schemas[name], text);

    for (const row of await rowsOf(
      `select ${ENVELOPE} from ${name}.outbox where sent_at is null`,
    )) {
      const event = publishes.find(
        (each) => each.type === row.type && each.version === row.version,
      );
      queued.push({ row, place: `the outbox of ${name}`, schema: event?.schema });
    }

    const waiting = `select listener, ${ENVELOPE} from ${name}.inbox where status <> 'done'`;
    for (const row of await rowsOf(waiting)) {
      const listener = all.find((each) => each.name === row.listener);
      const schema = listener && handlerFor(listener, row)?.message.schema;
      queued.push({ row, place: `the inbox of ${name}/${row.listener}`, schema });
    }
  }
  return queued;
}

/** Why today's code could not handle a queued message, if it could not. */
export function faultOf({ row, place, schema }) {
  const subject = `${row.type} v${row.version} in ${place}`;
  if (!schema) return `${subject} is unknown`;

  const error = envelopeSchema.safeParse(row).error ?? schema.safeParse(row.payload).error;
  return error ? `${subject}: ${error.message}` : [];
}

/** Stands for a wait until every job that is scheduled by now has fallen due. */
export async function letTimePass(schemas) {
  for (const [schema, url] of Object.entries(schemas)) {
    await query(url, `update ${schema}.inbox set run_at = now() where status = 'pending'`);
  }
}
