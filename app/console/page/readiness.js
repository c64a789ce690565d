import { ask } from './api.js';
import { html } from './dom.js';
import { moment } from './format.js';
import { badge, emptyState, heading, live, notice } from './parts.js';

const READINESS = `
  query ConsoleReadiness {
    extractionReadiness {
      measuring measuredAt problem
      modules { name score findings { problem fix points blocksExtraction } }
    }
  }`;

export function readinessView(signal) {
  return [
    heading(
      'Readiness',
      'How ready each module is to be extracted, from its code, its tables and git.',
    ),
    live({ load: () => ask(READINESS), render, everyMs: 3000, signal }).element,
  ];
}

function render({ extractionReadiness: { measuring, measuredAt, problem, modules } }) {
  const failure = problem && notice(problem);
  if (!measuredAt)
    return failure ?? emptyState('Measuring…', 'Every source file is read, which takes a moment.');

  return [
    failure,
    html('ul', { class: 'card rows' }, modules.map(moduleRow)),
    html(
      'p',
      { class: 'footnote' },
      `Measured ${moment(measuredAt)}.`,
      measuring && ' Measuring again…',
    ),
  ];
}

function moduleRow({ name, score, findings }) {
  const isBlocked = findings.some(({ blocksExtraction }) => blocksExtraction);
  const bar = {
    max: 100,
    value: score,
    class: isBlocked ? 'bad' : 'good',
    'aria-label': `Score of ${name}`,
  };

  return html(
    'li',
    { class: 'score' },
    html('h2', {}, name),
    html('progress', bar),
    html('strong', {}, score),
    findings.length > 0
      ? html('ul', {}, findings.map(findingItem))
      : html('p', {}, 'Nothing to fix.'),
  );
}

function findingItem({ problem, fix, points, blocksExtraction }) {
  const cost = blocksExtraction ? badge('blocks extraction', 'bad') : badge(`−${points}`, 'warn');
  return html('li', {}, problem, ' ', cost, html('p', {}, fix));
}
