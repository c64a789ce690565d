import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { createClient } from 'redis';
import {
  createKey,
  nextOf,
  persisted,
  post,
  sha256,
  STREAM_CLIENTS,
  trust,
} from '#gateway/tests/requests.ts';
import { CachedReads } from '#platform/cache/cached-reads.ts';
import { sql } from '#platform/kernel/sql.ts';
import { eventually } from '#tests/support/eventually.ts';
import { addBatch, stockVariant, usd } from '#tests/support/shop.ts';
import { startStore } from '#tests/support/store.ts';
import { provideRedis } from './support/redis.ts';
import { eachIsConfirmedOnce, sell } from './support/sales.ts';

let redis, inspector, store, replica;

const LIMITS = { SEAMLINE_RATE_LIMIT: 'on', SEAMLINE_RATE_LIMIT_ADDRESS: '100000' };

beforeAll(async () => {
  redis = await provideRedis({ killable: true });
  inspector = createClient({ url: redis.settings.REDIS_URL }).on('error', () => undefined);
  await inspector.connect();

  const env = { ...redis.settings, ...LIMITS };
  store = await startStore({ env });
  replica = await startStore({ env, database: store.database, role: 'web' });
});

afterAll(async () => {
  await replica?.stop();
  await store?.stop();
  inspector?.destroy();
  await redis?.stop();
});

const connected = () =>
  eventually(async () => {
    expect([store, replica].map(({ runtime }) => runtime.redis.isUp)).toEqual([true, true]);
    expect(await inspector.pubSubNumSub('seamline:live-updates')).toEqual({
      'seamline:live-updates': 2,
    });
  });

beforeEach(connected);

/** A product that a search for its `word` finds. */
async function searchable() {
  const word = `w${randomUUID().replaceAll('-', '')}`;
  const variant = await stockVariant(store);
  await store.staff.mutate('updateProduct', { id: variant.productId, name: word });
  return { ...variant, word };
}

async function search({ guest }, { word }) {
  const query = `query ($word: String) {
    products(search: $word) { totalCount nodes { createdAt variants { name price { amount } } } }
  }`;
  return (await guest.query(query, { word })).products;
}

const priceAt = async (server, product) =>
  (await search(server, product)).nodes[0].variants[0].price.amount;
const reprice = ({ staff }, { id }, amount) =>
  staff.mutate('updateVariant', { id, price: usd(amount) });

/** What a new partner with a limit of its own is answered by each of `servers` in turn. */
async function statusesOf(requestsPerMinute, servers) {
  const partner = `partner-${randomUUID()}`;
  await trust(store, partner, { ping: 'query Ping { __typename }' }, servers);
  const key = await createKey(store, partner, { requestsPerMinute });

  const statuses = [];
  for (const server of servers) {
    statuses.push((await post(server, { documentId: 'ping' }, key.headers)).status);
  }
  return statuses;
}

async function watchStock(server) {
  const variant = await stockVariant(store, { stock: 5 });
  const client = STREAM_CLIENTS['graphql-ws'](server);
  const query = 'subscription ($id: ID!) { stockChanged(variantId: $id) { available } }';
  const stream = client.iterate({ query, variables: { id: variant.id } });
  await nextOf(stream);

  // A subscription that is told nothing reads again after 45 s at the soonest.
  await addBatch(store, variant.id, 2);
  let seen;
  void nextOf(stream).then(({ data }) => (seen = data));
  await eventually(() => expect(seen).toEqual({ stockChanged: { available: 7 } }), {
    timeoutMs: 20_000,
  }).finally(() => client.dispose());
}

describe('the cache', () => {
  it('answers a search on one replica with what another has read', async () => {
    const lamp = await searchable();
    const fromDatabase = await search(store, lamp);

    await store.database.query(`update catalog.variants set name = 'Unseen' where id = $1`, [
      lamp.id,
    ]);

    expect(await search(replica, lamp)).toEqual(fromDatabase);
  });

  it('shows each new price at once, among readers that never pause', async () => {
    const lamp = await searchable();
    let isOver = false;
    const readers = [store, replica, replica].map(async (server) => {
      while (!isOver) await priceAt(server, lamp);
    });

    try {
      for (let price = 11; price <= 40; price++) {
        await reprice(store, lamp, `${price}.00`);
        expect(await priceAt(replica, lamp)).toBe(`${price}.00`);
      }
    } finally {
      isOver = true;
      await Promise.all(readers);
    }
  });

  it('does not let a slow reader put back what a write has replaced', async () => {
    const { id } = await searchable();
    const { db } = store.runtime.registry.hostOf('catalog').database.pool;
    const readName = (from) =>
      new CachedReads('catalog', from, store.runtime.redis).first(
        sql`select name from catalog.variants where id = ${id}`,
      );
    const overtaken = {
      first: (statement) => db.first(statement),
      async rows(statement) {
        const old = await db.rows(statement);
        await store.staff.mutate('updateVariant', { id, name: 'Newer' });
        return old;
      },
    };

    expect(await readName(overtaken)).toEqual({ name: 'Standard' });
    expect(await readName(db)).toEqual({ name: 'Newer' });
  });

  it('is not stale after a write that Redis was down for', async () => {
    const lamp = await searchable();
    await priceAt(store, lamp);
    const cached = await eventually(async () => {
      const generation = (await store.database.query('table catalog.cache_generation'))[0]
        .generation;
      const { keys } = await inspector.scan('0', {
        MATCH: `seamline:cache:catalog:${generation}:*`,
        COUNT: 10_000,
      });
      expect(keys).not.toEqual([]);
      return keys;
    });

    await redis.kill();
    await reprice(store, lamp, '12.00').finally(() => redis.restart());
    await connected();

    expect(await inspector.exists(cached)).toBe(cached.length);
    expect(await priceAt(replica, lamp)).toBe('12.00');
  });
});

describe('replicas', () => {
  it('share one rate limit', async () => {
    expect(await statusesOf(3, [store, replica, store, replica])).toEqual([200, 200, 200, 429]);
  });

  it('know a query that was registered with another', async () => {
    const query = 'query Shared { __typename }';
    const extensions = persisted(sha256(query));
    expect((await post(replica, { extensions })).code).toBe('PERSISTED_QUERY_NOT_FOUND');

    await post(store, { query, extensions });

    await eventually(async () =>
      expect((await post(replica, { extensions })).data).toEqual({ __typename: 'Query' }),
    );
  });

  it('hear of changes through Redis', async () => {
    await inspector.configResetStat();

    await watchStock(replica);

    expect(await inspector.info('commandstats')).toContain('cmdstat_publish');
  });

  it('leave no key without an end', async () => {
    const keys = (await Array.fromAsync(inspector.scanIterator())).flat();
    const lives = await Promise.all(keys.map((key) => inspector.pTTL(key)));

    expect(new Set(keys.map((key) => key.split(':', 2).join(':')))).toEqual(
      new Set(['seamline:cache', 'seamline:query', 'seamline:rate']),
    );
    expect(lives).not.toContain(-1);
  });
});

describe.each([
  ['killed', async () => (await redis.kill(), () => redis.restart())],
  ['hanging', () => redis.freeze()],
])('with Redis %s', (_state, breakRedis) => {
  let mend;
  beforeEach(async () => void (mend = await breakRedis()));
  afterEach(() => mend());

  it('the store sells, searches, limits and streams, and no longer waits for it', async () => {
    await eachIsConfirmedOnce(store, await sell(store));
    expect(await priceAt(replica, await searchable())).toBe('10.00');
    await watchStock(replica);

    expect(await statusesOf(2, [store, store, store])).toEqual([200, 200, 429]);
    expect(store.runtime.redis.isUp).toBe(false);
  });

  it('a replica starts, and stops', async () => {
    const late = await startStore({
      env: store.environment,
      database: store.database,
      role: 'web',
    });

    expect(await priceAt(late, await searchable()).finally(() => late.stop())).toBe('10.00');
  });
});

it('uses Redis again once it is back', () => watchStock(replica));
