import {
  circuitBreaker,
  ConsecutiveBreaker,
  ExponentialBackoff,
  handleWhen,
  isBrokenCircuitError,
  retry,
  wrap,
} from 'cockatiel';
import {
  checkedPaymentCalls,
  LastingPaymentError,
  type Logger,
  messageOf,
  type PaymentProvider,
  Unavailable,
} from 'seamline';

const RETRIES = 2;
const FAILED_CALLS_TO_OPEN = 5;
const OPEN_FOR_MS = 3000;

export type GuardedProvider = ReturnType<typeof checkedPaymentCalls>;

/** The provider is well, but another request is at work on the same payment. */
export class Busy extends Error {
  override readonly name = 'Busy';
}

const mayPass = (error: unknown): boolean => !(error instanceof LastingPaymentError);
const isOutage = (error: unknown): boolean => mayPass(error) && !(error instanceof Busy);

/**
 * Puts a timeout, retries and a circuit breaker around each of a provider's calls. A
 * `LastingPaymentError` passes straight through. Whatever else still fails is `Unavailable`: its
 * outcome is not known, so the caller must ask again.
 */
export function guarded(
  provider: PaymentProvider,
  timeoutMs: number,
  log: Logger,
): GuardedProvider {
  function guard<Args extends unknown[], Result>(
    call: (...args: Args) => Promise<Result>,
  ): (...args: Args) => Promise<Result> {
    // The breaker is outermost, so that a failure which a retry makes good does not count against
    // it. Each kind of call has its own, so that failing checks or refunds stop no checkout.
    const policy = wrap(
      circuitBreaker(handleWhen(isOutage), {
        breaker: new ConsecutiveBreaker(FAILED_CALLS_TO_OPEN),
        halfOpenAfter: OPEN_FOR_MS,
      }),
      retry(handleWhen(mayPass), {
        maxAttempts: RETRIES,
        backoff: new ExponentialBackoff({ initialDelay: 50, maxDelay: 1000 }),
      }),
    );

    return async (...args) => {
      try {
        return await policy.execute(() => call(...args));
      } catch (err) {
        if (err instanceof LastingPaymentError) throw err;
        if (!isBrokenCircuitError(err)) {
          log.warn(
            { provider: provider.name, problem: messageOf(err) },
            'A call to a payment provider failed',
          );
        }
        throw providerUnavailable(err);
      }
    };
  }

  const calls = checkedPaymentCalls(provider, timeoutMs);
  return {
    prepare: calls.prepare && guard(calls.prepare),
    confirm: guard(calls.confirm),
    check: guard(calls.check),
    cancel: guard(calls.cancel),
    refund: guard(calls.refund),
    refundsOf: calls.refundsOf && guard(calls.refundsOf),
    disputesOf: calls.disputesOf && guard(calls.disputesOf),
    ledgerOf: calls.ledgerOf && guard(calls.ledgerOf),
    // Anyone can send a webhook that fails, so this has no breaker for them to open.
    readWebhook: calls.readWebhook,
  };
}

export function providerUnavailable(cause: unknown): Unavailable {
  return new Unavailable('The payment provider', { cause });
}
