import { LockMode } from '@mikro-orm/postgresql';
import { Refusal, sql, type Transaction } from 'seamline';
import type { Cancellation } from '../domain/cancellation.ts';
import type { Consignment } from '../domain/consignment.ts';
import { Shipment } from '../domain/shipment.ts';
import type { CancellationAnswer, ShipmentsErrorCode } from '../index.ts';
import { CancellationEntity, ConsignmentEntity } from './entities.ts';

export interface LockedOrder {
  readonly consignment: Consignment;
  readonly shipments: Shipment[];
}

export class Consignments {
  readonly #em: Transaction['em'];
  readonly #db: Transaction['db'];

  constructor({ em, db }: Transaction) {
    this.#em = em;
    this.#db = db;
  }

  /** An order that has not been prepared gets a cancelled consignment, which stops `prepare`. */
  async lockOrMarkCancelled(orderId: string): Promise<LockedOrder> {
    await this.#db.run(sql`
      insert into shipments.consignments (order_id, state) values (${orderId}, 'cancelled')
      on conflict do nothing
    `);
    return this.#lock(orderId);
  }

  async lockShipment(id: string): Promise<LockedOrder & { shipment: Shipment }> {
    const owner = await this.#db.first<{ orderId: string }>(
      sql`select order_id from shipments.shipments where id = ${id}`,
    );
    const order = owner && (await this.#lock(owner.orderId));
    const shipment = order?.shipments.find((each) => each.id === id);
    if (order && shipment) return { ...order, shipment };

    throw shipmentNotFound();
  }

  add(shipment: Shipment): void {
    this.#em.persist(shipment);
  }

  async answerTo(cancellationId: string): Promise<CancellationAnswer | undefined> {
    return (await this.#em.findOne(CancellationEntity, cancellationId))?.answer;
  }

  recordAnswer(cancellation: Cancellation): void {
    this.#em.create(CancellationEntity, cancellation);
  }

  /** Ends a consignment. Its address is erased now if its buyer was erased while it was open. */
  async close(consignment: Consignment, state: 'sent' | 'cancelled'): Promise<void> {
    const deleted = await this.#db.first(
      sql`select 1 from shipments.deleted_customers where id = ${consignment.customerId}`,
    );

    consignment.state = state;
    if (deleted || consignment.erasesOnClose) consignment.address = null;
  }

  /** Open consignments keep their address for now, but are locked too, lest one close unnoticed. */
  async eraseAddressesOf(customerId: string): Promise<void> {
    await this.#db.run(
      sql`insert into shipments.deleted_customers (id) values (${customerId}) on conflict do nothing`,
    );
    await this.#db.run(sql`
      update shipments.consignments set address = case when state = 'open' then address end
      where customer_id = ${customerId}
    `);
  }

  async eraseAddressOf(orderId: string): Promise<void> {
    await this.#db.run(sql`
      update shipments.consignments
      set address = case when state = 'open' then address end, erases_on_close = true
      where order_id = ${orderId}
    `);
  }

  async #lock(orderId: string): Promise<LockedOrder> {
    const consignment = await this.#em.findOneOrFail(
      ConsignmentEntity,
      { orderId },
      { lockMode: LockMode.PESSIMISTIC_WRITE },
    );
    return { consignment, shipments: await this.#em.find(Shipment, { orderId }) };
  }
}

export function shipmentNotFound(): Refusal<ShipmentsErrorCode> {
  return new Refusal('SHIPMENT_NOT_FOUND', 'No shipment has this id.', ['id']);
}
