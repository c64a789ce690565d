import './states.css';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Title } from './Title';

export function Loading() {
  return (
    <p className="state loading muted" role="status">
      Loading…
    </p>
  );
}

export function LoadFailed({ retry }: { retry: () => Promise<unknown> }) {
  return (
    <div className="state" role="alert">
      <h2>That did not load</h2>
      <p className="muted">Check your connection, and try again.</p>
      {/* A second failure shows through the query's own `error`. */}
      <button className="button quiet" onClick={() => retry().catch(() => {})}>
        Try again
      </button>
    </div>
  );
}

/** A whole page with nothing to show. */
export function DeadEnd({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="state">
      <Title>{title}</Title>
      <p className="muted">{children}</p>
      <Link href="/" className="button">
        Browse the shop
      </Link>
    </div>
  );
}

export function Alert({ children }: { children: ReactNode }) {
  if (!children) return null;

  return (
    <p className="alert" role="alert">
      {children}
    </p>
  );
}
