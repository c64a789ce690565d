import './Timeline.css';
import { graphql } from '../generated';
import type { TimelineFragment } from '../generated/graphql';
import { JOURNEY, STATUSES } from './statuses';

graphql(`
  fragment Timeline on Order {
    status
    statusHistory {
      status
      at
    }
  }
`);

const moment = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
});

export function Timeline({ order }: { order: TimelineFragment }) {
  const position = JOURNEY.indexOf(order.status);
  const ahead = position === -1 ? [] : JOURNEY.slice(position + 1);

  return (
    <ol className="timeline" aria-label="Progress">
      {order.statusHistory.map(({ status, at }) => (
        <li
          key={status}
          className={JOURNEY.includes(status) ? 'done' : 'ended'}
          aria-current={status === order.status && 'step'}
        >
          {STATUSES[status].step}
          <time dateTime={at}>{moment.format(new Date(at))}</time>
        </li>
      ))}
      {ahead.map((status) => (
        <li key={status} className="muted">
          {STATUSES[status].step}
          <span className="visually-hidden">: not yet</span>
        </li>
      ))}
    </ol>
  );
}
