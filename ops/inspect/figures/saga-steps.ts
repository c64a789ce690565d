import ts from 'typescript';
import type { Finding, Measure } from '../findings.ts';
import { placeOf, type Syntax } from './syntax.ts';

/** A step is an object with a `run`, in a file with "saga" in its path. Its compensation sits beside it. */
export function sagaSteps(code: readonly Syntax[]): Measure {
  const steps = code.filter(({ inner, node }) => inner.includes('saga') && can(node, 'run'));

  const findings = steps
    .filter(({ node }) => !can(node, 'compensate') && !can(node, 'undo'))
    .map((step): Finding => ({
      kind: 'step-without-undo',
      modules: [step.module],
      problem: `The saga step at ${placeOf(step)} has no compensation.`,
    }));
  return { sound: steps.length - findings.length, total: steps.length, findings };
}

/** A table of labels can have the same keys as a step, so a plain value does not count. */
function can(node: ts.Node, action: string): boolean {
  if (!ts.isObjectLiteralExpression(node)) return false;

  const property = node.properties.find(({ name }) => name?.getText() === action);
  if (!property) return false;
  return !(ts.isPropertyAssignment(property) && ts.isLiteralExpression(property.initializer));
}
