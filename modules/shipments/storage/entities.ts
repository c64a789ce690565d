import { EntitySchema } from '@mikro-orm/postgresql';
import type { Consignment } from '../domain/consignment.ts';
import { Shipment } from '../domain/shipment.ts';
import { ShippingMethod } from '../domain/shipping-method.ts';
import { RatesType } from './stored-rates.ts';

export const ConsignmentEntity = new EntitySchema<Consignment>({
  name: 'Consignment',
  tableName: 'consignments',
  properties: {
    orderId: { type: 'uuid', primary: true },
    customerId: { type: 'uuid', nullable: true },
    methodName: { type: 'text', nullable: true },
    address: { type: 'json', nullable: true },
    state: { type: 'text' },
  },
});

export const entities = [
  ConsignmentEntity,
  new EntitySchema<Omit<Shipment, 'hasLeft'>>({
    class: Shipment,
    tableName: 'shipments',
    properties: {
      id: { type: 'uuid', primary: true },
      orderId: { type: 'uuid' },
      status: { type: 'text' },
      lines: { type: 'json' },
      dispatch: { type: 'json', nullable: true },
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
      rates: { type: RatesType },
    },
  }),
];
