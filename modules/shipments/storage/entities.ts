import { EntitySchema } from '@mikro-orm/postgresql';
import { addressSchema, storedJson } from 'seamline';
import type { Cancellation } from '../domain/cancellation.ts';
import type { Consignment } from '../domain/consignment.ts';
import { Shipment } from '../domain/shipment.ts';
import { ShippingMethod } from '../domain/shipping-method.ts';
import { cancellationAnswer } from '../index.ts';
import { storedRates } from './stored-rates.ts';
import { storedDispatch, storedLines } from './stored-shapes.ts';

export const ConsignmentEntity = new EntitySchema<Consignment>({
  name: 'Consignment',
  tableName: 'consignments',
  properties: {
    orderId: { type: 'uuid', primary: true },
    customerId: { type: 'uuid', nullable: true },
    methodName: { type: 'text', nullable: true },
    address: { type: storedJson(addressSchema), nullable: true },
    erasesOnClose: { type: 'boolean' },
    state: { type: 'text' },
  },
});

export const CancellationEntity = new EntitySchema<Cancellation>({
  name: 'Cancellation',
  tableName: 'cancellations',
  properties: {
    id: { type: 'uuid', primary: true },
    orderId: { type: 'uuid' },
    answer: { type: storedJson(cancellationAnswer) },
  },
});

export const entities = [
  ConsignmentEntity,
  CancellationEntity,
  new EntitySchema<Omit<Shipment, 'hasLeft'>>({
    class: Shipment,
    tableName: 'shipments',
    properties: {
      id: { type: 'uuid', primary: true },
      orderId: { type: 'uuid' },
      status: { type: 'text' },
      lines: { type: storedJson(storedLines) },
      dispatch: { type: storedJson(storedDispatch), nullable: true },
      carrier: { type: 'text', nullable: true },
      trackingNumber: { type: 'text', nullable: true },
      trackingUrl: { type: 'text', nullable: true },
      preparedAt: { type: 'datetime' },
      dispatchedAt: { type: 'datetime', nullable: true },
      deliveredAt: { type: 'datetime', nullable: true },
    },
  }),
  new EntitySchema<ShippingMethod>({
    class: ShippingMethod,
    tableName: 'methods',
    properties: {
      id: { type: 'uuid', primary: true },
      name: { type: 'text' },
      rates: { type: storedJson(storedRates) },
    },
  }),
];
