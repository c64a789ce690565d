import ts from 'typescript';
import type { Finding } from '../findings.ts';
import { placeOf, type Syntax } from './syntax.ts';

const TABLE_IN_SQL = /\b(?:from|join|into|update|references)\s+"?(\w+)"?\."?(\w+)/gi;

/** Ways round a boundary that no import shows. */
export function shortcutsIn(code: readonly Syntax[], modules: readonly string[]): Finding[] {
  return code.flatMap((piece) => [
    ...hiddenImport(piece),
    ...settingFromProcess(piece),
    ...foreignTables(piece, modules),
  ]);
}

function hiddenImport(piece: Syntax): Finding[] {
  const { module, node } = piece;
  if (!ts.isCallExpression(node)) return [];

  const [target] = node.arguments;
  const callee = node.expression.getText();
  const isComputed = callee === 'import' && !(target && ts.isStringLiteralLike(target));
  if (!isComputed && !/(^|\.)createRequire$/.test(callee)) return [];

  const problem = `${placeOf(piece)} loads code by a name that is known only when it runs.`;
  return [{ kind: 'hidden-import', modules: [module], problem }];
}

function settingFromProcess(piece: Syntax): Finding[] {
  const { module, node } = piece;
  if (!ts.isPropertyAccessExpression(node) || node.getText() !== 'process.env') return [];

  const problem = `${placeOf(piece)} reads process.env.`;
  return [{ kind: 'direct-infrastructure', modules: [module], problem }];
}

function foreignTables(piece: Syntax, modules: readonly string[]): Finding[] {
  const { module, node } = piece;
  if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) return [];

  return [...node.text.matchAll(TABLE_IN_SQL)]
    .filter(([, schema = '']) => schema !== module && modules.includes(schema))
    .map(([, owner = '', table]) => ({
      kind: 'shared-table',
      modules: [module, owner],
      problem: `${placeOf(piece)} uses the table ${owner}.${table}.`,
      subject: `${owner}.${table}`,
    }));
}
