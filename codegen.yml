# `npm run generate` writes the files in schema/ and then runs this.
generates:
  # One resolvers.generated.ts in each module. A type X resolves from XView in the module's views.ts.
  modules/:
    schema: schema/api.graphql
    preset: ./tools/module-preset.ts
    plugins: [typescript, typescript-resolvers]
    config:
      federation: true
      useTypeImports: true
      enumsAsTypes: true
      skipTypename: true
      disableDescriptions: true
      strictScalars: true
      contextType: unknown
      scalars:
        _FieldSet: string
        Decimal: string
        Date: string
        DateTime: { input: Date, output: Date | string }
      mappers:
        Money: '../../platform/kernel/money.ts#Money as MoneyValue'
