import { currentSession, sessions, signOut } from './api.js';
import { deadLettersView } from './dead-letters.js';
import { html, show } from './dom.js';
import { modulesView } from './modules.js';
import { operationsView } from './operations.js';
import { readinessView } from './readiness.js';
import { sagasView } from './sagas.js';
import { signInView } from './sign-in.js';

/** A view is given a signal that aborts when it is left, and what follows its name in the address. */
const VIEWS = [
  { name: 'modules', label: 'Modules', view: modulesView },
  { name: 'readiness', label: 'Readiness', view: readinessView },
  { name: 'dead-letters', label: 'Dead letters', view: deadLettersView },
  { name: 'sagas', label: 'Sagas', view: sagasView },
  { name: 'operations', label: 'Operations', view: operationsView },
];

let visit = new AbortController();

function showPage() {
  visit.abort();
  visit = new AbortController();

  const session = currentSession();
  if (!session) {
    show(document.body, signInView(brand()));
    document.querySelector('input').focus();
    return;
  }

  const [wanted, subject] = location.hash.slice(1).split('/');
  const current = VIEWS.find(({ name }) => name === wanted) ?? VIEWS[0];
  show(
    document.body,
    header(session, current),
    html('main', {}, current.view(visit.signal, subject)),
  );
}

function header({ email }, current) {
  const links = VIEWS.map(({ name, label }) =>
    html(
      'a',
      { href: `#${name}`, 'aria-current': name === current.name && 'page', 'data-key': name },
      label,
    ),
  );

  return html(
    'header',
    {},
    brand(),
    html('nav', { 'aria-label': 'Views' }, links),
    html('span', { class: 'user' }, email),
    html('button', { onclick: signOut }, 'Sign out'),
  );
}

function brand() {
  return html(
    'span',
    { class: 'brand' },
    html('img', { src: '/console/mark.svg', alt: '' }),
    'Seamline',
  );
}

sessions.addEventListener('change', showPage);
window.addEventListener('hashchange', showPage);
showPage();
