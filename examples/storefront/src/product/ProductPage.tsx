import { useQuery } from '@apollo/client/react';
import { graphql } from '../generated';
import { DeadEnd, LoadFailed, Loading } from '../ui/states';
import { ProductDetails } from './ProductDetails';

const PRODUCT = graphql(`
  query Product($slug: String!) {
    product(slug: $slug) {
      ...ProductDetails
    }
  }
`);

export function ProductPage({ slug }: { slug: string }) {
  const { data, error, refetch } = useQuery(PRODUCT, { variables: { slug } });

  if (error) return <LoadFailed retry={refetch} />;
  if (!data) return <Loading />;
  if (!data.product) {
    return <DeadEnd title="Product not found">It may have been withdrawn.</DeadEnd>;
  }

  return <ProductDetails product={data.product} />;
}
