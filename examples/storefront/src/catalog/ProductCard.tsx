import './ProductCard.css';
import { Link } from 'wouter';
import { graphql } from '../generated';
import type { ProductCardFragment } from '../generated/graphql';
import { formatMoney } from '../ui/money';
import { Picture } from '../ui/Picture';

graphql(`
  fragment ProductCard on Product {
    id
    slug
    name
    images {
      url
      alt
    }
    options {
      name
      values
    }
    lowestPrice {
      ...Money
    }
  }
`);

export function ProductCard({ product }: { product: ProductCardFragment }) {
  return (
    <li>
      <Link href={`/products/${product.slug}`} className="product-card">
        <Picture url={product.images[0]?.url} />
        <h2>{product.name}</h2>
        <span>{formatMoney(product.lowestPrice)}</span>
        <p className="muted small">{product.options[0]?.values.join(' · ')}</p>
      </Link>
    </li>
  );
}
