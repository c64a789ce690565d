import { join } from 'node:path';
import { expect } from '@jest/globals';
import { PASSWORD, usersOf } from '#tests/support/clients.ts';
import { createDatabase, query } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline, startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';
import { shipmentOf } from '#tests/support/shop.ts';
import { answersOf, answersToRepeats } from '../support/answers.ts';
import { planOutages } from '../support/outages.ts';
import { questionsFor, UNASKED } from './questions.ts';
import * as sales from './sales.ts';
import { ADDRESSES, connectPartners, enrolPeople, leaveCarts, stockShop } from './shop.ts';

const AT_HOME = [
  'platform',
  'identity',
  'catalog',
  'pricing',
  'inventory',
  'payments',
  'notifications',
];
const MANIFEST = join(import.meta.dirname, 'trusted-documents.json');
const IMPORTS = ['shopify.csv', 'woocommerce.csv'].map((name) => join(import.meta.dirname, name));

/**
 * Has the release at `root` make a store and stop in the middle of its work. It is driven only by
 * its API and its commands. What is started here ends with `opened`.
 */
export async function makeFixture({ root, api, world, opened }) {
  const { stripe, partner } = world;
  const database = opened.adopt(await createDatabase(), (each) => each.drop());
  const settings = testSettings(database.url, {
    ...world.settings,
    SEAMLINE_CURRENCIES: 'USD,JPY',
    SEAMLINE_PAYMENT_PROVIDER: 'test',
    SEAMLINE_SAGA_RUNNER: 'inbox',
    SEAMLINE_WEBHOOK_RETRY_SECONDS: '3600',
  });
  const orders = [];
  const requests = [];

  async function command(...args) {
    expect(await runSeamline(args, settings, { root })).toMatchObject({ code: 0 });
  }

  async function start(role, overrides = {}) {
    const server = await startProcess({ ...settings, ...overrides }, ['--role', role], { root });
    opened.defer(() => server.stop('SIGKILL'));
    return { ...server, ...(await usersOf(server.url)), orders, requests, repeatable };
  }

  /** A mutation with an idempotency key, noted to be sent again. */
  function repeatable(client, mutation, input, selection) {
    requests.push({ token: client.token, mutation, input, selection });
    return client.mutate(mutation, input, selection);
  }

  const first = await start('all', {
    SEAMLINE_PAYMENT_PROVIDER: 'stripe',
    TEMPORAL_ADDRESS: undefined,
    SMTP_URL: world.refusingSmtpUrl,
  });
  const shop = await stockShop(first);
  const waitingAtStripe = await sales.sellThroughStripe(sales.salesOn(first, shop), stripe);
  await first.stop();

  // The process that takes a checkout picks the saga's runner.
  const [main, web] = await Promise.all([
    start('all'),
    start('web', { SEAMLINE_SAGA_RUNNER: 'temporal' }),
  ]);
  const [onInbox, onTemporal] = [main, web].map((server) => sales.salesOn(server, shop));

  await Promise.all([
    ...IMPORTS.map((file) => command('import', file)),
    command('operations', 'push', MANIFEST, '--client', 'partner'),
    command('reporting-role'),
  ]);

  const { apiKeys, webhook } = await connectPartners(main, partner);
  const { customer, links } = await enrolPeople(main);
  const { openReturn, deadEnds } = await sales.sellToTheEnd(onInbox, customer);
  await sales.sellAndErase(onInbox);
  const sellLast = await sales.prepareLastSales(onInbox);
  const carts = await leaveCarts(main, shop, customer);

  const outages = await planOutages(database);
  await sales.stopAfterSales(onInbox, outages);
  const waiting = [await sales.stopSagas(onInbox, outages, 'inbox')];
  await outages.begin('notifications.inbox', 'orders.', 'update');
  waiting.push(await sales.stopSagas(onTemporal, outages, 'temporal'));

  await eventually(async () =>
    expect(await database.query('table platform.traffic')).not.toEqual([]),
  );
  await main.stop('SIGKILL');
  await outages.endAll();
  const mail = await sellLast(onTemporal);

  const shipmentId = await shipmentOf(web, orders[0]);
  const questions = questionsFor(api, { ...web, customer, shop, carts, shipmentId });
  const repeats = await answersToRepeats(web.url, requests);
  const answers = await answersOf(web.url, questions);
  await web.stop();

  const own = Object.assign(new URL(database.url), { pathname: `/${database.name}_orders` }).href;
  opened.defer(() =>
    database.query(`drop database if exists ${database.name}_orders with (force)`),
  );
  await command('extract', 'orders', '--own-database', '--force');
  const named = opened.adopt(await createDatabase(), (each) => each.drop());
  await command('extract', 'shipments', '--database', named.url, '--fenced-copy', '--force');

  /** Outages end and buyers pay, while the store is down. */
  async function meanwhile() {
    partner.statusOf[webhook.path] = 200;
    stripe.isDown = false;
    stripe.intentOf(waitingAtStripe.id).status = 'succeeded';
    await query(
      database.url,
      "update payments.test_provider_charges set state = 'captured' where order_id = any($1)",
      [waiting.map(({ id }) => id)],
    );
  }

  return {
    settings,
    schemas: {
      ...Object.fromEntries(AT_HOME.map((schema) => [schema, database.url])),
      orders: own,
      shipments: named.url,
    },
    // A cache's generation is kept only with Redis. The rest have no secret, or publish no event.
    mayBeEmpty:
      /\.cache_generation$|^(catalog|pricing|inventory|payments|shipments)\.secrets$|^(platform|pricing|notifications)\.outbox$|^platform\.inbox$/,
    questions,
    unasked: UNASKED,
    answers,
    orders,
    requests,
    repeats,
    meanwhile,
    customer: { ...customer, password: PASSWORD },
    address: ADDRESSES.coded,
    variant: shop.small,
    usedCoupon: sales.ONCE_AS_GUEST,
    carts: [carts.plain, carts["a customer's"], carts['to Florida'], carts['to UK']],
    openReturn,
    deadEnds,
    links,
    mail,
    apiKeys,
    trustedDocumentId: 'orders',
    webhook,
    imports: IMPORTS,
  };
}
