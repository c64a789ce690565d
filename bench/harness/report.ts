import type { Measurement } from './load.ts';

/** Prints each side's figures, and the ratio of the first one's rate to each other's. */
export function report(title: string, results: Readonly<Record<string, Measurement>>): void {
  const entries = Object.entries(results);
  const first = entries[0]?.[1].perSecond ?? NaN;

  console.log(`\n${title}`);
  for (const [index, [name, { perSecond, p50Ms, p99Ms }]] of entries.entries()) {
    const ratio = index === 0 ? '' : `ratio ${(first / perSecond).toFixed(2)}`;
    const rate = `${perSecond.toFixed(1).padStart(8)} a second`;
    const latency = `p50 ${milliseconds(p50Ms)}  p99 ${milliseconds(p99Ms)}`;
    console.log(`  ${name.padEnd(22)}${rate}  ${latency}  ${ratio}`.trimEnd());
  }
}

function milliseconds(value: number): string {
  return `${value.toFixed(1).padStart(7)} ms`;
}
