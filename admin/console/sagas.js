import { ask } from './api.js';
import { html } from './dom.js';
import { duration, moment, words } from './format.js';
import { badge, emptyState, heading, live } from './parts.js';

const SAGA = `
  fragment Saga on Order {
    id number status
    saga { runner state nextStep timeline { step outcome detail at } }
  }`;
const BY_ID = `query ConsoleSaga($wanted: ID!) { order(id: $wanted) { ...Saga } } ${SAGA}`;
const BY_NUMBER = `
  query ConsoleSagaByNumber($wanted: String!) {
    orders(first: 1, filter: { number: $wanted }) { nodes { ...Saga } }
  } ${SAGA}`;
const LISTS = `
  query ConsoleOrders {
    stuck: orders(first: 10, filter: { stuck: true }) { nodes { number status } }
    latest: orders(first: 10) { nodes { number status } }
  }`;

const NUMBER_OR_ID = '\\s*#?(\\d{1,18}|[\\da-fA-F\\-]{36})\\s*';

/** By an order's status or a step's outcome. Whatever is not here went well. */
const TONES = [
  ['bad', /rejected|failed|declined|expired|out_of_stock|used_up|refused/i],
  [
    'warn',
    /cancel|compensated|postponed|skipped|released|returned|requires_action|pending|confirmed/i,
  ],
];

export function sagasView(signal, wanted) {
  const saga = wanted
    ? live({ load: () => findOrder(wanted), render: sagaOf, everyMs: 3000, signal }).element
    : emptyState('Choose an order', 'Find one by its number or id, or pick one of the latest.');
  const lists = live({
    load: () => ask(LISTS),
    render: (data) => listsOf(data, wanted),
    everyMs: 10_000,
    signal,
  });

  return [
    heading('Sagas', 'Each step that an order has taken, and each compensation.', searchForm()),
    html('div', { class: 'map' }, saga, html('aside', { class: 'card' }, lists.element)),
  ];
}

async function findOrder(wanted) {
  if (!/^\d+$/.test(wanted)) return (await ask(BY_ID, { wanted })).order;
  return (await ask(BY_NUMBER, { wanted })).orders.nodes[0] ?? null;
}

function searchForm() {
  const label = 'Order number or id';
  const input = html('input', {
    placeholder: label,
    'aria-label': label,
    required: true,
    pattern: NUMBER_OR_ID,
    'data-key': 'search',
  });

  function onsubmit(event) {
    event.preventDefault();
    location.hash = `sagas/${input.value.trim().replace('#', '')}`;
  }

  return html('form', { role: 'search', onsubmit }, input, html('button', {}, 'Find'));
}

function listsOf({ stuck, latest }, wanted) {
  function item({ number, status }) {
    const link = {
      href: `#sagas/${number}`,
      'aria-current': String(number) === wanted && 'true',
      'data-key': `order ${number}`,
    };
    return html('li', {}, html('a', link, `#${number}`, badge(words(status), toneOf(status))));
  }

  function list(title, { nodes }, whenEmpty) {
    const content =
      nodes.length > 0
        ? html('ul', { class: 'orders' }, nodes.map(item))
        : html('p', {}, whenEmpty);
    return html('section', {}, html('h2', {}, title), content);
  }

  return [
    list('Stuck', stuck, 'No saga is stuck.'),
    list('Latest', latest, 'There are no orders yet.'),
  ];
}

function sagaOf(order) {
  if (!order) return emptyState('No such order', 'Check the number or id.');

  const { id, number, status, saga } = order;
  const { runner, state, nextStep, timeline } = saga;
  const next =
    nextStep &&
    html('li', { class: 'next' }, html('strong', {}, nextStep), ` is next (${words(state)})`);

  return html(
    'section',
    { class: 'card saga' },
    html('h2', {}, `Order #${number}`, badge(words(status), toneOf(status))),
    html('p', {}, html('code', {}, id), ` · ${words(state)} · ${runner} runner`),
    html('ol', { class: 'timeline', 'aria-label': 'Timeline' }, timeline.map(entryItem), next),
  );
}

function entryItem({ step, outcome, detail, at }, position, [first]) {
  const when =
    position === 0
      ? moment(at)
      : `+${duration(Math.max(0, Date.parse(at) - Date.parse(first.at)))}`;

  return html(
    'li',
    { class: toneOf(outcome) },
    html(
      'div',
      {},
      html('strong', {}, step),
      ` ${words(outcome)}`,
      detail && html('p', {}, detail),
    ),
    html('time', { datetime: at, title: moment(at) }, when),
  );
}

function toneOf(name) {
  return TONES.find(([, names]) => names.test(name))?.[0] ?? 'good';
}
