import { OperatorError } from '#platform/kernel/errors.ts';

const MODULE_IMPORTS = /(?:^import .* from '\.\.\/modules\/.*\n)+/m;
const END_OF_LIST = /,?\s*\];\s*$/;

/** The source of `app/modules.ts`, with one more module imported and listed. */
export function withModule(source: string, name: string): string {
  if (!MODULE_IMPORTS.test(source) || !END_OF_LIST.test(source)) {
    throw new OperatorError('Expected app/modules.ts to import the modules and end in their list.');
  }

  const added = `import { ${name} } from '../modules/${name}/module.ts';`;
  return source
    .replace(MODULE_IMPORTS, (imports) => {
      const lines = [...imports.trimEnd().split('\n'), added];
      return `${lines.sort().join('\n')}\n`;
    })
    .replace(END_OF_LIST, `,\n  ${name},\n];\n`);
}
