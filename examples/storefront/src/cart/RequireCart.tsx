import type { ReactNode } from 'react';
import type { CartFragment } from '../generated/graphql';
import { DeadEnd, LoadFailed, Loading } from '../ui/states';
import { useCart } from './useCart';

/** Shows `children` once there is a cart with something in it. */
export function RequireCart({ children }: { children: (cart: CartFragment) => ReactNode }) {
  const { cart, loading, error, refetch } = useCart();

  if (cart?.lines.length) return children(cart);
  if (loading) return <Loading />;
  if (error) return <LoadFailed retry={refetch} />;

  return <DeadEnd title="Your cart is empty">What you add will wait for you here.</DeadEnd>;
}
