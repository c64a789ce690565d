import { signIn } from './api.js';
import { html, show } from './dom.js';
import { notice } from './parts.js';

export function signInView(brand) {
  const email = html('input', { type: 'email', autocomplete: 'username', required: true });
  const password = html('input', {
    type: 'password',
    autocomplete: 'current-password',
    required: true,
  });
  const submit = html('button', { class: 'primary' }, 'Sign in');
  const problem = html('div', {});

  async function onsubmit(event) {
    event.preventDefault();
    submit.disabled = true;

    try {
      await signIn(email.value, password.value);
    } catch (error) {
      show(problem, notice(error.message));
      submit.disabled = false;
      password.select();
    }
  }

  const form = html(
    'form',
    { class: 'card', onsubmit },
    brand,
    html('h1', {}, 'Sign in to the console'),
    html('label', {}, 'Email', email),
    html('label', {}, 'Password', password),
    problem,
    submit,
  );
  return html('main', { class: 'sign-in' }, form);
}
