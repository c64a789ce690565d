import { ask } from './api.js';
import { html } from './dom.js';
import { counted, moment } from './format.js';
import { badge, disclosure, emptyState, heading, live, notice } from './parts.js';

const READINESS = `
  query ConsoleReadiness {
    extractionReadiness {
      measuring measuredAt problem
      modules { name score findings { problem fix blocksExtraction } }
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
  if (!measuredAt) {
    return failure ?? emptyState('Measuring…', 'Every source file is read, which takes a moment.');
  }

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
  const advice = [...Map.groupBy(findings, ({ fix }) => fix)].map((kind) => adviceItem(name, kind));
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
    findings.length > 0 ? html('ul', {}, advice) : html('p', {}, 'Nothing to fix.'),
  );
}

/** Findings of one kind share their fix, so it is said once. */
function adviceItem(module, [fix, [first, ...more]]) {
  const blocks = first.blocksExtraction && badge('blocks extraction', 'bad');
  const problems = more.map(({ problem }) => html('p', {}, problem));
  const others =
    more.length > 0 &&
    disclosure(`${module} ${fix}`, counted(more.length, 'other place'), problems);

  return html('li', {}, first.problem, ' ', blocks, html('p', {}, fix), others);
}
