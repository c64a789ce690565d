import { html, show } from './dom.js';

export function heading(title, explanation, ...actions) {
  return html(
    'div',
    { class: 'heading' },
    html('div', {}, html('h1', {}, title), html('p', {}, explanation)),
    actions,
  );
}

/** `tone` is `good`, `warn`, `bad` or `accent`. */
export function badge(text, tone = '') {
  return html('span', { class: `badge ${tone}` }, text);
}

export function notice(text, tone = 'bad') {
  return html('p', { class: `notice ${tone}`, role: tone === 'bad' ? 'alert' : null }, text);
}

export function emptyState(title, ...explanation) {
  return html('div', { class: 'card empty' }, html('h2', {}, title), html('p', {}, explanation));
}

export function disclosure(key, summary, ...content) {
  return html('details', {}, html('summary', { 'data-key': key }, summary), content);
}

/**
 * An element that shows `render(await load())`, again every `everyMs` until `signal` aborts. When a
 * load fails, the last good answer stays, under the reason. `refresh` loads at once.
 */
export function live({ load, render, everyMs, signal }) {
  const problem = html('div', {});
  const content = html('div', {}, html('p', { class: 'loading' }, 'Loading…'));
  let shown;
  let timer;
  let latest = 0;

  async function refresh() {
    const turn = ++latest;
    clearTimeout(timer);

    const { data, error } = await load().then(
      (data) => ({ data }),
      (error) => ({ error }),
    );
    if (turn !== latest || signal.aborted) return;

    timer = setTimeout(refreshIfSeen, everyMs);
    if (error) showProblem(error);
    else showData(data);
  }

  function refreshIfSeen() {
    if (document.hidden) timer = setTimeout(refreshIfSeen, everyMs);
    else refresh();
  }

  function showProblem({ message }) {
    if (problem.textContent !== message) show(problem, notice(message));
    if (shown === undefined) show(content);
  }

  // An answer that has not changed is left alone, so that text in it can be selected.
  function showData(data) {
    const answer = JSON.stringify(data);
    show(problem);
    if (answer !== shown) show(content, render(data));
    shown = answer;
  }

  signal.addEventListener('abort', () => clearTimeout(timer));
  refresh();
  return { element: html('div', {}, problem, content), refresh };
}
