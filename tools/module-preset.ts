import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Types } from '@graphql-codegen/plugin-helpers';
import { buildASTSchema, concatAST, type DocumentNode, parse, visit } from 'graphql';
import { typeDefsIn } from '#platform/graphql/type-defs.ts';

/** Codegen's own definition of `@key` lacks `resolvable`, though its plugins understand it. */
const KEY_DIRECTIVE = parse(`
  scalar _FieldSet
  directive @key(fields: _FieldSet!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE
`);

/** A graphql-codegen preset that gives each module the resolver types of its own subgraph. */
export const preset: Types.OutputPreset = {
  buildGeneratesSection: ({ baseOutputDir, config, plugins, pluginMap }) =>
    readdirSync(baseOutputDir).map((module) => {
      const folder = resolve(baseOutputDir, module);
      const typeDefs = typeDefsIn(pathToFileURL(`${folder}/`));
      const schema = concatAST([withKeysOnly(typeDefs), KEY_DIRECTIVE]);

      return {
        filename: join(baseOutputDir, module, 'resolvers.generated.ts'),
        schema,
        schemaAst: buildASTSchema(schema, { assumeValid: true }),
        documents: [],
        config: { ...config, mappers: { ...(config.mappers as object), ...viewsIn(folder) } },
        plugins,
        pluginMap,
      };
    }),
};

export default preset;

/** Codegen knows `@key`, but neither `@link` nor `@shareable`, which say nothing about types. */
function withKeysOnly(typeDefs: DocumentNode): DocumentNode {
  return visit(typeDefs, {
    SchemaExtension: () => null,
    Directive: ({ name }) => (name.value === 'key' ? undefined : null),
  });
}

function viewsIn(folder: string): Record<string, string> {
  const file = join(folder, 'views.ts');
  const source = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const types = [...source.matchAll(/^export (?:interface|type) (\w+)View\b/gm)].map(
    ([, type = '']) => type,
  );
  return Object.fromEntries(types.map((type) => [type, `./views.ts#${type}View`]));
}
