import { type Link, openLink } from '#platform/database/moving/link.ts';
import type { Control } from '../control.ts';
import type { MovePlan } from '../move-plan.ts';
import type { Steps } from '../steps.ts';

/** What every stage of one move of data works with. */
export interface Move {
  readonly module: string;
  readonly plan: MovePlan;
  readonly control: Control;
  readonly steps: Steps;
  /** Aborts when the operator stops the command, or when the move is abandoned. */
  readonly signal: AbortSignal;
  abandon(reason: Error): void;
}

export interface Ends {
  readonly source: Link;
  readonly target: Link;
}

export async function connect({ plan, signal }: Move, links: AsyncDisposableStack): Promise<Ends> {
  return {
    source: links.use(await openLink(plan.source.directUrl, signal)),
    target: links.use(await openLink(plan.target.directUrl, signal)),
  };
}

export function countOf(rows: number): string {
  return `${rows.toLocaleString('en')} rows`;
}
