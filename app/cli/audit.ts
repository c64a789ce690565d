import { orderIdsIn } from '#ops/audit/acknowledged.ts';
import { audit } from '#ops/audit/audit.ts';
import { JSON_DOCUMENT, TEXT } from '#ops/audit/report.ts';
import { ExpectedError, messageOf, OperatorError, propertyOf } from '#platform/kernel/errors.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { openCommandRuntime } from './command-runtime.ts';

const EXIT_CODES = { clean: 0, violations: 1, unfinished: 2 };

export interface AuditFlags {
  readonly askProvider?: boolean;
  readonly json?: boolean;
  readonly orders?: string;
  /** In seconds. */
  readonly patience: number;
}

/** `seamline audit`. Returns the exit code, by which a failed audit differs from a failing store. */
export async function runAudit(environment: Environment, flags: AuditFlags): Promise<number> {
  // A failed write rejects. Unheard, its error event would end the process before it has closed.
  process.stdout.on('error', () => undefined);

  try {
    return (await auditStore(environment, flags)) > 0 ? EXIT_CODES.violations : EXIT_CODES.clean;
  } catch (error) {
    const isExpected = error instanceof OperatorError || error instanceof ExpectedError;
    // A reader such as `head` closes the pipe once it has seen enough.
    if (propertyOf(error, 'code') !== 'EPIPE') {
      console.error('The audit did not finish:', isExpected ? messageOf(error) : error);
    }
    return EXIT_CODES.unfinished;
  }
}

async function auditStore(environment: Environment, flags: AuditFlags): Promise<number> {
  await using runtime = await openCommandRuntime(environment);
  const format = flags.json ? JSON_DOCUMENT : TEXT;
  let reported = 0;

  const summary = await audit(runtime, {
    patienceMs: flags.patience * 1000,
    acknowledged: flags.orders === undefined ? undefined : orderIdsIn(flags.orders),
    askProvider: flags.askProvider,
    report: (violation) => write(format.violation(violation, reported++ === 0)),
  });
  await write(format.end(summary));
  return summary.violationCount;
}

function write(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
}
