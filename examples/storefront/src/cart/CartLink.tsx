import { Link } from 'wouter';
import { useCart } from './useCart';

export function CartLink() {
  const lines = useCart().cart?.lines ?? [];
  const units = lines.reduce((sum, { quantity }) => sum + quantity, 0);

  return (
    <Link href="/cart" className="cart-link">
      Cart <span>{units}</span>
    </Link>
  );
}
