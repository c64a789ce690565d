const ofOrder = `order_id = :order`;
export const captured = `type = 'payments.PaymentCaptured' and key = :order`;

/** Each is a fault, the order that it befalls, its statements, and the lines that must come of it. */
export const FAULTS = [
  [
    'a saga that has stopped',
    'paid',
    `update orders.orders set journal = journal - (-1), saga_due_at = now() where id = :order`,
    [/^order-unsettled: .*not gone on after payment.captured/],
  ],
  [
    'an order that waits past its deadline',
    'waiting',
    `update orders.orders set saga_due_at = now() where id = :order`,
    [/^order-unsettled: .*payment.requires_action/],
  ],
  [
    'a return that was never refunded',
    'returned',
    `update orders.returns set status = 'RECEIVED' where ${ofOrder}`,
    [/^order-unsettled: .*received, but not refunded/],
  ],
  [
    'a cancellation of lines that was never finished',
    'paid',
    `insert into orders.cancellations (id, order_id, idempotency_key, status, cancelled_at, lines, refunds, currency)
     values (gen_random_uuid(), :order, 'key', 'REQUESTED', now(), '[]', true, 'USD')`,
    [/^order-unsettled: .*cancellation .* is not finished/],
  ],
  [
    'a dispatch that never ended',
    'paid',
    `update shipments.shipments set status = 'DISPATCHING', dispatch = '{}' where ${ofOrder}`,
    [/^order-unsettled: .*still DISPATCHING/],
  ],
  [
    'a refund that was never sent',
    'partlyShipped',
    `update payments.refunds set status = 'PENDING' where ${ofOrder};
     delete from payments.inbox where type = 'payments.SendRefunds' and payload ->> 'orderId' = :order`,
    [/^order-unsettled: .*not reached the provider/],
  ],
  [
    'a status that the journal does not bear out',
    'rejected',
    `update orders.orders set status = 'CANCELLED' where id = :order`,
    [/^order-status: .*CANCELLED, but its journal amounts to REJECTED/],
  ],
  [
    'an order that is gone, with its money and stock still held',
    'paid',
    `delete from orders.orders where id = :order`,
    [/^payment: .*no such order, but the store keeps 20.00 USD/, /^allocation: /, /^shipment: /],
  ],
  [
    'a paid order with no payment',
    'paid',
    `delete from payments.payments where ${ofOrder}; delete from payments.test_provider_charges where ${ofOrder}`,
    [/^payment: .*PAID, but its payment is missing/],
  ],
  [
    'a paid order whose payment was undone',
    'paid',
    `update payments.payments set cancel_requested = true where ${ofOrder}`,
    [/^payment: .*was undone/],
  ],
  [
    'a payment for another amount',
    'paid',
    `update orders.orders set total = 2001 where id = :order`,
    [/^payment: .*is for 20.00 USD, and it should be 20.01 USD/],
  ],
  [
    'a payment in another currency',
    'paid',
    `update orders.orders set currency = 'EUR' where id = :order`,
    [/^payment: .*in USD, not EUR/, /^provider-ledger: .*in USD, not EUR/],
  ],
  [
    'a cancelled order whose refund failed',
    'cancelled',
    `update payments.refunds set status = 'FAILED' where ${ofOrder} and destination = 'original';
     update payments.payments set refunded = 500, refunded_by_provider = 0 where ${ofOrder};
     update payments.test_provider_charges set refunded = 0 where ${ofOrder}`,
    [/^payment: .*CANCELLED, but the store keeps 13.00 USD/],
  ],
  [
    'a refund that the payment does not count',
    'partlyShipped',
    `update payments.refunds set amount = 200 where ${ofOrder}`,
    [/^refund: .*refunds add up to 2.00 USD/, /^refund: .*by the provider add up to 2.00 USD/],
  ],
  [
    'a return that claims more than was refunded',
    'returned',
    `update orders.returns set refunded = 1500 where ${ofOrder}`,
    [/^refund: .*returns add up to 10.00 USD, and it should be 15.00 USD/],
  ],
  [
    'a buyer who was charged twice',
    'paid',
    `update payments.test_provider_charges set amount = amount * 2 where ${ofOrder}`,
    [/^provider-ledger: .*took 40.00 USD, and it should be 20.00 USD/],
  ],
  [
    'money taken for a declined order',
    'declined',
    `update payments.test_provider_charges set state = 'captured' where ${ofOrder}`,
    [/^provider-ledger: .*took 13.00 USD, and it should be 0.00 USD/],
  ],
  [
    'a charge of which the store knows nothing',
    'paid',
    `insert into payments.test_provider_charges values (gen_random_uuid(), 'captured', 'USD', 700)`,
    [/^provider-ledger: .*took 7.00 USD/],
  ],
  [
    'a refund that the provider made twice',
    'partlyShipped',
    `update payments.test_provider_charges set refunded = 200 where ${ofOrder}`,
    [/^provider-ledger: .*gave back 2.00 USD/],
  ],
  [
    'a wallet that differs from its ledger',
    'discounted',
    `update payments.wallets set balance = 1 where customer_id = :customer`,
    [/^store-credit: customer .*holds 0.01 USD, but its entries add up to 0.00 USD/],
  ],
  ...[
    ['SPENT', 'discounted'],
    ['RELEASED', 'declined'],
    ['REFUNDED', 'cancelled'],
  ].map(([reason, kind]) => [
    `credit that was not ${reason.toLowerCase()} as its payment says`,
    kind,
    `update payments.credit_entries set order_id = null where ${ofOrder} and reason = '${reason}'`,
    [
      new RegExp(
        `^store-credit: order .*${reason.toLowerCase()} .* 0.00 USD, and it should be 5.00 USD`,
      ),
    ],
  ]),
  [
    'a paid order that holds no stock',
    'paid',
    `update inventory.allocations set held = 0 where batch_id = (select id from inventory.batches where reference = :batch);
     update inventory.batches set allocated = 0 where reference = :batch`,
    [/^allocation: .*PAID, but inventory has set aside 0 .* should be 2/],
  ],
  [
    'a cancelled order that still holds stock',
    'cancelled',
    `update inventory.lines set untracked = 2 where ${ofOrder}`,
    [/^allocation: .*CANCELLED, but inventory has set aside 2 .* should be 0/],
  ],
  [
    'a paid order with no shipment',
    'paid',
    `delete from shipments.shipments where ${ofOrder}`,
    [/^shipment: .*shipments have 0 .* should be 2/],
  ],
  [
    'a cancelled order that can still be dispatched',
    'cancelled',
    `update shipments.shipments set status = 'PREPARED' where ${ofOrder}`,
    [/^shipment: .*CANCELLED, but its shipments have 2/],
  ],
  [
    'a shipment that left without its stock',
    'paid',
    `update shipments.shipments set status = 'DISPATCHED' where ${ofOrder}`,
    [/^shipment: .*by its shipments it is SHIPPED/, /^stock: order .*gave out 0 .* should be 2/],
  ],
  [
    'a return that was restocked twice',
    'returned',
    `update inventory.lines set returned = 2 where ${ofOrder}`,
    [/^stock: order .*took back 2 .* should be 1/],
  ],
  [
    'a batch that differs from its receipts and allocations',
    'shipped',
    `update inventory.batches set received = 11, allocated = 1, consumed = 3, returned = 1 where reference = :batch`,
    [/^stock: batch .*11 received.* 10/, /1 allocated.* 0/, /3 consumed.* 2/, /1 returned.* 0/],
  ],
  [
    'stock below zero',
    'paid',
    `alter table inventory.batches drop constraint batches_never_negative, drop constraint batches_never_oversold;
     update inventory.batches set received = -1 where reference = :batch`,
    [/^stock: batch .*-1 received, which is below zero/, /^stock: batch .*oversold by 3/],
  ],
  [
    'an order that waits beside free stock',
    'paid',
    `update inventory.lines set waiting = 1 where ${ofOrder}`,
    [/^allocation: /, /^stock: batch .*8 available while an order waits/],
  ],
  [
    'a coupon that counts a use too many',
    'discounted',
    `update pricing.coupons set uses = 2 where code = :coupon`,
    [/^coupon: coupon .*uses is 2, but orders hold 1/],
  ],
  [
    'a discount with no use of its coupon',
    'discounted',
    `delete from pricing.redemptions where ${ofOrder}; update pricing.coupons set uses = 0 where code = :coupon`,
    [/^coupon: order .*holds no use/],
  ],
  [
    'a failed order that keeps its coupon',
    'declined',
    `update pricing.redemptions set outcome = 'redeemed' where ${ofOrder}; update pricing.coupons set uses = 1 where code = :coupon`,
    [/^coupon: order .*PAYMENT_FAILED, but it holds a use/],
  ],
  [
    'an event that was lost',
    'paid',
    `delete from orders.inbox where ${captured}`,
    [/^event-lost: .*PaymentCaptured .* never reached the listener saga in orders/],
  ],
  [
    'a fact that was recorded twice',
    'paid',
    `update orders.orders set journal = journal || (journal -> -1) where id = :order`,
    [/^applied-twice: order .*shipment.prepared more than once/],
  ],
  [
    'a refund and a dispatch that the order counted twice',
    'partlyShipped',
    `update orders.orders set refunded = 200, partly_dispatched = partly_dispatched || partly_dispatched where id = :order`,
    [
      /^applied-twice: order .*2.00 USD of refunds, but 1.00 USD/,
      /^applied-twice: order .*2 of its units .* but 1/,
    ],
  ],
  [
    'a refund and a dispatch of which the order never heard',
    'partlyShipped',
    `update orders.orders set refunded = 0, partly_dispatched = null where id = :order`,
    [
      /^event-lost: order .*0.00 USD of refunds, but 1.00 USD/,
      /^event-lost: order .*0 of its units .* but 1/,
    ],
  ],
  [
    'a dead letter',
    'paid',
    `update orders.inbox set status = 'dead', last_error = E'It\\nbroke.' where ${captured}`,
    [/^dead-letter: .*saga gave up on payments.PaymentCaptured: "It\\nbroke."$/],
  ],
];
