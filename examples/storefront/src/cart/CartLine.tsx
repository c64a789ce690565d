import { useMutation } from '@apollo/client/react';
import { Link } from 'wouter';
import { failureOf } from '../api/user-errors';
import { graphql } from '../generated';
import type { CartLineFragment } from '../generated/graphql';
import { LineItem } from '../ui/LineItem';
import { Alert } from '../ui/states';

graphql(`
  fragment CartLine on CartLine {
    variantId
    quantity
    unitPrice {
      ...Money
    }
    variant {
      ...LineVariant
    }
  }
`);

const CHANGE_CART_LINE = graphql(`
  mutation ChangeCartLine($input: ChangeCartLineInput!) {
    changeCartLine(input: $input) {
      ...CartPayload
    }
  }
`);

const REMOVE_CART_LINE = graphql(`
  mutation RemoveCartLine($input: RemoveCartLineInput!) {
    removeCartLine(input: $input) {
      ...CartPayload
    }
  }
`);

export function nameOf({ variant }: CartLineFragment): string {
  return variant ? `${variant.product.name} (${variant.name})` : 'A withdrawn product';
}

export function CartLine({ cartId, line }: { cartId: string; line: CartLineFragment }) {
  const [change, changed] = useMutation(CHANGE_CART_LINE, { errorPolicy: 'all' });
  const [remove, removed] = useMutation(REMOVE_CART_LINE, { errorPolicy: 'all' });

  const { variantId, variant, quantity } = line;
  const input = { cartId, variantId };
  const name = nameOf(line);

  function setQuantity(quantity: number) {
    if (quantity > 0) void change({ variables: { input: { ...input, quantity } } });
    else void remove({ variables: { input } });
  }

  return (
    <LineItem
      {...line}
      name={variant ? <Link href={`/products/${variant.product.slug}`}>{name}</Link> : name}
    >
      <div className="stepper" role="group" aria-label={`Quantity of ${name}`}>
        <button aria-label="One fewer" onClick={() => setQuantity(quantity - 1)}>
          −
        </button>
        <output>{quantity}</output>
        <button aria-label="One more" onClick={() => setQuantity(quantity + 1)}>
          +
        </button>
      </div>
      <button className="text-button" aria-label={`Remove ${name}`} onClick={() => setQuantity(0)}>
        Remove
      </button>
      <Alert>
        {failureOf(changed.error, changed.data?.changeCartLine.errors) ??
          failureOf(removed.error, removed.data?.removeCartLine.errors)}
      </Alert>
    </LineItem>
  );
}
