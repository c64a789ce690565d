import type { IncomingMessage } from 'node:http';
import { clientAddressOf } from '#platform/allowances/client-address.ts';
import { clientNameIn, type Sender } from '../admission/request.ts';
import type { GatewaySettings } from '../settings.ts';

export function senderOf(
  request: IncomingMessage,
  correlationId: string,
  settings: GatewaySettings,
): Sender {
  return {
    authorization: request.headers.authorization,
    clientName: clientNameIn(request.headers),
    address: clientAddressOf(request, settings.SEAMLINE_TRUSTED_PROXIES),
    correlationId,
    readOnly: request.method !== 'POST',
  };
}
