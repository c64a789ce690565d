import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import {
  FORBIDDEN_TARGET,
  mayConnectTo,
  namesForbiddenAddress,
  network,
} from '../webhooks/targets.ts';
import { guardedLookup } from '../webhooks/guarded-lookup.ts';
import { WebhookSender } from '../webhooks/sender.ts';
import { startReceiver } from './receiver.ts';

const networks = (...cidrs) => cidrs.map((cidr) => network.parse(cidr));

// These are judged as text. Only the sender's tests open a socket, and only to their own receiver.
describe('the rule for addresses', () => {
  it.each([
    '0.0.0.0',
    '10.0.0.1',
    '100.64.0.1',
    '127.0.0.1',
    '169.254.1.1',
    '172.16.0.1',
    '172.31.255.255',
    '192.168.1.1',
    '198.18.0.1',
    '224.0.0.1',
    '255.255.255.255',
    '::',
    '::1',
    '::a00:1',
    '::ffff:10.0.0.1',
    '64:ff9b::a00:1',
    '2002:a00:1::',
    'fc00::1',
    'fd00::1',
    'fe80::1',
    'fe80::1%eth0',
    'ff02::1',
    'not an address',
  ])('forbids %s', (address) => {
    expect(mayConnectTo(address, [])).toBe(false);
  });

  it.each(['11.0.0.1', '172.15.255.255', '172.32.0.1', '::ffff:11.0.0.1', '2a00::1'])(
    'permits %s',
    (address) => {
      expect(mayConnectTo(address, [])).toBe(true);
    },
  );

  it('permits an allowed network and nothing beside it', () => {
    const allowed = networks('10.1.0.0/16', 'fd00:1::/32');
    const addresses = ['10.1.2.3', '10.2.0.1', 'fd00:1::5', 'fd00:2::5'];

    expect(addresses.filter((address) => mayConnectTo(address, allowed))).toEqual([
      '10.1.2.3',
      'fd00:1::5',
    ]);
  });

  it('judges an IPv4 address in a URL the same however it is written', async () => {
    await fc.assert(
      fc.property(fc.ipV4(), (address) => {
        const number = address.split('.').reduce((sum, part) => sum * 256 + Number(part), 0);
        for (const host of [address, number, `0x${number.toString(16)}`, `[::ffff:${address}]`]) {
          expect(namesForbiddenAddress(`http://${host}/`, [])).toBe(!mayConnectTo(address, []));
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it("hands a socket only the permitted ones of a name's addresses", async () => {
    const [forbidden, permitted] = ['10.0.0.1', '11.0.0.1'].map((address) => ({
      address,
      family: 4,
    }));
    const lookup = guardedLookup([], async () => [forbidden, permitted]);
    const answerTo = (options) =>
      new Promise((resolve) => lookup('receiver.test', options, (...answer) => resolve(answer)));

    expect(await answerTo({ all: true })).toEqual([null, [permitted]]);
    expect(await answerTo({})).toEqual([null, '11.0.0.1', 4]);
  });
});

describe('the sender', () => {
  let receiver;
  beforeEach(async () => void (receiver = await startReceiver()));
  afterEach(() => receiver.stop());

  async function post(host, allowedNetworks, webhookTimeoutMs = 30_000) {
    const toReceiver = async () => [{ address: '127.0.0.1', family: 4 }];
    const sender = new WebhookSender({ allowedNetworks, webhookTimeoutMs }, toReceiver);
    const attempt = await sender.attempt({
      url: `http://${host}:${receiver.port}/hooks`,
      headers: {},
      body: '{}',
    });
    await sender.close();
    return attempt;
  }

  it.each(['127.0.0.1', 'receiver.test'])(
    'connects to loopback as %s only if that is allowed',
    async (host) => {
      expect(await post(host, [])).toMatchObject({ responseStatus: null, error: FORBIDDEN_TARGET });
      expect(receiver.connections).toBe(0);

      expect(await post(host, networks('127.0.0.1/32'))).toMatchObject({
        responseStatus: 200,
        error: null,
      });
    },
  );

  it('follows no redirect', async () => {
    receiver.respond = (response) => response.writeHead(307, { location: '/elsewhere' }).end();

    expect(await post('127.0.0.1', networks('127.0.0.1/32'))).toMatchObject({
      responseStatus: 307,
    });
    expect(receiver.requests.map(({ path }) => path)).toEqual(['/hooks']);
  });

  it('gives up on a receiver that does not answer', async () => {
    receiver.respond = () => undefined;

    const { responseStatus, error } = await post('127.0.0.1', networks('127.0.0.1/32'), 200);
    expect({ responseStatus, error }).toEqual({
      responseStatus: null,
      error: 'No answer within 0.2 s.',
    });
  });
});
