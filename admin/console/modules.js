import { ask } from './api.js';
import { html, show } from './dom.js';
import { count, duration } from './format.js';
import { drawGraph } from './graph.js';
import { moduleDetail, moduleTable } from './module-panel.js';
import { heading, live } from './parts.js';

const GRAPH = `
  query ConsoleGraph {
    moduleGraph {
      requests { ...Traffic }
      modules {
        name runner database ready problem
        processes { url role responsive draining }
        traffic { ...Traffic }
      }
      links { from to kind traffic { ...Traffic } }
    }
  }
  fragment Traffic on RecentTraffic { count refusals errors p50Ms p95Ms }`;

const LEGEND = {
  call: 'Calls',
  event: 'Events',
  idle: 'Idle',
  failing: 'Failing',
  seam: 'Extracted',
};

export function modulesView(signal) {
  let chosen;

  function render({ moduleGraph: graph }) {
    const map = html('div', { class: 'map' });

    function choose(name) {
      chosen = name === chosen ? undefined : name;
      show(map, mapOf(graph, chosen, choose));
    }

    show(map, mapOf(graph, chosen, choose));
    return [totalsOf(graph), map];
  }

  return [
    heading('Modules', 'The last minute, across every process. Choose a module to see its links.'),
    live({ load: () => ask(GRAPH), render, everyMs: 3000, signal }).element,
  ];
}

function mapOf(graph, chosen, choose) {
  const module = graph.modules.find(({ name }) => name === chosen);
  const legend = Object.entries(LEGEND).map(([kind, label]) => html('li', { class: kind }, label));

  return [
    html(
      'div',
      { class: 'card canvas' },
      drawGraph(graph, chosen, choose),
      html('ul', { class: 'legend' }, legend),
    ),
    html(
      'aside',
      { class: 'card' },
      module ? moduleDetail(module, graph.links) : moduleTable(graph.modules),
    ),
  ];
}

function totalsOf({ requests, modules }) {
  const ready = modules.filter((module) => module.ready).length;
  const extracted = modules.filter(({ runner }) => runner !== 'MONOLITH').length;
  const errors = modules.reduce((sum, { traffic }) => sum + traffic.errors, 0);

  return html(
    'dl',
    { class: 'card totals' },
    total('Modules ready', `${ready} of ${modules.length}`, ready < modules.length),
    total('Extracted', count(extracted)),
    total('Requests/min', count(requests.count)),
    total('Request p95', duration(requests.p95Ms)),
    total('Module errors', count(errors), errors > 0),
  );
}

function total(label, value, isBad = false) {
  return html('div', {}, html('dt', {}, label), html('dd', { class: isBad && 'bad' }, value));
}
