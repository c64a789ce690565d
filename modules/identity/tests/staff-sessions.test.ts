import { randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { nextOf, STREAM_CLIENTS } from '#gateway/tests/requests.ts';
import { signAccessToken } from '#platform/access/access-tokens.ts';
import { pathOf, TOKEN_HEADER } from '#platform/remote/protocol.ts';
import { clientOf, PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { stockVariant } from '#tests/support/shop.ts';
import { useTopology } from '#tests/support/topologies.ts';
import { tokensFor } from './links.ts';

// Apart from the gateway, so that nothing that they share in memory can stand in for the check.
const store = useTopology({ extracted: ['identity'] });

const NEW_PASSWORD = 'a new password';
const FOR_STAFF = '{ coupons { nodes { id } } }';
const GRANT = 'accessToken refreshToken account { id email }';

const outcomeOf = ({ errors }) => errors?.[0].extensions.code ?? 'served';
const outcomeFor = async (caller, query = FOR_STAFF) => outcomeOf(await caller.send(query));

async function signedInBy(mutation, input) {
  const { accessToken, refreshToken, account } = await store.guest.mutate(mutation, input, GRANT);
  return { ...clientOf(store.url, accessToken), ...account, refreshToken };
}

const signIn = ({ email }) => signedInBy('signIn', { email, password: PASSWORD });

async function hire(email = `${randomUUID()}@example.com`) {
  const input = { email, name: 'Test Clerk' };
  const { account } = await store.staff.mutate('addStaff', input, 'account { id }');
  const [token] = await tokensFor(store, account, 'invite_staff');
  return signedInBy('resetPassword', { token, password: PASSWORD });
}

/** The same session as a version of the store would have it whose tokens name no session. */
async function unbound(member) {
  await store.database.query(
    'update identity.sessions set has_unbound_tokens = default where id = $1',
    [member.refreshToken.split('.')[0]],
  );
  const { signingKey } = store.servers.identity.runtime.registry.hostOf('identity').services;
  const token = await signAccessToken(signingKey, { id: member.id, role: 'staff' }, 600);
  return { ...member, ...clientOf(store.url, token) };
}

async function reset(member) {
  await store.guest.mutate('requestPasswordReset', { email: member.email });
  const [token] = await tokensFor(store, member, 'reset_password');
  await store.guest.mutate('resetPassword', { token, password: NEW_PASSWORD });
}

const remove = ({ id }, more = {}) => store.staff.mutate('removeStaff', { id, ...more });

const ENDINGS = [
  ['removeStaff', 'FORBIDDEN', remove],
  ['a removal and a return', 'UNAUTHENTICATED', (one) => remove(one).then(() => hire(one.email))],
  ['a reset', 'UNAUTHENTICATED', reset],
  [
    'signOut',
    'UNAUTHENTICATED',
    ({ refreshToken }) => store.guest.mutate('signOut', { refreshToken }),
  ],
  [
    'deleteAccount',
    'UNAUTHENTICATED',
    (one) => one.mutate('deleteAccount', { password: PASSWORD }),
  ],
  [
    'changePassword',
    'UNAUTHENTICATED',
    (one) => one.mutate('changePassword', { currentPassword: PASSWORD, newPassword: NEW_PASSWORD }),
  ],
  [
    'a refresh token is used twice',
    'UNAUTHENTICATED',
    async ({ refreshToken }) => {
      await store.guest.mutate('refreshSession', { refreshToken });
      await store.guest.attempt('refreshSession', { refreshToken });
    },
  ],
];

describe.each([
  ["a member of staff's token", hire],
  ['one that names no session', async () => unbound(await hire())],
])('%s', (_which, newMember) => {
  it.each(ENDINGS)('is refused after %s', async (_ending, code, end) => {
    const member = await newMember();
    expect(await outcomeFor(member)).toBe('served');

    await end(member);
    expect(await outcomeFor(member)).toBe(code);
  });

  it('outlasts a refresh, and the end of a later session', async () => {
    const member = await newMember();
    const { refreshToken } = await signIn(member);

    await store.guest.mutate('refreshSession', { refreshToken: member.refreshToken });
    await store.guest.mutate('signOut', { refreshToken });
    expect(await outcomeFor(member)).toBe('served');
  });
});

describe('two sessions whose tokens name no session', () => {
  it('both lose their tokens when one ends, and the other can refresh', async () => {
    const first = await unbound(await hire());
    const { refreshToken } = await unbound(await signIn(first));

    await store.guest.mutate('signOut', { refreshToken: first.refreshToken });

    expect(await outcomeFor(first)).toBe('UNAUTHENTICATED');
    expect(await outcomeFor(await signedInBy('refreshSession', { refreshToken }))).toBe('served');
  });
});

describe('someone who has been removed from staff', () => {
  it.each(Object.entries(STREAM_CLIENTS))(
    'loses an idle subscription, and gets no further answer, over %s',
    async (_transport, connect) => {
      const [member, { id }] = [await hire(), await stockVariant(store)];
      const client = connect(store, member.headers);
      const stream = client.iterate({
        query: `subscription { stockChanged(variantId: "${id}") { available } }`,
      });
      expect((await nextOf(stream)).data).toEqual({ stockChanged: { available: 100 } });

      await remove(member);

      expect((await nextOf(client.iterate({ query: FOR_STAFF }))).code).toBe('FORBIDDEN');
      expect((await nextOf(stream)).code).toBe('FORBIDDEN');
      await client.dispose();
    },
    // Less than the silence after which a subscription reads again unprompted.
    30_000,
  );

  it('is refused by each subgraph that a third-party router calls', async () => {
    const member = await hire();
    async function outcomeAt({ url }, module, query) {
      const response = await fetch(url + pathOf(module, 'subgraph'), {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          [TOKEN_HEADER]: await store.runtime.tokens.issue(module, 'gateway', 60),
          ...member.headers,
        },
        body: JSON.stringify({ query }),
      });
      return outcomeOf(await response.json());
    }
    const outcomes = () =>
      Promise.all([
        outcomeAt(store, 'pricing', FOR_STAFF),
        outcomeAt(store.servers.identity, 'identity', '{ apiKeys { id } }'),
      ]);

    expect(await outcomes()).toEqual(['served', 'served']);
    await remove(member);
    expect(await outcomes()).toEqual(['FORBIDDEN', 'FORBIDDEN']);
  });

  it('leaves their API keys behind, unless those are to go too', async () => {
    const [trusted, distrusted] = [await hire(), await hire()];
    const client = randomUUID();
    for (const { mutate } of [trusted, distrusted]) {
      await mutate('createApiKey', { client, scopes: [] });
    }

    await remove(trusted);
    await remove(distrusted, { revokeApiKeys: true });

    const { apiKeys } = await store.staff.query(
      `{ apiKeys(client: "${client}") { createdBy { id } revokedAt } }`,
    );
    expect(apiKeys).toEqual([
      { createdBy: { id: distrusted.id }, revokedAt: expect.any(String) },
      { createdBy: { id: trusted.id }, revokedAt: null },
    ]);
  });
});

describe('a promotion', () => {
  it('shuts out whoever opened the account, and lets in whoever reads its mail', async () => {
    const opener = await store.signUp();
    const { email, refreshToken } = opener;
    const [verification] = await tokensFor(store, opener, 'verify_email');
    await store.guest.mutate('verifyEmail', { token: verification });
    await store.guest.mutate('requestPasswordReset', { email });
    const [token] = await tokensFor(store, opener, 'reset_password');

    await store.staff.mutate('addStaff', { email, name: 'Test Clerk' });

    const attempts = await Promise.all([
      store.guest.attempt('signIn', { email, password: PASSWORD }),
      store.guest.attempt('refreshSession', { refreshToken }),
      store.guest.attempt('resetPassword', { token, password: NEW_PASSWORD }),
    ]);
    expect(attempts.map(({ errors }) => errors[0]?.code)).toEqual([
      'INVALID_CREDENTIALS',
      'INVALID_TOKEN',
      'INVALID_TOKEN',
    ]);
    expect(await outcomeFor(opener)).not.toBe('served');
    await eventually(async () => {
      expect(await outcomeFor(opener, '{ me { id } activeCart { id } }')).toBe('UNAUTHENTICATED');
    });

    const [invitation] = await tokensFor(store, opener, 'invite_staff');
    const invited = await signedInBy('resetPassword', { token: invitation, password: PASSWORD });
    expect(await outcomeFor(invited)).toBe('served');
  });

  it('of someone who is staff already changes nothing', async () => {
    const member = await hire();
    await store.staff.mutate('addStaff', { email: member.email, name: 'Test Clerk' });

    expect(await outcomeFor(member)).toBe('served');
    expect(await outcomeFor(await signIn(member))).toBe('served');
  });
});

// This one comes last, because it stops identity.
describe('while identity is down', () => {
  it('customers are served, and staff are told to try again', async () => {
    const customer = await store.signUp();
    await store.servers.identity.stop();

    expect(await outcomeFor(customer, '{ orders { nodes { id } } }')).toBe('served');
    expect(await outcomeFor(store.staff)).toBe('SERVICE_UNAVAILABLE');
  });
});
