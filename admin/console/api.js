const SESSION_KEY = 'seamline-console';

/** What a store that takes only trusted documents tells anyone but staff. */
const UNTRUSTED = ['PERSISTED_QUERY_ID_REQUIRED', 'QUERY_NOT_IN_SAFELIST'];

/** What a token gets once it has expired, its session has ended or its account has left the staff. */
const REFUSED = ['UNAUTHENTICATED', 'FORBIDDEN'];

/** Fires `change` when a session starts or ends. */
export const sessions = new EventTarget();

let renewal;

/** It lasts as long as the tab. */
export function currentSession() {
  return JSON.parse(sessionStorage.getItem(SESSION_KEY));
}

export async function signIn(email, password) {
  const { signIn: granted } = await send({
    documentId: 'seamline:sign-in',
    variables: { input: { email, password } },
  });
  const { accessToken, refreshToken } = accepted(granted);

  if (!(await isStaff(accessToken))) {
    await revoke({ accessToken, refreshToken });
    throw new Error('The console is for staff only.');
  }
  changeSession({ email, accessToken, refreshToken });
}

export async function signOut() {
  const session = currentSession();
  changeSession(null);
  await revoke(session);
}

/** The data of an operation. An access token that has run out is renewed on the way. */
export async function ask(query, variables) {
  try {
    return await send({ query, variables }, currentSession()?.accessToken);
  } catch (error) {
    if (!REFUSED.includes(error.code) || !currentSession()) throw error;
  }

  // A refresh token is good once, so requests that fail together share one renewal.
  await (renewal ??= renew().finally(() => (renewal = undefined)));
  return send({ query, variables }, currentSession()?.accessToken);
}

/** A mutation's payload, unless it holds a refusal. */
export function accepted(payload) {
  const [refusal] = payload.errors;
  if (refusal) throw new Error(refusal.message);
  return payload;
}

async function renew() {
  const { email, refreshToken: spent } = currentSession();
  const { refreshSession } = await send({
    documentId: 'seamline:refresh-session',
    variables: { input: { refreshToken: spent } },
  });
  if (currentSession()?.refreshToken !== spent) return;

  const { accessToken, refreshToken } = refreshSession;
  if (accessToken) keep({ email, accessToken, refreshToken });
  else changeSession(null);
}

async function isStaff(accessToken) {
  try {
    const { me } = await send({ query: 'query ConsoleUser { me { isStaff } }' }, accessToken);
    return me.isStaff;
  } catch (error) {
    if (UNTRUSTED.includes(error.code)) return false;
    throw error;
  }
}

/** The tab has forgotten the tokens by now, so there is nothing to do if this fails. */
async function revoke({ accessToken, refreshToken }) {
  const query =
    'mutation ConsoleSignOut($input: SignOutInput!) { signOut(input: $input) { errors { code } } }';
  await send({ query, variables: { input: { refreshToken } } }, accessToken).catch(() => undefined);
}

async function send(request, accessToken) {
  const headers = { 'content-type': 'application/json' };
  if (accessToken) headers.authorization = `Bearer ${accessToken}`;

  const { data, errors } = await fetch('/graphql', {
    method: 'POST',
    headers,
    body: JSON.stringify(request),
  })
    .then((response) => response.json())
    .catch(() => ({ errors: [{ message: 'The store does not answer.' }] }));
  if (!errors) return data;

  const [{ message, extensions }] = errors;
  throw Object.assign(new Error(message), { code: extensions?.code });
}

function changeSession(session) {
  keep(session);
  sessions.dispatchEvent(new Event('change'));
}

function keep(session) {
  sessionStorage.setItem(SESSION_KEY, JSON.stringify(session));
}
