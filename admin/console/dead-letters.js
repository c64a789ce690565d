import { accepted, ask } from './api.js';
import { html, show } from './dom.js';
import { counted, moment } from './format.js';
import { badge, disclosure, emptyState, heading, live, notice } from './parts.js';

const SHOWN = 100;

const DEAD_LETTERS = `
  query ConsoleDeadLetters {
    deadLetters(first: ${SHOWN}) {
      hasMore unreachableModules
      nodes { id module listener type key payload attempts error correlationId failedAt }
    }
  }`;

const REPLAY = `
  mutation ConsoleReplay($input: ReplayDeadLettersInput!) {
    replayDeadLetters(input: $input) { replayed unreachableModules errors { message } }
  }`;

export function deadLettersView(signal) {
  const outcome = html('div', { role: 'status', tabindex: -1 });
  const replayAll = html('button', { hidden: true, onclick: confirmAll }, 'Replay all');
  const list = live({ load: () => ask(DEAD_LETTERS), render, everyMs: 5000, signal });

  function render({ deadLetters: { nodes, hasMore, unreachableModules } }) {
    replayAll.hidden = nodes.length === 0;
    const rows = nodes.map((letter) => letterRow(letter, () => replay({ ids: [letter.id] })));

    return [
      silenceOf(unreachableModules),
      rows.length > 0
        ? html('ul', { class: 'card rows' }, rows)
        : emptyState('No dead letters', 'A message that a listener gives up on waits here.'),
      hasMore && html('p', { class: 'footnote' }, `These are the newest ${SHOWN}. There are more.`),
    ];
  }

  function confirmAll() {
    if (confirm('Replay every dead letter of every module?')) replay({ all: true });
  }

  async function replay(input) {
    try {
      const { replayDeadLetters } = await ask(REPLAY, { input });
      const { replayed, unreachableModules } = accepted(replayDeadLetters);
      const tone = unreachableModules.length > 0 ? 'warn' : 'good';
      show(outcome, notice(`Replayed ${counted(replayed, 'dead letter')}.`, tone));
    } catch (error) {
      show(outcome, notice(error.message));
    }

    // The button that had the focus is about to go.
    outcome.focus();
    await list.refresh();
  }

  return [
    heading(
      'Dead letters',
      'Put the cause right, then replay. One that fails again comes back.',
      replayAll,
    ),
    outcome,
    list.element,
  ];
}

function silenceOf(modules) {
  if (modules.length === 0) return null;
  return notice(
    `These modules did not answer, so theirs are missing: ${modules.join(', ')}.`,
    'warn',
  );
}

function letterRow(letter, onclick) {
  const { id, module, listener, type, key, payload, attempts, error, correlationId, failedAt } =
    letter;
  const facts = [listener, key, counted(attempts, 'attempt'), moment(failedAt)];
  const message = JSON.stringify({ id, correlationId, payload: JSON.parse(payload) }, null, 2);

  return html(
    'li',
    { class: 'letter' },
    html(
      'div',
      {},
      html('h2', {}, type, badge(module, 'accent')),
      html('p', { class: 'bad' }, error),
      disclosure(id, facts.filter(Boolean).join(' · '), html('pre', {}, message)),
    ),
    html('button', { onclick, 'aria-label': `Replay ${id}`, 'data-key': `replay ${id}` }, 'Replay'),
  );
}
