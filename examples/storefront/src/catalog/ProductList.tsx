import './ProductList.css';
import type { ReactNode } from 'react';
import { ProductGrid } from './ProductGrid';
import { SortMenu, useSort } from './SortMenu';

interface Props {
  collection?: string;
  search?: string;
  /** The heading. */
  children: ReactNode;
}

export function ProductList({ collection, search, children }: Props) {
  const sort = useSort();

  return (
    <div className="product-list stack">
      <header>
        <div className="stack">{children}</div>
        <SortMenu defaultLabel={search ? 'Best match' : 'Featured'} />
      </header>
      <ProductGrid collection={collection} search={search} sort={sort} />
    </div>
  );
}
