import { useQuery } from '@apollo/client/react';
import { Link, useLocation } from 'wouter';
import { graphql } from '../generated';

const COLLECTIONS = graphql(`
  query Collections {
    collections(first: 8) {
      nodes {
        id
        slug
        name
      }
    }
  }
`);

export function CollectionLinks() {
  const [path] = useLocation();
  const collections = useQuery(COLLECTIONS).data?.collections.nodes ?? [];

  const links = [
    { href: '/', name: 'All' },
    ...collections.map(({ slug, name }) => ({ href: `/collections/${slug}`, name })),
  ];

  return (
    <nav aria-label="Collections">
      {links.map(({ href, name }) => (
        <Link key={href} href={href} aria-current={href === path && 'page'}>
          {name}
        </Link>
      ))}
    </nav>
  );
}
