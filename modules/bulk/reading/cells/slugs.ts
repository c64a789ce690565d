import { wordsOf } from 'seamline';
import { joinList } from './text.ts';

interface CollectionName {
  slug: string;
  name: string;
}

export function slugOf(name: string): string {
  return [...wordsOf(name).join('-')].slice(0, 100).join('').replace(/-$/, '');
}

/** Reads "Summer Sale", or "Summer Sale [summer]" where the slug does not follow from the name. */
export function collectionsIn(labels: readonly string[]): CollectionName[] {
  const collections = labels.map((label) => {
    const [, name = label, slug = slugOf(label)] = /^(.+) \[([^\s[\]]+)\]$/.exec(label) ?? [];
    return { slug, name };
  });
  return collections.filter(({ slug }) => slug !== '');
}

export function collectionsCell(collections: readonly CollectionName[]): string {
  return joinList(
    collections.map(({ slug, name }) =>
      slug === slugOf(name) && !name.endsWith(']') ? name : `${name} [${slug}]`,
    ),
  );
}
