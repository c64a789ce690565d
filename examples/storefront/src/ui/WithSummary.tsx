import './WithSummary.css';
import type { ReactNode } from 'react';

/** The layout of the cart, the checkout and an order: the page, and a card beside it. */
export function WithSummary({ summary, children }: { summary: ReactNode; children: ReactNode }) {
  return (
    <div className="with-summary">
      <div className="stack">{children}</div>
      <section className="summary stack" aria-labelledby="summary">
        <h2 id="summary">Summary</h2>
        {summary}
      </section>
    </div>
  );
}
