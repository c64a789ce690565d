import { useReactiveVar } from '@apollo/client/react';
import { Link } from 'wouter';
import { isConnected } from '../api/subscriptions-link';
import { graphql } from '../generated';
import type { OrderHeadingFragment } from '../generated/graphql';
import { Alert } from '../ui/states';
import { Title } from '../ui/Title';
import { STATUSES } from './statuses';

graphql(`
  fragment OrderHeading on Order {
    number
    status
    failure {
      code
      message
    }
  }
`);

export function OrderHeading({
  order: { number, status, failure },
}: {
  order: OrderHeadingFragment;
}) {
  const isLive = useReactiveVar(isConnected);

  return (
    <header className="stack" aria-live="polite">
      <p className="eyebrow">Order {number}</p>
      <Title>{STATUSES[status].headline}</Title>
      {failure ? (
        <>
          <Alert>
            {failure.message} You have not been charged, and your cart is as you left it.
          </Alert>
          <p>
            <Link className="button" href={status === 'PAYMENT_FAILED' ? '/checkout' : '/cart'}>
              {status === 'PAYMENT_FAILED' ? 'Try another card' : 'Change your cart'}
            </Link>
          </p>
        </>
      ) : (
        <p className="muted">
          {isLive ? 'This page updates as your order moves.' : 'Reconnecting…'}
        </p>
      )}
    </header>
  );
}
