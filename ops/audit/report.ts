import { counted } from '#platform/kernel/plural.ts';
import type { Summary } from './audit.ts';
import type { Remark, Violation } from './book.ts';

/** Writes a report piece by piece, so that violations are never all in memory. */
export interface Format {
  violation(violation: Violation, isFirst: boolean): string;
  end(summary: Summary): string;
}

const REMARKS: Record<Remark, string> = {
  ordersAwaitingBuyer: 'Orders that wait for their buyer to pay',
  paymentsAtOtherProviders: "Payments not compared with their provider's own records",
  eventsBeingHandled: 'Events that a listener has yet to handle',
};

export const TEXT: Format = {
  violation: lineOf,
  end({ checked, remarks, violationCount }) {
    const { acknowledged, ...books } = checked;
    const counts = Object.entries(books).map(([name, count]) => `${name} ${count}`);
    if (acknowledged > 0) counts.push(`acknowledged orders ${acknowledged}`);

    const lines = [
      `Checked: ${counts.join(', ')}.`,
      ...Object.entries(remarks)
        .filter(([, count]) => count > 0)
        .map(([remark, count]) => `${REMARKS[remark as Remark]}: ${count}.`),
      violationCount > 0 ? `${counted(violationCount, 'violation')}.` : 'No violation.',
    ];
    return `${lines.join('\n')}\n`;
  },
};

const JSON_OPENING = '{"violations":[';

export const JSON_DOCUMENT: Format = {
  violation: (violation, isFirst) =>
    `${isFirst ? JSON_OPENING : ','}\n${JSON.stringify(violation)}`,
  end(summary) {
    const members = JSON.stringify(summary).slice(1);
    return `${summary.violationCount > 0 ? '\n' : JSON_OPENING}],${members}\n`;
  },
};

function lineOf({ check, subject, problem }: Violation): string {
  return `${check}: ${subject}: ${problem}\n`;
}
