import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import type { LookupFunction } from 'node:net';
import { callbackify } from 'node:util';
import { FORBIDDEN_TARGET, mayConnectTo, type Network } from './targets.ts';

export type Resolve = (hostname: string) => Promise<LookupAddress[]>;

const resolveByDns: Resolve = (hostname) => lookup(hostname, { all: true });

/**
 * A socket's own look-up, which hands it permitted addresses only. A check made beforehand would
 * not do, because a name can resolve to one address for the check and to another for the socket.
 */
export function guardedLookup(allowed: readonly Network[], resolve = resolveByDns): LookupFunction {
  const resolvePermitted = callbackify(async (hostname: string) =>
    (await resolve(hostname)).filter(({ address }) => mayConnectTo(address, allowed)),
  );

  return (hostname, options, callback) => {
    resolvePermitted(hostname, (error, addresses = []) => {
      const [first] = addresses;
      if (!first) callback(error ?? new Error(FORBIDDEN_TARGET), []);
      else if (options.all) callback(null, addresses);
      else callback(null, first.address, first.family);
    });
  };
}
