import {
  circuitBreaker,
  ConsecutiveBreaker,
  ExponentialBackoff,
  handleAll,
  retry,
  timeout,
  TimeoutStrategy,
  wrap,
} from 'cockatiel';
import { Unavailable } from '#platform/kernel/errors.ts';
import type { PaymentProvider } from './provider.ts';

const RETRIES = 2;
const FAILED_CALLS_TO_OPEN = 5;
const OPEN_FOR_MS = 3000;

/**
 * Puts a timeout, retries and a circuit breaker around a provider. Whatever still fails is
 * `Unavailable`: its outcome is not known, so the caller must ask again.
 */
export function guarded(provider: PaymentProvider, timeoutMs: number): PaymentProvider {
  // The breaker is outermost, so that a failure which a retry makes good does not count against it.
  const policy = wrap(
    circuitBreaker(handleAll, {
      breaker: new ConsecutiveBreaker(FAILED_CALLS_TO_OPEN),
      halfOpenAfter: OPEN_FOR_MS,
    }),
    retry(handleAll, {
      maxAttempts: RETRIES,
      backoff: new ExponentialBackoff({ initialDelay: 50, maxDelay: 1000 }),
    }),
    timeout(timeoutMs, { strategy: TimeoutStrategy.Aggressive, abortOnReturn: false }),
  );

  function guard<Args extends unknown[], Result>(
    call: (...args: Args) => Promise<Result>,
  ): (...args: Args) => Promise<Result> {
    return async (...args) => {
      try {
        return await policy.execute(() => call(...args));
      } catch (cause) {
        throw new Unavailable('The payment provider', { cause });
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
    ledgerOf: provider.ledgerOf && guard(provider.ledgerOf.bind(provider)),
  };
}
