# The typed clients. `npm run generate` writes the files in schema/ and then runs this.
generates:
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
