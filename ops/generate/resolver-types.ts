import { existsSync, readFileSync } from 'node:fs';
import { codegen } from '@graphql-codegen/core';
import * as typescript from '@graphql-codegen/typescript';
import * as typescriptResolvers from '@graphql-codegen/typescript-resolvers';
import { buildASTSchema, concatAST, type DocumentNode, parse, visit } from 'graphql';
import { schemaFileIn, typeDefsIn } from '#platform/graphql/type-defs.ts';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';

export const RESOLVER_TYPES = 'resolvers.generated.ts';

/** Codegen's own definition of `@key` lacks `resolvable`, though its plugins understand it. */
const KEY_DIRECTIVE = parse(`
  scalar _FieldSet
  directive @key(fields: _FieldSet!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE
`);

const CONFIG = {
  federation: true,
  useTypeImports: true,
  enumsAsTypes: true,
  skipTypename: true,
  disableDescriptions: true,
  defaultScalarType: 'unknown',
  contextType: 'unknown',
  scalars: {
    _FieldSet: 'string',
    Decimal: 'string',
    Date: 'string',
    DateTime: { input: 'Date', output: 'Date | string' },
  },
};

const SHARED_VIEWS = {
  Address: 'seamline#Address as AddressValue',
  Money: 'seamline#Money as MoneyValue',
};

/** The types of a module's resolvers. A type X resolves from `XView`, if its views.ts has one. */
export async function resolverTypesOf({ folder }: ModuleDescription): Promise<string> {
  const schema = concatAST([withKeysOnly(typeDefsIn(folder)), KEY_DIRECTIVE]);

  try {
    return await codegen({
      filename: RESOLVER_TYPES,
      schema,
      schemaAst: buildASTSchema(schema, { assumeValid: true }),
      documents: [],
      config: { ...CONFIG, mappers: { ...SHARED_VIEWS, ...viewsIn(folder) } },
      plugins: [{ typescript: {} }, { typescriptResolvers: {} }],
      pluginMap: { typescript, typescriptResolvers },
    });
  } catch (cause) {
    throw new OperatorError(`${schemaFileIn(folder)}: ${messageOf(cause)}`, { cause });
  }
}

/** Codegen knows `@key`, but neither `@link` nor `@shareable`, which say nothing about types. */
function withKeysOnly(typeDefs: DocumentNode): DocumentNode {
  return visit(typeDefs, {
    SchemaExtension: () => null,
    Directive: ({ name }) => (name.value === 'key' ? undefined : null),
  });
}

function viewsIn(folder: URL): Record<string, string> {
  const file = new URL('views.ts', folder);
  const source = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const types = [...source.matchAll(/^export (?:interface|type) (\w+)View\b/gm)].map(
    ([, type = '']) => type,
  );
  return Object.fromEntries(types.map((type) => [type, `./views.ts#${type}View`]));
}
