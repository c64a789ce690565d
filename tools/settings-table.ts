// Makes the manual's table of settings from the source, with no module loaded.
//
// A setting is a key in capitals of a `z.object`. Its doc comment is its meaning, and its schema gives
// its default and its range. One whose name is put together at run time has a tag in the doc comment
// of its reader: `@setting NAME Its meaning.`
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';

export const SETTINGS_PAGE = 'docs/reference/settings.md';

const SOURCES = '{app,gateway,modules,ops,platform}/**/*.ts';
const TABLE = /(?<=<!-- settings -->\n)[^]*(?=<!-- \/settings -->)/;
const SETTING_NAME = /^[A-Z][A-Z\d_]+$/;

export interface Setting {
  readonly name: string;
  /** As it would be written in the environment. Empty if there is none. */
  readonly byDefault: string;
  readonly meaning: string;
}

/** The page, with the settings of the source in `root` between its two markers. */
export async function withSettingsTable(page: string, root: string): Promise<string> {
  if (!TABLE.test(page)) {
    throw new Error(`Expected <!-- settings --> and <!-- /settings --> in ${SETTINGS_PAGE}.`);
  }

  const rows = globSync(SOURCES, { cwd: root, exclude: ['**/tests'] })
    .map((file) => ({ file, text: readFileSync(join(root, file), 'utf8') }))
    .filter(({ text }) => text.includes("from 'zod'") || text.includes('@setting'))
    .flatMap(({ file, text }) => settingsIn(file, text))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(
      ({ name, byDefault, meaning }) =>
        `| \`${name}\` | ${byDefault && `\`${byDefault}\``} | ${meaning} |`,
    );

  const lines = ['| Setting | Default | Meaning |', '| - | - | - |', ...rows];
  const table = await format(lines.join('\n'), { parser: 'markdown' });
  return page.replace(TABLE, () => `\n${table}\n`);
}

/** The settings that one file declares. It throws for one that has no description. */
export function settingsIn(file: string, text: string): Setting[] {
  const settings: Setting[] = [];

  function visit(node: ts.Node): void {
    if (isSetting(node)) settings.push(declared(node));
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));

  for (const [, name = '', meaning = ''] of text.matchAll(/^ *\* @setting (\S+) (.+)$/gm)) {
    settings.push({ name, byDefault: '', meaning });
  }
  return settings;
}

function isSetting(node: ts.Node): node is ts.PropertyAssignment {
  if (!ts.isPropertyAssignment(node) || !SETTING_NAME.test(node.name.getText())) return false;

  const call = node.parent.parent;
  return ts.isCallExpression(call) && /^z\s*\.object$/.test(call.expression.getText());
}

function declared(property: ts.PropertyAssignment): Setting {
  const name = property.name.getText();
  const comment = ts.getJSDocCommentsAndTags(property).find(ts.isJSDoc)?.comment;
  const description = ts.getTextOfJSDocComment(comment)?.replace(/\s+/g, ' ');
  if (!description) {
    const { fileName } = property.getSourceFile();
    throw new Error(`${fileName}: the setting ${name} has no description. Give it a doc comment.`);
  }

  const calls = callsIn(property.initializer);
  const [byDefault] = calls.get('default') ?? [];
  const range = rangeOf(calls);
  return {
    name,
    byDefault: byDefault ? valueOf(byDefault) : '',
    meaning: range ? `${description} (${range})` : description,
  };
}

/** The arguments of each call in a chain such as `wholeNumber(1, 60).default(15)`, by its name. */
function callsIn(schema: ts.Expression): Map<string, readonly ts.Expression[]> {
  const call = resolved(schema);
  if (!ts.isCallExpression(call)) return new Map();

  const callee = call.expression;
  return ts.isPropertyAccessExpression(callee)
    ? callsIn(callee.expression).set(callee.name.text, call.arguments)
    : new Map([[callee.getText(), call.arguments]]);
}

function rangeOf(calls: ReadonlyMap<string, readonly ts.Expression[]>): string | undefined {
  const [choices] = calls.get('enum') ?? [];
  if (choices) return `\`${valueOf(choices).replaceAll(',', '`, `')}\``;

  return calls
    .get('wholeNumber')
    ?.map((bound) => Number(valueOf(bound)).toLocaleString('en'))
    .join('–');
}

function valueOf(expression: ts.Expression): string {
  const node = resolved(expression);

  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return node.text;
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(valueOf).join(',');
  if (node.kind === ts.SyntaxKind.TrueKeyword) return 'on';
  if (node.kind === ts.SyntaxKind.FalseKeyword) return 'off';
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AsteriskToken) {
    return String(Number(valueOf(node.left)) * Number(valueOf(node.right)));
  }
  throw new Error(
    `${node.getSourceFile().fileName}: expected a literal, or a constant of this file, for the table of settings, not ${node.getText()}.`,
  );
}

/** What a constant of the same file stands for. Anything else stands for itself. */
function resolved(node: ts.Expression): ts.Expression {
  if (!ts.isIdentifier(node)) return node;

  const value = node
    .getSourceFile()
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .find(({ name }) => name.getText() === node.text)?.initializer;
  return value ? resolved(value) : node;
}
