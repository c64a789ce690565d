import ts from 'typescript';
import type { Finding, Measure } from '../findings.ts';
import { placeOf, type Syntax } from './syntax.ts';

/** A step is an object with a `run`, in a file with "saga" in its path. Its `undo` sits beside it. */
export function sagaSteps(code: readonly Syntax[]): Measure {
  const steps = code.filter(({ file, node }) => file.includes('saga') && has(node, 'run'));

  const findings = steps
    .filter(({ node }) => !has(node, 'undo'))
    .map((step): Finding => ({
      kind: 'step-without-undo',
      modules: [step.module],
      problem: `The saga step at ${placeOf(step)} cannot be undone.`,
    }));
  return { sound: steps.length - findings.length, total: steps.length, findings };
}

function has(node: ts.Node, property: string): boolean {
  return (
    ts.isObjectLiteralExpression(node) &&
    node.properties.some(({ name }) => name?.getText() === property)
  );
}
