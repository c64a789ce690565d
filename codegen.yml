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
        Address: 'seamline#Address as AddressValue'
        Money: 'seamline#Money as MoneyValue'

  # The example shop's typed operations, and the manifest that `seamline operations push` takes.
  examples/storefront/src/generated/:
    schema: schema/api.graphql
    documents: examples/storefront/src/**/*.{ts,tsx}
    preset: client
    presetConfig:
      persistedDocuments: true
      fragmentMasking: false
    documentTransforms: [./tools/add-typenames.ts]
    config:
      useTypeImports: true
      strictScalars: true
      scalars:
        ID: string
        Decimal: string
        Date: string
        DateTime: string
