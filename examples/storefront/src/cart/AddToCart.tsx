import { useApolloClient } from '@apollo/client/react';
import { useActionState } from 'react';
import { Link } from 'wouter';
import { failureOf } from '../api/user-errors';
import { Alert } from '../ui/states';
import { addToCart } from './add-to-cart';

export function AddToCart({ variantId, disabled }: { variantId: string; disabled: boolean }) {
  const client = useApolloClient();

  const [outcome, add, isAdding] = useActionState(async () => {
    try {
      return { failure: failureOf(null, await addToCart(client, { variantId, quantity: 1 })) };
    } catch (error) {
      return { failure: failureOf(error) };
    }
  }, null);

  return (
    <form className="stack" action={add}>
      <button className="button" disabled={disabled}>
        {isAdding ? 'Adding…' : 'Add to cart'}
      </button>
      <Alert>{outcome?.failure}</Alert>
      <p role="status">
        {outcome && !outcome.failure && !isAdding && (
          <>
            Added. <Link href="/cart">View your cart</Link>
          </>
        )}
      </p>
    </form>
  );
}
