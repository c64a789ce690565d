import type { IncomingMessage } from 'node:http';
import ipaddr from 'ipaddr.js';
import { z } from 'zod';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type AddressRange = [Address, number];

/** Some load balancers add the port: `203.0.113.7:4711`, `[2001:db8::7]:4711`. */
const WITH_PORT = /^(?:\[(.+)\]|([\d.]+)):\d+$/;

/** `10.0.0.0/8`, or one address. */
export const addressRange = z
  .union(
    [z.cidrv4(), z.cidrv6(), z.ipv4(), z.ipv6()],
    'expected addresses or ranges such as 10.0.0.0/8',
  )
  .transform((text): AddressRange => {
    if (text.includes('/')) return ipaddr.parseCIDR(text);

    const address = ipaddr.process(text);
    return [address, address.toByteArray().length * 8];
  });

/**
 * The address that a request counts against. `X-Forwarded-For` is read from its end for as long as
 * the hop that wrote it is a trusted proxy, since a client can write anything at its start.
 */
export function clientAddressOf(
  { socket, headers }: Pick<IncomingMessage, 'socket' | 'headers'>,
  proxies: readonly AddressRange[],
): string {
  const peer = socket.remoteAddress ?? '0.0.0.0';
  if (proxies.length === 0 && !peer.includes(':')) return peer;

  const address = ipaddr.process(peer);
  const forwarded = isAmong(address, proxies) ? forwardedAddressIn(headers, proxies) : undefined;
  return forwarded ?? networkOf(address);
}

/** The client that `X-Forwarded-For` names, in a request from someone who is trusted to say. */
export function forwardedAddressIn(
  headers: IncomingMessage['headers'],
  proxies: readonly AddressRange[],
): string | undefined {
  const hops = String(headers['x-forwarded-for'] ?? '').split(',');
  let address: Address | undefined;

  do {
    const hop = hops.pop()?.trim().replace(WITH_PORT, '$1$2');
    if (!hop || !ipaddr.isValid(hop)) break;
    address = ipaddr.process(hop);
  } while (isAmong(address, proxies));
  return address && networkOf(address);
}

function isAmong(address: Address, ranges: readonly AddressRange[]): boolean {
  return ranges.some((range) => range[0].kind() === address.kind() && address.match(range));
}

/** One IPv6 subscriber has a whole /64. */
function networkOf(address: Address): string {
  if (address instanceof ipaddr.IPv4) return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64`;
}
