import ipaddr from 'ipaddr.js';
import { z } from 'zod';

export const FORBIDDEN_TARGET =
  'The address is not public, and not in SEAMLINE_WEBHOOK_ALLOWED_NETWORKS.';

export type Network = [ipaddr.IPv4 | ipaddr.IPv6, number];

export const network = z
  .string()
  .refine((cidr) => ipaddr.isValidCIDR(cidr), 'expected networks such as 10.1.0.0/16')
  .transform((cidr): Network => ipaddr.parseCIDR(cidr));

/** All public IPv6 addresses lie here. The library calls some outside it "unicast" too. */
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/**
 * A webhook goes only to a public address or an allowed network, so that an endpoint cannot be used
 * to reach what lies behind the store's firewall. IPv4 written as IPv6 is judged as IPv4.
 */
export function mayConnectTo(address: string, allowed: readonly Network[]): boolean {
  if (!ipaddr.isValid(address)) return false;

  const parsed = ipaddr.process(address);
  const isIn = (range: Network): boolean =>
    parsed.kind() === range[0].kind() && parsed.match(range);

  const isPublic = parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || isIn(GLOBAL_IPV6));
  return isPublic || allowed.some(isIn);
}

/** Whether a URL's host is an address, and a forbidden one. A name is judged when it is resolved. */
export function namesForbiddenAddress(url: string, allowed: readonly Network[]): boolean {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  return ipaddr.isValid(host) && !mayConnectTo(host, allowed);
}
