import { ask } from './api.js';
import { html } from './dom.js';
import { counted, moment } from './format.js';
import { badge, disclosure, emptyState, heading, live } from './parts.js';

const OPERATIONS = `
  query ConsoleOperations {
    persistedOperations { client operations { id name type body pushedAt } }
  }`;

export function operationsView(signal) {
  return [
    heading('Persisted operations', 'The documents that each client may send by id.'),
    live({ load: () => ask(OPERATIONS), render, everyMs: 60_000, signal }).element,
  ];
}

function render({ persistedOperations: clients }) {
  if (clients.length > 0) return clients.map(clientSection);

  const command = html('code', {}, 'seamline operations push');
  return emptyState('No persisted operations', "Add a client's manifest with ", command, '.');
}

function clientSection({ client, operations }) {
  const rows = operations.map(({ id, name, type, body, pushedAt }) => {
    const summary = [
      html('strong', {}, name ?? '(unnamed)'),
      badge(type, type === 'query' ? '' : 'accent'),
      html('time', { datetime: pushedAt }, moment(pushedAt)),
    ];
    return html(
      'li',
      {},
      disclosure(`${client} ${id}`, summary, html('pre', {}, `# ${id}\n${body}`)),
    );
  });

  return html(
    'section',
    { class: 'client' },
    html('h2', {}, client, badge(counted(operations.length, 'operation'))),
    html('ul', { class: 'card rows' }, rows),
  );
}
