import { randomBytes } from 'node:crypto';
import { expect } from '@jest/globals';
import { query } from '#tests/support/database.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';
import { orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { startStore } from '#tests/support/store.ts';

/** Databases on one server, under names of their own. They are dropped with `made`. */
export function databasesOn(serverUrl, made, prefix = `test_${randomBytes(6).toString('hex')}`) {
  const onServer = (text, values?) => query(serverUrl, text, values);

  made.defer(async () => {
    const left = await onServer('select datname from pg_database where starts_with(datname, $1)', [
      prefix,
    ]);
    for (const { datname } of left) await onServer(`drop database ${datname} with (force)`);
  });

  function named(suffix) {
    const name = `${prefix}_${suffix}`;
    const url = Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href;
    return { name, url, query: (text, values?) => query(url, text, values) };
  }

  async function create(suffix, template?) {
    await onServer(`create database ${prefix}_${suffix} template ${template?.name ?? 'template1'}`);
    return named(suffix);
  }

  async function rename({ name }, suffix) {
    await onServer(`alter database ${name} rename to ${prefix}_${suffix}`);
    return named(suffix);
  }

  const drop = ({ name }) => onServer(`drop database ${name} with (force)`);
  return { prefix, named, create, rename, drop };
}

export function seamlineOn({ url }, args, options?) {
  return runSeamline(args, testSettings(url), options);
}

/** Runs a command that must succeed, and returns what it printed. */
export async function succeeds(database, args, options?) {
  const { code, stdout, stderr } = await seamlineOn(database, args, options);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return stdout;
}

/** Moves a module's data, and leaves the module in the monolith. */
export async function moveData(database, module, flags, options?) {
  await succeeds(database, ['extract', module, ...flags, '--fenced-copy', '--force'], options);
  await succeeds(database, ['retract', module, '--keep-database'], options);
}

/** Starts the store, takes one order and stops. Returns the order's id. */
export async function sellOn(database, env?) {
  const store = await startStore({ database, env });
  try {
    const order = await placeOrder(store.guest, [[await stockVariant(store), 1]]);
    return (await orderReaches(store.guest, order, 'PAID')).id;
  } finally {
    await store.stop();
  }
}

export async function orderIdsIn(database) {
  return (await database.query('select id from orders.orders order by id')).map(({ id }) => id);
}

/** A module's schema, rights and rows, as text that any write, migration or write freeze would change. */
export function stateOf(database, module) {
  return database.query(
    `select relname, relacl::text, pg_class.xmin::text, pg_namespace.xmin::text as schema_version,
            obj_description(pg_namespace.oid), obj_description(pg_class.oid) as remark,
            md5(query_to_xml(format('select xmin, * from %I.%I', nspname, relname), false, false, '')::text)
     from pg_class join pg_namespace on pg_namespace.oid = relnamespace
     where nspname = $1 and relkind = 'r' order by relname`,
    [module],
  );
}
