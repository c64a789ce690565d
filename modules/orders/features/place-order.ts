import { setTimeout as sleep } from 'node:timers/promises';
import {
  AccessDenied,
  accountIdOf,
  email,
  formatMoney,
  httpUrl,
  id,
  invalidInput,
  type Money,
  moneyInput,
  newId,
  Refusal,
  resolveAddress,
  text,
  typedAddressInput,
  Unavailable,
} from 'seamline';
import { z } from 'zod';
import { CHECKOUTS } from '../allowances.ts';
import { type Attempt, attemptOf } from '../domain/attempt.ts';
import { withChoices } from '../domain/cart.ts';
import { cartAlreadyOrdered } from '../domain/cart-problems.ts';
import { carryToOrder, missingFields } from '../domain/custom-fields.ts';
import { entryOf, holds } from '../domain/journal.ts';
import type { NewOrder, Order } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import { OrderPlaced, sagaStep } from '../index.ts';
import { runInInbox } from '../saga/inbox-runner.ts';
import { AdvanceSaga } from '../saga/jobs.ts';
import type { OrdersScope, OrdersWork } from '../scope.ts';
import { readOrderByCheckoutKey } from '../storage/order-reads.ts';
import { aliasesOf, countCouponGuess } from './check-coupon.ts';
import { checkCart } from './extend-checkout.ts';
import { choicesInput } from './inputs.ts';
import { type Verdict, weighCheckout } from './limit-checkouts.ts';
import { priceCart } from './price-cart.ts';
import { requireCart } from './view-cart.ts';

const LONGEST_WAIT_FOR_TURN_MS = 5000;
const PAUSE_MS = 100;

/** A repeat is known by what this gives, so it reads nothing that can change, such as place names. */
export const checkoutInput = choicesInput.omit({ destination: true }).extend({
  cartId: id,
  idempotencyKey: text(200),
  email: email.nullish(),
  shippingAddress: typedAddressInput,
  paymentToken: text(500).nullish(),
  returnUrl: httpUrl.max(2000).nullish(),
  useStoreCredit: z.boolean().nullish().transform(Boolean),
  expectedTotal: moneyInput.nullish(),
});

type Checkout = z.output<typeof checkoutInput>;

interface Placed extends Pick<Verdict, 'ifUnpaid'> {
  readonly order: Order;
}

/** Turns a cart into an order, and answers once that is stored. The saga does the rest. */
export async function placeOrder(scope: OrdersScope, checkout: Checkout): Promise<Order> {
  const { actor, allowances } = scope;
  const attempt = attemptOf(accountIdOf(actor), checkout);

  let placed: Placed;
  try {
    await allowances.use(CHECKOUTS, { field: ['cartId'] });
    const draft = await draftOrder(scope, checkout, attempt.buyer);
    placed = await storeInTurn(scope, draft, attempt);
  } catch (error) {
    // A repeat always ends here, at the latest because its key is taken. So a first attempt, which
    // is the common case, never pays for looking.
    const earlier = error instanceof Refusal && (await findEarlierOrder(scope, attempt));
    if (earlier) return earlier;
    throw error;
  }

  if (placed.ifUnpaid && (await provesUnpaid(scope, placed.order))) throw placed.ifUnpaid;
  return placed.order;
}

/** Works out the order that a checkout would make. Every price is the server's, none the buyer's. */
async function draftOrder(
  scope: OrdersScope,
  checkout: Checkout,
  buyer: string,
): Promise<NewOrder> {
  const { paymentToken = null, returnUrl = null, useStoreCredit } = checkout;
  const shippingAddress = resolveAddress(checkout.shippingAddress, ['shippingAddress']);
  const { emails, ...contact } = await contactOf(scope, checkout);

  const cart = await requireCart(scope, checkout.cartId);
  if (cart.lines.length === 0) throw refusal('CART_EMPTY', 'The cart is empty.', ['cartId']);
  await countCouponGuess(scope, cart, checkout);

  const fields = scope.services.customFields;
  const { ofOrder, ofCart } = carryToOrder(fields, cart, checkout.customFields, scope.actor);
  const chosen = withChoices(
    { ...cart, customFields: ofCart },
    { ...checkout, destination: shippingAddress },
  );
  const [missing] = missingFields(fields, chosen, scope.actor);
  if (missing) throw missing.refusal;

  const buyerAliases =
    chosen.couponCode === null ? [] : await aliasesOf(scope, emails, chosen.couponCode);
  const priced = await priceCart(scope, chosen, { buyer, buyerAliases });
  const { lines, quote, shippingMethod, problems } = priced;
  if (problems[0]) throw problems[0].refusal;
  if (!shippingMethod) {
    throw new Error('Expected a cart with no problems to have a shipping method.');
  }
  if (checkout.expectedTotal) requireTotal(checkout.expectedTotal, quote.total);

  const [objection] = await checkCart(scope, chosen, priced, {
    email: contact.email,
    shippingAddress,
    customFields: fields.Order.values(ofOrder.customFields),
  });
  if (objection) throw objection.refusal;

  const placedAt = new Date();
  return {
    ...quote,
    ...contact,
    ...ofOrder,
    cart,
    id: newId(),
    status: 'PENDING',
    placedAt,
    claimedBy: null,
    buyer,
    buyerAliases,
    lines,
    shippingAddress,
    shippingMethod: shippingMethod.name,
    paymentToken,
    returnUrl,
    useStoreCredit,
    mustPayAtOnce: false,
    runner: scope.services.runner,
    usesCoupon: quote.coupon !== null,
    extensionSteps: scope.extenders(sagaStep).map(({ module }) => module),
    journal: [entryOf({ fact: 'order.placed' }, placedAt)],
  };
}

/** `emails` are all of the buyer's addresses: a customer can have mail sent to another. */
async function contactOf(
  scope: OrdersScope,
  { email, useStoreCredit }: Checkout,
): Promise<{ customerId: string | null; email: string; emails: string[] }> {
  const customerId = accountIdOf(scope.actor);

  if (customerId === null) {
    if (!email) throw invalidInput(['email'], 'a guest must give an email address');
    if (useStoreCredit) throw invalidInput(['useStoreCredit'], 'a guest has no store credit');
    return { customerId, email, emails: [email] };
  }

  // An access token outlives its account by some minutes.
  const [account] = await scope.asSystem().contracts.identity.accounts([customerId]);
  if (!account) throw new AccessDenied('UNAUTHENTICATED', 'This account no longer exists.');

  email ??= account.email;
  return { customerId, email, emails: [email, account.email] };
}

function requireTotal(expected: Money, total: Money): void {
  if (expected.minorUnits === total.minorUnits && expected.currency === total.currency) return;

  const message = `The total is ${formatMoney(total)}, not ${formatMoney(expected)}.`;
  throw refusal('TOTAL_CHANGED', message, ['expectedTotal']);
}

/**
 * Cards that are sent at once would all be tried before the first decline is known. So a checkout
 * waits for enough of its origin's payments to be answered, though not for a provider that is down.
 */
async function storeInTurn(
  { transact, allowances }: OrdersScope,
  draft: NewOrder,
  attempt: Attempt,
): Promise<Placed> {
  const latest = Date.now() + LONGEST_WAIT_FOR_TURN_MS;

  for (;;) {
    const placed = await transact(async (work) => {
      const { isEarly, ifUnpaid } = await weighCheckout(work.orders, allowances, draft);
      if (isEarly && Date.now() < latest) return undefined;

      const terms = ifUnpaid && ({ mustPayAtOnce: true, runner: 'inbox' } as const);
      const order = await storeOrder(work, { ...draft, ...terms }, attempt, allowances.origin);
      return { order, ifUnpaid };
    });
    if (placed) return placed;

    await sleep(PAUSE_MS * (1 + Math.random()));
  }
}

async function storeOrder(
  { orders, events, jobs }: OrdersWork,
  draft: NewOrder,
  attempt: Attempt,
  origin: string | null,
): Promise<Order> {
  const order = await orders.add(draft, attempt, origin);
  if (!order) throw cartAlreadyOrdered();

  const { id: orderId, customerId, total } = order;
  events.record(OrderPlaced.of({ orderId, customerId, total }));
  jobs.schedule(AdvanceSaga.of({ orderId }));
  return order;
}

/** Runs the saga within the request, so that the buyer hears of the limit if it fails the order. */
async function provesUnpaid(scope: OrdersScope, order: Order): Promise<boolean> {
  try {
    const { journal } = await runInInbox(scope.asSystem(), order);
    return holds(journal, 'payment.over_limit');
  } catch (error) {
    if (error instanceof Unavailable) return false;
    throw error;
  }
}

async function findEarlierOrder({ db }: OrdersScope, attempt: Attempt): Promise<Order | undefined> {
  const earlier = await readOrderByCheckoutKey(db, attempt.key);
  if (earlier && earlier.fingerprint !== attempt.fingerprint) {
    throw refusal(
      'IDEMPOTENCY_KEY_REUSED',
      'This key was used with other input. Use a new key for each attempt.',
      ['idempotencyKey'],
    );
  }
  return earlier?.order;
}
