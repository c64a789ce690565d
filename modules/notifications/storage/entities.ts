import { EntitySchema } from '@mikro-orm/postgresql';
import { storedJson } from 'seamline';
import { Delivery } from '../domain/delivery.ts';
import { Endpoint } from '../domain/endpoint.ts';
import { storedAttempts } from './stored-shapes.ts';

export const entities = [
  new EntitySchema<Endpoint>({
    class: Endpoint,
    tableName: 'webhook_endpoints',
    properties: {
      id: { type: 'uuid', primary: true },
      url: { type: 'text' },
      eventTypes: { type: 'string[]' },
      description: { type: 'text', nullable: true },
      enabled: { type: 'boolean' },
      secretVersion: { type: 'integer' },
      rotatedAt: { type: 'datetime', nullable: true },
      createdAt: { type: 'datetime' },
    },
  }),
  new EntitySchema<Delivery>({
    class: Delivery,
    tableName: 'webhook_deliveries',
    properties: {
      id: { type: 'uuid', primary: true },
      endpointId: { type: 'uuid' },
      eventId: { type: 'uuid' },
      eventType: { type: 'text' },
      body: { type: 'text' },
      isResend: { type: 'boolean' },
      status: { type: 'text' },
      attempts: { type: storedJson(storedAttempts) },
      nextAttemptAt: { type: 'datetime', nullable: true },
      createdAt: { type: 'datetime' },
    },
  }),
];
