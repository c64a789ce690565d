import { useQuery } from '@apollo/client/react';
import { graphql } from '../generated';
import { DeadEnd, LoadFailed } from '../ui/states';
import { Title } from '../ui/Title';
import { ProductList } from './ProductList';

const COLLECTION = graphql(`
  query Collection($slug: String!) {
    collection(slug: $slug) {
      id
      name
    }
  }
`);

export function CollectionPage({ slug }: { slug: string }) {
  const { data, error, refetch } = useQuery(COLLECTION, { variables: { slug } });

  if (error) return <LoadFailed retry={refetch} />;
  if (data?.collection === null) {
    return <DeadEnd title="Collection not found">It may have been renamed or removed.</DeadEnd>;
  }

  // The products do not wait for the name, so both load at once.
  return (
    <ProductList collection={slug}>{data && <Title>{data.collection.name}</Title>}</ProductList>
  );
}
