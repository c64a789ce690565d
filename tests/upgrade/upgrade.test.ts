import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { clientOf, usersOf } from '#tests/support/clients.ts';
import { query } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { mailTo } from '#tests/support/mailbox.ts';
import { runSeamline, startProcess } from '#tests/support/processes.ts';
import { copyProject } from '#tests/support/project-copy.ts';
import { checkoutInput, fillCart, orderReaches, readOrder } from '#tests/support/shop.ts';
import { RELEASES } from './releases.ts';
import { answersOf, answersToRepeats, apiOf, differences, rootFieldOf } from './support/answers.ts';
import { startOutsideWorld } from './support/outside-world.ts';
import { installRelease } from './support/release-code.ts';
import {
  columnsOf,
  faultOf,
  letTimePass,
  loadEveryEntity,
  lostColumns,
  queuedMessages,
} from './support/stored-data.ts';

const FIXTURE_TIMEOUT_MS = 600_000;

/** Leases and Temporal's heartbeats must run out before the work of a killed process goes on. */
const RECOVERY_TIMEOUT_MS = 110_000;

/** JSON that no entity loads. The API or the audit reads it, or `queuedMessages` does. */
const READ_BY_SQL =
  /\.(inbox|outbox)\.|^platform\.|^orders\.orders\.|^inventory\.(dispatches|returns)\.lines$/;

// The tests of a release follow one store through its upgrade, so they run in this order.
describe.each(RELEASES)('a store of the release $commit', (release) => {
  const opened = new AsyncDisposableStack();
  let root, api, world, fixture, releasedColumns;

  beforeAll(async () => {
    root = await installRelease(release.commit);
    api = await apiOf(root);
    world = await startOutsideWorld(opened);
    fixture = await release.makeFixture({ root, api, world, opened });
    releasedColumns = await columnsOf(fixture.schemas);
  }, FIXTURE_TIMEOUT_MS);

  afterAll(() => opened.disposeAsync());

  const seamline = (args, options?) => runSeamline(args, fixture.settings, options);

  async function start(role, options?) {
    const server = await startProcess(fixture.settings, ['--role', role], options);
    opened.defer(() => server.stop());
    return { ...server, [Symbol.asyncDispose]: () => server.stop() };
  }

  async function unmeantDifferences({ url }) {
    const found = differences(fixture.answers, await answersOf(url, fixture.questions));
    return found.filter((each) => !release.corrections.some((meant) => meant.test(each)));
  }

  describe('as the release left it', () => {
    it('has rows in every table, and values in every JSON column', () => {
      const tables = Map.groupBy(releasedColumns, ({ table }) => table);
      const emptyTables = [...tables.keys()].filter((table) =>
        tables.get(table).every(({ values }) => values === 0),
      );
      const emptyJson = releasedColumns
        .filter(({ type, values }) => type === 'jsonb' && values === 0)
        .filter(({ table }) => !emptyTables.includes(table));

      expect(emptyTables.filter((table) => !fixture.mayBeEmpty.test(table))).toEqual([]);
      expect(emptyJson).toEqual([]);
    });

    it("was read through every query of the release's API", () => {
      const asked = Object.values(fixture.questions).map(({ call }) => rootFieldOf(call));
      const unanswered = Object.entries(fixture.answers).filter(
        ([, answer]) =>
          answer === null || typeof answer[0] === 'string' || answer.nodes?.length === 0,
      );

      expect(new Set([...asked, ...fixture.unasked])).toEqual(
        new Set(Object.keys(api.getQueryType().getFields())),
      );
      expect(unanswered).toEqual([]);
    });
  });

  describe("opened by today's code, with no background work", () => {
    let web;

    beforeAll(async () => void (web = await start('web')));
    afterAll(() => web?.stop());

    it('keeps every column, with its type and its values', async () => {
      expect(lostColumns(releasedColumns, await columnsOf(fixture.schemas))).toEqual([]);
    });

    it('gives the answers that the release gave', async () => {
      expect(await unmeantDifferences(web)).toEqual([]);
    });

    it("reads the traffic of the release's processes", async () => {
      await query(fixture.schemas.platform, 'update platform.traffic set recorded_at = now()');
      const { staff } = await usersOf(web.url);

      const { moduleGraph } = await staff.query(
        '{ moduleGraph { links { kind traffic { count } } } }',
      );

      const events = moduleGraph.links.filter(({ kind }) => kind === 'EVENT');
      expect(events.some(({ traffic }) => traffic.count > 0)).toBe(true);
    });

    it('loads every entity, and parses every JSON column', async () => {
      const parsed = await loadEveryEntity(fixture.schemas);

      const unparsed = releasedColumns
        .filter(({ type }) => type === 'jsonb')
        .map(({ table, name }) => `${table}.${name}`)
        .filter((column) => !parsed.includes(column) && !READ_BY_SQL.test(column));
      expect(unparsed).toEqual([]);
    });

    it('understands every event, job and dead letter that is queued', async () => {
      const queued = await queuedMessages(fixture.schemas);

      expect(queued.length).toBeGreaterThan(0);
      expect(queued.flatMap(faultOf)).toEqual([]);
    });

    it('answers a repeated request as the release did, and does nothing twice', async () => {
      const repeats = await answersToRepeats(web.url, fixture.requests);

      expect(repeats).toEqual(fixture.repeats);
      for (const { name, id } of fixture.orders.filter(({ name }) => name in repeats)) {
        expect(repeats[name]).toMatchObject({ order: { id }, errors: [] });
      }
      expect(await unmeantDifferences(web)).toEqual([]);
    });
  });

  describe('opened by code in which a stored shape has gained a required field', () => {
    it('fails this suite', async () => {
      await using project = await copyProject();
      const file = join(project.root, 'platform/kernel/address.ts');
      const source = await readFile(file, 'utf8');
      await writeFile(file, source.replace('street: z.string(),', '$& phone: z.string(),'));

      await using web = await start('web', project);

      expect(await unmeantDifferences(web)).toContainEqual(
        expect.stringMatching(/^customer's me: /),
      );
    });
  });

  describe("at work on today's code", () => {
    let store;

    beforeAll(async () => {
      await fixture.meanwhile();
      world.partner.received.length = 0;
      await letTimePass(fixture.schemas);

      const server = await start('all');
      store = { ...server, ...(await usersOf(server.url)) };
    });

    afterAll(() => store?.stop());

    const as = (token) => clientOf(store.url, token);

    it('brings every order to its end', async () => {
      const expected = fixture.orders.map(({ name, ends }) => `${name}: ${ends}, SETTLED`);

      await eventually(
        async () => {
          const found = [];
          for (const order of fixture.orders) {
            const { status, saga } = await readOrder(store.staff, order, 'status saga { state }');
            found.push(`${order.name}: ${status}, ${saga.state}`);
          }
          expect(found).toEqual(expected);
        },
        { timeoutMs: RECOVERY_TIMEOUT_MS },
      );
    });

    it('takes money once at Stripe, and sends the refunds that were waiting', async () => {
      const paid = world.stripe.intents.filter(({ status }) => status === 'succeeded');
      const orderIds = paid.map(({ metadata }) => metadata.seamline_order_id);
      expect(orderIds).toEqual([...new Set(orderIds)]);

      await eventually(async () => {
        for (const order of fixture.orders) {
          const { payment } = await readOrder(store.staff, order, 'payment { refunds { status } }');
          expect(payment?.refunds ?? []).not.toContainEqual({ status: 'PENDING' });
        }
      });
    });

    it('sends the mail that was due', async () => {
      for (const { to, kind } of fixture.mail) {
        expect(await mailTo(store, to, kind)).toMatchObject({ kind });
      }
    });

    it("sends the webhooks that were due, signed with the partner's secret", async () => {
      const { path, secret } = fixture.webhook;

      await eventually(async () => {
        const pending = '{ webhookDeliveries(status: PENDING) { nodes { eventType } } }';
        expect(await store.staff.query(pending)).toEqual({ webhookDeliveries: { nodes: [] } });
      });

      const received = world.partner.received.filter((each) => each.path === path);
      expect(received.length).toBeGreaterThan(1);
      for (const { body, headers } of received) new Webhook(secret).verify(body, headers);
    });

    it('replays the dead letters', async () => {
      const { replayed } = await store.staff.mutate('replayDeadLetters', { all: true }, 'replayed');

      expect(replayed).toBeGreaterThan(0);
    });

    it('honours sessions and passwords', async () => {
      const { id, email, password, refreshToken } = fixture.customer;
      const granted = (mutation, input) => store.guest.mutate(mutation, input, 'account { id }');

      expect(await granted('refreshSession', { refreshToken })).toMatchObject({ account: { id } });
      expect(await granted('signIn', { email, password })).toMatchObject({ account: { id } });
    });

    it('honours the links that were mailed', async () => {
      const { verifyEmail, resetPassword, invitation } = fixture.links;
      const reset = (token) =>
        store.guest.mutate(
          'resetPassword',
          { token, password: 'a new password' },
          'account { isStaff }',
        );

      expect(await store.guest.attempt('verifyEmail', { token: verifyEmail })).toEqual({
        errors: [],
      });
      expect(await reset(resetPassword)).toMatchObject({ account: { isStaff: false } });
      expect(await reset(invitation)).toMatchObject({ account: { isStaff: true } });
    });

    it('runs a trusted document for an API key, and for no revoked one', async () => {
      async function answerTo(key) {
        const url = `${store.url}/graphql?documentId=${fixture.trustedDocumentId}`;
        return (
          await fetch(url, { headers: { ...as(key).headers, 'apollo-require-preflight': '1' } })
        ).json();
      }

      expect((await answerTo(fixture.apiKeys.live)).data.orders.nodes).not.toEqual([]);
      expect(await answerTo(fixture.apiKeys.revoked)).toMatchObject({
        errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
      });
    });

    it('checks out the open carts', async () => {
      for (const { id, token } of fixture.carts) {
        const input = checkoutInput(id, { shippingAddress: fixture.address });
        const { order } = await as(token).mutate('placeOrder', input, 'order { id }');

        expect(await orderReaches(store.staff, order, 'PAID')).toMatchObject(order);
      }
    });

    it('remembers who has had their one use of a coupon', async () => {
      const cartId = await fillCart(store.guest, [[fixture.variant, 1]]);
      const input = checkoutInput(cartId, {
        ...fixture.usedCoupon,
        shippingAddress: fixture.address,
      });

      const { errors } = await store.guest.attempt('placeOrder', input);

      expect(errors).toMatchObject([{ code: expect.stringContaining('COUPON') }]);
    });

    it('refunds a return that was requested', async () => {
      await store.staff.mutate('receiveReturn', fixture.openReturn);

      await eventually(async () => {
        const { returns } = await store.staff.query(
          '{ returns(status: REFUNDED) { nodes { id } } }',
        );
        expect(returns.nodes).toContainEqual(fixture.openReturn);
      });
    });

    it('ends the orders for which the release had no way out', async () => {
      for (const order of fixture.deadEnds) {
        await store.staff.mutate('cancelOrderLines', { orderId: order.id, idempotencyKey: 'rest' });

        expect(await orderReaches(store.staff, order, order.ends)).toMatchObject({ id: order.id });
      }
    });

    it('knows the imported products when their files come again', async () => {
      for (const file of fixture.imports) {
        const { code, stdout } = await seamline(['import', file]);

        expect(stdout).toMatch(/Products: 0 created, 0 updated/);
        expect(code).toBe(0);
      }
    });

    it('passes the audit', async () => {
      const { code, stdout, stderr } = await seamline(['audit', '--json', '--ask-provider']);

      expect(stderr).toBe('');
      expect(JSON.parse(stdout).violations).toEqual([]);
      expect(code).toBe(0);
    });
  });

  describe('rolled back, with the tables left as they are', () => {
    it("sells on the release's code", async () => {
      await using server = await start('all', { root });
      const { guest, staff } = await usersOf(server.url);

      const cartId = await fillCart(guest, [[fixture.variant, 1]]);
      const input = checkoutInput(cartId, { shippingAddress: fixture.address });
      const { order } = await guest.mutate('placeOrder', input, 'order { id }');

      expect(await orderReaches(staff, order, 'PAID')).toMatchObject(order);
    });
  });

  describe('migrated by code that drops a released column', () => {
    it('fails this suite', async () => {
      await using project = await copyProject();
      await writeFile(
        join(project.root, 'modules/orders/storage/migrations/299901010000-no-notes.ts'),
        `import { Migration } from '@mikro-orm/migrations';
         export default class extends Migration {
           up() { this.addSql('alter table orders.returns drop column note'); }
         }`,
      );

      expect(await seamline(['migrate', 'up', 'orders'], project)).toMatchObject({ code: 0 });

      expect(lostColumns(releasedColumns, await columnsOf(fixture.schemas))).toContain(
        'orders.returns.note is gone',
      );
    });
  });
});
