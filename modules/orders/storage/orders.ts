import { json, type Money, parseStored, sql, type Transaction } from 'seamline';
import type { Attempt } from '../domain/attempt.ts';
import type { CartLine, CustomFieldValues } from '../domain/cart.ts';
import { cartNotFound, requireUnchanged } from '../domain/cart-problems.ts';
import { holds } from '../domain/journal.ts';
import type { NewOrder, Order, SagaRunner } from '../domain/order.ts';
import { ORDER_COLUMNS, orderFrom, type OrderRow, storedLine } from './order-rows.ts';
import { storedFieldValues, storedLines } from './stored-shapes.ts';

const heldCart = storedFieldValues.extend({ lines: storedLines });

/** What the orders from one origin count against its limits. */
export interface Usage {
  readonly unpaidUnits: number;
  /** Orders whose payment has had no answer yet. */
  readonly undecided: number;
  readonly declines: number;
  readonly firstDeclineAt: Date | null;
}

/** Most writes here are on the path of a checkout, or in bulk, so each is one statement of plain SQL. */
export class Orders {
  readonly #db: Transaction['db'];

  constructor({ db }: Transaction) {
    this.#db = db;
  }

  /**
   * Null if the attempt's key is taken or its cart has a live order. Unique indexes decide both.
   * It holds the cart until the commit, so that no line is added to it or claimed from it meanwhile.
   */
  async add(
    { cart, ...order }: NewOrder,
    attempt: Attempt,
    origin: string | null,
  ): Promise<Order | null> {
    const added = await this.#db.first<{ number: string; cart: unknown }>(sql`
      insert into orders.orders (
        id, status, placed_at, saga_due_at, runner, journal,
        cart_id, checkout_key, checkout_fingerprint, origin, must_pay_at_once,
        customer_id, buyer, buyer_aliases, email, shipping_address,
        shipping_method, lines, coupon,
        currency, subtotal, discount, shipping, tax, total,
        prices_include_tax, payment_token, return_url, use_store_credit,
        extension_steps, custom_fields, line_custom_fields
      ) values (
        ${order.id}, ${order.status}, ${order.placedAt}, now(), ${order.runner}, ${json(order.journal)},
        ${attempt.cartId}, ${attempt.key}, ${attempt.fingerprint}, ${origin}, ${order.mustPayAtOnce},
        ${order.customerId}, ${order.buyer}, ${order.buyerAliases}, ${order.email}, ${order.shippingAddress},
        ${order.shippingMethod}, ${json(order.lines.map(storedLine))}, ${order.coupon},
        ${order.total.currency}, ${order.subtotal.minorUnits}, ${order.discount.minorUnits},
        ${order.shipping.minorUnits}, ${order.tax.minorUnits}, ${order.total.minorUnits},
        ${order.pricesIncludeTax}, ${order.paymentToken}, ${order.returnUrl}, ${order.useStoreCredit},
        ${order.extensionSteps}, ${json(order.customFields)}, ${json(order.lineCustomFields)}
      )
      on conflict do nothing
      returning number::text, (
        select jsonb_build_object(
          'lines', lines, 'customFields', custom_fields, 'lineCustomFields', line_custom_fields
        )
        from orders.carts where id = ${attempt.cartId} for share
      ) as cart
    `);
    if (!added) return null;

    if (added.cart === null) throw cartNotFound();
    requireUnchanged(parseStored(heldCart, added.cart, 'carts'), cart);
    return { ...order, number: added.number };
  }

  /** Orders are never deleted, so one that has been seen is there. */
  async lock(id: string): Promise<Order> {
    const row = await this.#db.first<OrderRow>(
      sql`select ${ORDER_COLUMNS} from orders.orders where id = ${id} for no key update`,
    );
    if (!row) throw new Error(`Expected order ${id} to exist.`);
    return orderFrom(row);
  }

  /** `dueAt` is when the saga should next move, or null once it has settled. */
  async saveProgress({ id, status, journal }: Order, dueAt: Date | null): Promise<void> {
    const isOpen = dueAt !== null;
    const isCounted = isOpen || holds(journal, 'payment.declined');

    await this.#db.run(sql`
      update orders.orders
      set status = ${status}, journal = ${json(journal)}, saga_due_at = ${dueAt},
          payment_token = case when ${isOpen} then payment_token end,
          return_url = case when ${isOpen} then return_url end,
          origin = case when ${isCounted} then origin end
      where id = ${id}
    `);
  }

  /** Of those among `ids` that have any. The caller holds their locks. */
  async customFieldsOf(ids: readonly string[]): Promise<(CustomFieldValues & { id: string })[]> {
    const rows = await this.#db.rows<{ id: string }>(sql`
      select id, custom_fields, line_custom_fields from orders.orders
      where id = any(${ids}) and (custom_fields <> '{}' or line_custom_fields <> '{}')
    `);
    return rows.map((row) => ({ id: row.id, ...parseStored(storedFieldValues, row, 'orders') }));
  }

  async saveCustomFields(id: string, values: CustomFieldValues): Promise<void> {
    await this.#db.run(sql`
      update orders.orders
      set custom_fields = ${json(values.customFields)},
          line_custom_fields = ${json(values.lineCustomFields)}
      where id = ${id}
    `);
  }

  async handTo(runner: SagaRunner, id: string): Promise<Order> {
    await this.#db.run(sql`update orders.orders set runner = ${runner} where id = ${id}`);
    return this.lock(id);
  }

  /** A refund that the buyer's bank returned may be made again, so the sum stops at the total. */
  async noteRefund(id: string, { minorUnits }: Money): Promise<void> {
    await this.#db.run(
      sql`update orders.orders set refunded = least(refunded + ${minorUnits}, total) where id = ${id}`,
    );
  }

  async notePartialDispatch(id: string, lines: readonly CartLine[]): Promise<void> {
    await this.#db.run(sql`
      update orders.orders
      set partly_dispatched = coalesce(partly_dispatched, '[]') || ${json(lines)}
      where id = ${id}
    `);
  }

  /** The units of every dispatch but one that completed the order. */
  async partlyDispatchedOf({ id }: Order): Promise<CartLine[]> {
    const row = await this.#db.first<{ lines: unknown }>(
      sql`select partly_dispatched as lines from orders.orders where id = ${id}`,
    );
    return parseStored(storedLines, row?.lines ?? [], 'orders.partly_dispatched');
  }

  /** Checkouts from one origin take turns from here to their commit, so each counts those before it. */
  async lockUsageOf(origin: string, declinesSince: Date): Promise<Usage> {
    await this.#db.run(sql`select pg_advisory_xact_lock(hashtextextended(${origin}, 0))`);

    const usage = await this.#db.first<Usage>(sql`
      select
        coalesce(sum((
          select sum(quantity) from jsonb_to_recordset(lines) as line (quantity integer)
        )) filter (where is_unpaid), 0)::float8 as unpaid_units,
        count(*) filter (where is_unpaid and not is_answered)::int as undecided,
        count(*) filter (where is_decline)::int as declines,
        min(placed_at) filter (where is_decline) as first_decline_at
      from orders.orders, lateral (
        select status in ('PENDING', 'CONFIRMED') as is_unpaid,
               journal @? '$[*] ? (@.fact starts with "payment.")' as is_answered,
               journal @> '[{"fact": "payment.declined"}]' and placed_at > ${declinesSince} as is_decline
      ) as kind
      where origin = ${origin}
    `);
    if (!usage) throw new Error('Expected an aggregate to give a row.');
    return usage;
  }

  async forgetOriginOf(id: string): Promise<void> {
    await this.#db.run(sql`update orders.orders set origin = null where id = ${id}`);
  }

  async forgetOriginsBefore(moment: Date): Promise<void> {
    await this.#db.run(sql`
      update orders.orders set origin = null
      where origin is not null and saga_due_at is null and placed_at < ${moment}
    `);
  }
}
