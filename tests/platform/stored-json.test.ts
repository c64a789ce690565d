import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { EntitySchema } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { ModuleDatabase } from '#platform/database/module-database.ts';
import { storedJson } from '#platform/database/stored-json.ts';
import { money, moneySchema } from '#platform/kernel/money.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { createDatabase } from '#tests/support/database.ts';

const storedLines = z.array(
  z.object({ recipient: z.string(), price: moneySchema, note: z.string().default('none') }),
);

const Parcel = new EntitySchema({
  name: 'Parcel',
  tableName: 'parcels',
  properties: {
    id: { type: 'integer', primary: true },
    lines: { type: storedJson(storedLines), nullable: true },
  },
});

const OLDER_LINE = { price: { currency: 'EUR', minorUnits: '250' }, recipient: 'Ada' };

let database;
let post;
let operations;

beforeAll(async () => {
  database = await createDatabase();
  await database.query('create schema post; create table post.parcels (id integer, lines jsonb)');

  function observe({ operation }, send) {
    operations.push(operation);
    return send();
  }
  const options = { module: 'post', url: database.url, size: 2, preparedStatements: true };
  post = new ModuleDatabase([Parcel], {
    ...options,
    telemetry: { observe },
    log: createLogger({}),
  });
});

beforeEach(async () => {
  operations = [];
  await database.query('delete from post.parcels');
});

afterAll(async () => {
  await post.close();
  await database.drop();
});

const store = (lines) =>
  database.query('insert into post.parcels values (1, $1)', [lines && JSON.stringify(lines)]);

const stored = async () => (await database.query('select lines from post.parcels'))[0].lines;

/** Loads the parcel twice, as a use case may, lets `change` at it, and flushes. */
function withParcel(change = () => undefined) {
  return post.transaction(async ({ em }) => {
    await em.find(Parcel, {});
    const [parcel] = await em.find(Parcel, {});
    change(parcel);
    await em.flush();
    return parcel;
  });
}

describe('a JSON column', () => {
  it('gives an older row the defaults of later fields, and does not write it back', async () => {
    await store([OLDER_LINE]);

    const { lines } = await withParcel();

    expect(lines).toEqual([{ recipient: 'Ada', price: money(250n, 'EUR'), note: 'none' }]);
    expect(operations).not.toContain('update');
  });

  it('is not written for an equal value whose keys are in another order', async () => {
    await store([OLDER_LINE]);

    await withParcel((parcel) => {
      parcel.lines = [{ note: 'none', price: money(250n, 'EUR'), recipient: 'Ada' }];
    });

    expect(operations).not.toContain('update');
  });

  it('is written when a value deep inside it changes', async () => {
    await store([OLDER_LINE]);

    await withParcel((parcel) => (parcel.lines[0].note = 'fragile'));

    expect(await stored()).toEqual([{ ...OLDER_LINE, note: 'fragile' }]);
  });

  it('is written for a new entity', async () => {
    const lines = [{ recipient: 'Ada', price: money(250n, 'EUR'), note: "it's $1?" }];

    await post.transaction(({ em }) => em.persist(em.create(Parcel, { id: 1, lines })).flush());

    expect(await stored()).toEqual([{ ...OLDER_LINE, note: "it's $1?" }]);
  });

  it('can be null', async () => {
    await store(null);

    expect(await withParcel()).toMatchObject({ lines: null });
    expect(operations).not.toContain('update');
  });

  it('names the column and the place that does not fit, and none of the data', async () => {
    await store([{ ...OLDER_LINE, recipient: ['Ada Lovelace'] }]);

    await expect(withParcel()).rejects.toThrow(
      new Error(
        'The JSON stored in parcels.lines does not fit its schema. $[0].recipient: Invalid input: expected string, received array',
      ),
    );
  });

  it('refuses to write what it could not read again', async () => {
    await store([OLDER_LINE]);

    await expect(withParcel((parcel) => delete parcel.lines[0].price)).rejects.toThrow(
      /^The value for parcels\.lines does not fit its schema\. \$\[0\]\.price/,
    );
    expect(await stored()).toEqual([OLDER_LINE]);
  });
});
