import { useQuery } from '@apollo/client/react';
import { graphql } from '../generated';
import type { ProductsQuery, ProductsQueryVariables } from '../generated/graphql';
import { LoadFailed, Loading } from '../ui/states';
import { ProductCard } from './ProductCard';
import { ShowMore } from './ShowMore';

const PRODUCTS = graphql(`
  query Products($collection: String, $search: String, $sort: ProductSort, $after: String) {
    products(
      first: 24
      after: $after
      filter: { collection: $collection }
      search: $search
      sort: $sort
    ) {
      nodes {
        ...ProductCard
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

export function ProductGrid(variables: Omit<ProductsQueryVariables, 'after'>) {
  const { data, error, refetch, fetchMore } = useQuery(PRODUCTS, { variables });

  if (error) return <LoadFailed retry={refetch} />;
  if (!data) return <Loading />;

  const { nodes, pageInfo } = data.products;
  if (nodes.length === 0) {
    return (
      <div className="state" role="status">
        <h2>No products found</h2>
        <p className="muted">Try other words, or another collection.</p>
      </div>
    );
  }

  function nextPage() {
    return fetchMore({
      variables: { after: pageInfo.endCursor },
      updateQuery: (shown, { fetchMoreResult }) => joined(shown, fetchMoreResult),
    });
  }

  return (
    <>
      <ul className="product-grid" aria-label="Products">
        {nodes.map((product) => (
          <ProductCard key={product.id} product={product} />
        ))}
      </ul>
      {pageInfo.hasNextPage && <ShowMore load={nextPage} />}
    </>
  );
}

function joined(shown: ProductsQuery, next: ProductsQuery): ProductsQuery {
  const nodes = [...shown.products.nodes, ...next.products.nodes];
  return { ...next, products: { ...next.products, nodes } };
}
