import {
  circuitBreaker,
  ConsecutiveBreaker,
  ExponentialBackoff,
  handleWhen,
  retry,
  timeout,
  TimeoutStrategy,
  wrap,
} from 'cockatiel';
import { Unavailable } from 'seamline';
import { Busy, LastingError } from './errors.ts';
import type { PaymentProvider } from './provider.ts';

const RETRIES = 2;
const FAILED_CALLS_TO_OPEN = 5;
const OPEN_FOR_MS = 3000;

const mayPass = (error: unknown): boolean => !(error instanceof LastingError);
const isOutage = (error: unknown): boolean => mayPass(error) && !(error instanceof Busy);

/**
 * Puts a timeout, retries and a circuit breaker around each of a provider's calls. A `LastingError`
 * passes straight through. Whatever else still fails is `Unavailable`: its outcome is not known, so
 * the caller must ask again.
 */
export function guarded(provider: PaymentProvider, timeoutMs: number): PaymentProvider {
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
      timeout(timeoutMs, { strategy: TimeoutStrategy.Aggressive, abortOnReturn: false }),
    );

    return async (...args) => {
      try {
        return await policy.execute(() => call(...args));
      } catch (cause) {
        throw cause instanceof LastingError ? cause : providerUnavailable(cause);
      }
    };
  }

  return {
    prepare: provider.prepare && guard(provider.prepare.bind(provider)),
    confirm: guard(provider.confirm.bind(provider)),
    check: guard(provider.check.bind(provider)),
    cancel: guard(provider.cancel.bind(provider)),
    refund: guard(provider.refund.bind(provider)),
    refundsOf: provider.refundsOf && guard(provider.refundsOf.bind(provider)),
    disputesOf: provider.disputesOf && guard(provider.disputesOf.bind(provider)),
    ledgerOf: provider.ledgerOf && guard(provider.ledgerOf.bind(provider)),
  };
}

export function providerUnavailable(cause: unknown): Unavailable {
  return new Unavailable('The payment provider', { cause });
}
