import { html } from './dom.js';
import { count, duration } from './format.js';
import { toneOf } from './graph.js';
import { badge, notice } from './parts.js';

const PLACES = {
  MONOLITH: 'Runs in the monolith',
  SUPERVISED: 'Runs in a supervised process',
  EXTERNAL: 'Runs in its own process',
};

export function moduleTable(modules) {
  const rows = modules
    .toSorted((a, b) => b.traffic.count - a.traffic.count)
    .map((module) => [
      html('span', { class: `dot ${toneOf(module)}` }, module.name),
      module.traffic,
    ]);

  return [html('h2', {}, 'Traffic'), trafficTable('Module', rows)];
}

export function moduleDetail(module, links) {
  const { name, runner, database, ready, problem, processes, traffic } = module;

  function linked(title, kind, own, other) {
    const rows = links
      .filter((link) => link.kind === kind && link[own] === name)
      .map((link) => [link[other], link.traffic]);
    return rows.length > 0 && trafficTable(title, rows);
  }

  return [
    html('h2', {}, name, ready ? badge('ready', 'good') : badge('down', 'bad')),
    html('p', {}, PLACES[runner], database ? `, on the database ${database}.` : '.'),
    problem && notice(problem),
    html('ul', { class: 'processes' }, processes.map(processItem)),
    trafficTable('Handled', [['in all', traffic]]),
    linked('Calls', 'CALL', 'from', 'to'),
    linked('Called by', 'CALL', 'to', 'from'),
    linked('Hears', 'EVENT', 'to', 'from'),
    linked('Heard by', 'EVENT', 'from', 'to'),
  ];
}

function processItem({ url, role, responsive, draining }) {
  return html(
    'li',
    {},
    html('code', {}, url),
    role !== 'all' && badge(role),
    !responsive && badge('silent', 'bad'),
    draining && badge('stopping', 'warn'),
  );
}

function trafficTable(title, rows) {
  const titles = [title, '/min', 'Errors', 'p95'].map((text) => html('th', { scope: 'col' }, text));
  const lines = rows.map(([label, traffic]) =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, label),
      html('td', {}, count(traffic.count)),
      html('td', { class: traffic.errors > 0 ? 'bad' : 'quiet' }, count(traffic.errors)),
      html('td', {}, duration(traffic.p95Ms)),
    ),
  );

  return html('table', {}, html('thead', {}, html('tr', {}, titles)), html('tbody', {}, lines));
}
