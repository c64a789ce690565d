import { collectionsIn } from '../cells/slugs.ts';
import type { Row } from '../row.ts';
import type { Format } from './format.ts';
import { requiredPrice, statusOf } from './shared-fields.ts';

/** Vendure's product CSV. A row with no name is another variant of the product above it. */
export const vendure: Format = {
  source: 'vendure',
  name: 'Vendure',
  headings: {
    // A translated file has "name:en", "name:de" and so on. The first language is read.
    name: ['name', /^name[a-z]{2}$/],
    slug: ['slug', /^slug[a-z]{2}$/],
    description: ['description', /^description[a-z]{2}$/],
    images: ['assets'],
    tags: ['facets', /^facets[a-z]{2}$/],
    optionNames: ['optiongroups', /^optiongroups[a-z]{2}$/],
    optionValues: ['optionvalues', /^optionvalues[a-z]{2}$/],
    sku: ['sku'],
    price: ['price'],
    taxClass: ['taxcategory'],
    quantity: ['stockonhand'],
    tracked: ['trackinventory'],
    imageUrl: ['variantassets'],
    published: [],
    unpublished: [],
  },
  required: { name: 'name', price: 'price' },
  numberFields: /^(price|quantity)$/,

  recognises: (columns) => ['name', 'optionNames', 'price'].every((field) => columns.has(field)),

  groupOf(row, previous) {
    const slug = row.line('slug') ?? '';
    const continues = !row.text('name') && (!slug || previous?.endsWith(`\n${slug}`));
    return continues ? previous : `row ${row.number}\n${slug}`;
  },

  read(rows) {
    const [row] = rows;
    const slug = row.line('slug') || undefined;
    const facets = facetsOf(row);
    const valuesOf = (kind: string): string[] =>
      facets?.filter((facet) => facet.kind === kind).map(({ value }) => value) ?? [];

    return {
      row,
      identity: slug ? { knownBy: 'slug', key: slug.toLowerCase() } : { knownBy: 'id' },
      slug,
      name: row.line('name') || undefined,
      status: statusOf(row),
      description: row.text('description'),
      vendor: valuesOf('brand')[0],
      tags: facets?.map(({ value }) => value),
      images: row.list('images', '|')?.map((url) => ({ url, alt: null })),
      collections: collectionsIn(valuesOf('category')),
      // "size:shoe-size" gives a group's code after its name.
      optionNames: row.list('optionNames', '|')?.map((group) => group.replace(/:[\w-]+$/, '')),
      variants: rows.map((each) => ({
        row: each,
        sku: each.sku(),
        optionValues: each.list('optionValues', '|') ?? [],
        prices: [requiredPrice(each)],
        imageUrl: each.list('imageUrl', '|')?.[0],
        taxClass: each.line('taxClass')?.replace(/ tax$/i, '') || undefined,
        stock: { tracked: each.flag('tracked'), quantity: each.quantity('quantity') },
      })),
    };
  },
};

/** Reads "category:Computers|brand:Apple". */
function facetsOf(row: Row): { kind: string; value: string }[] | undefined {
  return row.list('tags', '|')?.map((facet) => {
    const colon = facet.indexOf(':');
    const kind = facet.slice(0, Math.max(colon, 0));
    return { kind: kind.trim().toLowerCase(), value: facet.slice(colon + 1).trim() };
  });
}
