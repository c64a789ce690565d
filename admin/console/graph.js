import { svg } from './dom.js';
import { count, duration } from './format.js';
import { CANVAS, CARD, placeModules, routeLink } from './layout.js';

/** The modules as cards that can be chosen, and their links. Those of the `chosen` one stand out. */
export function drawGraph({ modules, links }, chosen, choose) {
  const places = placeModules(
    modules.map(({ name }) => name),
    links,
  );

  return svg(
    'svg',
    {
      class: 'graph',
      viewBox: `0 0 ${CANVAS.width} ${CANVAS.height}`,
      role: 'group',
      'aria-label': 'Module graph',
    },
    svg('defs', {}, ['call', 'event', 'idle', 'failing'].map(arrowhead)),
    links.map((link) => drawLink(link, places, chosen)),
    modules.map((module) => drawModule(module, places.get(module.name), chosen, choose)),
  );
}

export function toneOf({ ready, traffic }) {
  if (!ready) return 'bad';
  return traffic.errors > 0 ? 'warn' : 'good';
}

function arrowhead(state) {
  const size = { markerWidth: 10, markerHeight: 10, markerUnits: 'userSpaceOnUse' };
  return svg(
    'marker',
    { id: `arrow-${state}`, class: state, ...size, refX: 6, refY: 5, orient: 'auto' },
    svg('path', { d: 'M0 0.5 10 5 0 9.5z' }),
  );
}

function drawLink(link, places, chosen) {
  const { from, to, kind, traffic } = link;
  const state = stateOf(link);
  const isAside = chosen && from !== chosen && to !== chosen;

  const line = {
    class: `link ${state} ${isAside ? 'aside' : ''}`,
    d: routeLink(link, places),
    'stroke-width': 1 + 0.5 * Math.log10(1 + traffic.count),
    'stroke-dasharray': kind === 'EVENT' && '5 6',
    'marker-end': `url(#arrow-${state})`,
  };
  return svg('path', line, svg('title', {}, `${from} to ${to}: ${summaryOf(traffic)}`));
}

function stateOf({ kind, traffic }) {
  if (traffic.errors > 0) return 'failing';
  return traffic.count > 0 ? kind.toLowerCase() : 'idle';
}

function drawModule(module, { x, y }, chosen, choose) {
  const { name, runner, ready, traffic } = module;
  const { width, height } = CARD;
  const isExtracted = runner !== 'MONOLITH';

  function onkeydown(event) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    choose(name);
  }

  const button = {
    class: `module ${toneOf(module)}`,
    transform: `translate(${x - width / 2} ${y - height / 2})`,
    role: 'button',
    tabindex: 0,
    'aria-pressed': String(name === chosen),
    'data-key': name,
    onclick: () => choose(name),
    onkeydown,
  };
  return svg(
    'g',
    button,
    isExtracted &&
      svg('rect', { class: 'seam', x: -5, y: -5, width: width + 10, height: height + 10, rx: 14 }),
    svg('rect', { class: 'face', width, height, rx: 10 }),
    svg('circle', { cx: width - 16, cy: 21, r: 4 }),
    svg('text', { class: 'name', x: 14, y: 26 }, name),
    svg('text', { class: 'figures', x: 14, y: 46 }, ready ? summaryOf(traffic) : 'down'),
    isExtracted && svg('text', { class: 'place', x: width / 2, y: -11 }, 'own process'),
  );
}

function summaryOf(traffic) {
  if (traffic.count === 0) return 'idle';

  const second = traffic.errors > 0 ? `${count(traffic.errors)} failed` : duration(traffic.p95Ms);
  return `${count(traffic.count)}/min · ${second}`;
}
