import { hash, randomBytes, randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { identityContract } from 'seamline/modules/identity';
import { signAccessToken, signingKeyFrom } from '#platform/access/access-tokens.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { contractClient } from '#platform/contracts/client.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import { clientOf, mutationOf, PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { ADDRESS } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { announceMissedVerifications } from '../features/follow-link.ts';
import { pruneExpired } from '../storage/expired.ts';
import { tokensFor } from './links.ts';

const store = useStore();
const NEW_PASSWORD = 'a new password';

const newEmail = () => `${randomUUID()}@example.com`;
const host = () => store.runtime.registry.hostOf('identity');
const codesOf = ({ errors = [] }) => errors.map((error) => error.code ?? error.extensions.code);
const refusalsOf = async (caller, name, input) => codesOf(await caller.attempt(name, input));

async function resetTokenOf(customer) {
  await store.guest.mutate('requestPasswordReset', { email: customer.email });
  return (await tokensFor(store, customer, 'reset_password')).at(-1);
}

async function hireStaff() {
  const { account } = await store.staff.mutate(
    'addStaff',
    { email: newEmail(), name: 'Test Clerk' },
    'account { id email }',
  );
  const [token] = await tokensFor(store, account, 'invite_staff');
  const { accessToken, refreshToken } = await store.guest.mutate(
    'resetPassword',
    { token, password: PASSWORD },
    'accessToken refreshToken',
  );
  return { ...clientOf(store.url, accessToken), ...account, refreshToken };
}

describe('an access token', () => {
  const answerTo = (token) => clientOf(store.url, token).send('{ me { id } }');

  it('is refused once it has expired', async () => {
    const { id } = await store.signUp();
    const token = await signAccessToken(host().services.signingKey, { id, role: 'customer' }, 2);
    expect((await answerTo(token)).data).toEqual({ me: { id } });

    await eventually(async () =>
      expect((await answerTo(token)).errors[0].message).toContain('has expired'),
    );
  });

  it('is refused if its claims were changed, its signature dropped or another key used', async () => {
    const { id, token } = await store.signUp();
    const [header, claims, signature] = token.split('.');
    const changed = (part, changes) =>
      Buffer.from(
        JSON.stringify({ ...JSON.parse(Buffer.from(part, 'base64url')), ...changes }),
      ).toString('base64url');
    const otherKey = { ...signingKeyFrom(randomBytes(32)), id: host().services.signingKey.id };

    for (const bad of [
      `${header}.${changed(claims, { role: 'staff' })}.${signature}`,
      `${changed(header, { alg: 'none' })}.${claims}.`,
      await signAccessToken(otherKey, { id, role: 'staff' }, 60),
      'nonsense',
    ]) {
      expect(codesOf(await answerTo(bad))).toEqual(['UNAUTHENTICATED']);
    }
  });
});

describe('a session', () => {
  it('cannot be refreshed after signing out', async () => {
    const { refreshToken } = await store.signUp();
    const signOut = () => store.guest.mutate('signOut', { refreshToken }, 'signedOut');

    expect(await signOut()).toMatchObject({ signedOut: true });
    expect(await signOut()).toMatchObject({ signedOut: false });
    expect(await refusalsOf(store.guest, 'refreshSession', { refreshToken })).toEqual([
      'INVALID_TOKEN',
    ]);
  });

  it('ends when it has been idle too long, and is then pruned', async () => {
    const [refused, pruned, live] = [
      await store.signUp(),
      await store.signUp(),
      await store.signUp(),
    ];
    await store.database.query(
      "update identity.sessions set expires_at = now() - interval '1 second' where account_id = any($1)",
      [[refused.id, pruned.id]],
    );

    const { refreshToken } = refused;
    expect(await refusalsOf(store.guest, 'refreshSession', { refreshToken })).toEqual([
      'INVALID_TOKEN',
    ]);

    await pruneExpired(host().database.pool.db);
    const left = await store.database.query(
      'select account_id from identity.sessions where account_id = any($1)',
      [[pruned.id, live.id]],
    );
    expect(left).toEqual([{ account_id: live.id }]);
  });

  it('is refused in the same words for a wrong password and an unknown address', async () => {
    const { email } = await store.signUp();
    const wrong = await store.guest.attempt('signIn', { email, password: 'not the password' });

    expect(codesOf(wrong)).toEqual(['INVALID_CREDENTIALS']);
    expect(await store.guest.attempt('signIn', { email: newEmail(), password: PASSWORD })).toEqual(
      wrong,
    );
  });
});

describe('signing up', () => {
  it.each([
    ['email', 'not an address'],
    ['email', 'a@example.com\r\nBcc: b@example.com'],
    ['password', 'short'],
    ['password', 'x'.repeat(257)],
    ['name', '  '],
    ['name', 'a\0b'],
    ['name', '\ud800'],
  ])('refuses a bad %s and writes nothing (%#)', async (field, value) => {
    const count = () => store.database.query('select count(*) from identity.accounts');
    const before = await count();

    const input = { email: newEmail(), password: PASSWORD, name: 'Test Buyer', [field]: value };
    const { errors } = await store.guest.attempt('signUp', input);

    expect(errors).toMatchObject([{ code: 'INVALID_INPUT', field: [field] }]);
    expect(await count()).toEqual(before);
  });

  it('gives an address to one of several who ask at once', async () => {
    const input = { email: newEmail(), password: PASSWORD, name: 'Test Buyer' };
    const refusals = await Promise.all(
      [1, 2, 3].map(() => refusalsOf(store.guest, 'signUp', input)),
    );

    expect(refusals.flat()).toEqual(['EMAIL_TAKEN', 'EMAIL_TAKEN']);
  });
});

describe('a password', () => {
  it('is changed only with the current one, which ends older sessions and reset links', async () => {
    const customer = await store.signUp();
    const { email, refreshToken } = customer;
    const token = await resetTokenOf(customer);

    const wrong = await customer.attempt('changePassword', {
      currentPassword: 'a guess',
      newPassword: NEW_PASSWORD,
    });
    expect(wrong.errors).toMatchObject([
      { code: 'INVALID_CREDENTIALS', field: ['currentPassword'] },
    ]);
    const changed = await customer.mutate(
      'changePassword',
      { currentPassword: PASSWORD, newPassword: NEW_PASSWORD },
      'refreshToken',
    );

    expect(await refusalsOf(store.guest, 'signIn', { email, password: PASSWORD })).toEqual([
      'INVALID_CREDENTIALS',
    ]);
    expect(await refusalsOf(store.guest, 'refreshSession', { refreshToken })).toEqual([
      'INVALID_TOKEN',
    ]);
    expect(await refusalsOf(store.guest, 'resetPassword', { token, password: PASSWORD })).toEqual([
      'INVALID_TOKEN',
    ]);
    await store.guest.mutate('refreshSession', { refreshToken: changed.refreshToken });
    await store.guest.mutate('signIn', { email, password: NEW_PASSWORD });
  });

  it('is reset once by a link, however many follow it at once', async () => {
    const customer = await store.signUp();
    const input = { token: await resetTokenOf(customer), password: NEW_PASSWORD };

    const refusals = await Promise.all(
      [1, 2, 3].map(() => refusalsOf(store.guest, 'resetPassword', input)),
    );

    expect(refusals.flat()).toEqual(['INVALID_TOKEN', 'INVALID_TOKEN']);
    await store.guest.mutate('signIn', { email: customer.email, password: NEW_PASSWORD });
  });

  it('is not reset by an expired link or by one for verifying the address', async () => {
    const customer = await store.signUp();
    const tokens = [
      await resetTokenOf(customer),
      ...(await tokensFor(store, customer, 'verify_email')),
    ];
    await store.database.query(
      "update identity.mail_links set expires_at = expires_at - interval '61 minutes' where account_id = $1",
      [customer.id],
    );

    expect(tokens).toHaveLength(2);
    for (const token of tokens) {
      expect(
        await refusalsOf(store.guest, 'resetPassword', { token, password: NEW_PASSWORD }),
      ).toEqual(['INVALID_TOKEN']);
    }
  });
});

describe('a mailed link', () => {
  it('verifies an address once', async () => {
    const customer = await store.signUp();
    const verified = async () =>
      (await customer.query('{ me { emailVerified } }')).me.emailVerified;
    const [token] = await tokensFor(store, customer, 'verify_email');
    expect(await verified()).toBe(false);

    expect(await store.guest.mutate('verifyEmail', { token }, 'email')).toMatchObject({
      email: customer.email,
    });
    expect(await verified()).toBe(true);
    expect(await refusalsOf(store.guest, 'verifyEmail', { token })).toEqual(['INVALID_TOKEN']);
  });

  it.each(['requestPasswordReset', 'requestEmailVerification'])(
    'is asked for by %s without showing who has an account',
    async (request) => {
      const { email } = await store.signUp();

      expect(await store.guest.attempt(request, { email })).toEqual({ errors: [] });
      expect(await store.guest.attempt(request, { email: newEmail() })).toEqual({ errors: [] });
    },
  );

  it('goes to one address three times an hour, even if its account is opened again', async () => {
    const first = await store.signUp();
    const { email } = first;
    await Promise.all(
      [1, 2, 3, 4, 5].map(() => store.guest.mutate('requestEmailVerification', { email })),
    );
    expect(await tokensFor(store, first, 'verify_email')).toHaveLength(3);

    await first.mutate('deleteAccount', { password: PASSWORD });
    const second = await store.signUp({ email });
    expect(await tokensFor(store, second, 'verify_email')).toHaveLength(0);

    await store.database.query(
      "update identity.mail_links set created_at = created_at - interval '1 hour'",
    );
    await store.guest.mutate('requestEmailVerification', { email });
    expect(await tokensFor(store, second, 'verify_email')).toHaveLength(1);
  });

  it("has its token in none of identity's tables or events, and not shown to staff", async () => {
    const customer = await store.signUp();
    const token = await resetTokenOf(customer);

    for (const table of ['mail_links', 'outbox', 'inbox']) {
      const stored = JSON.stringify(await store.database.query(`select * from identity.${table}`));
      expect(stored).toContain(customer.id);
      expect(stored).not.toContain(token);
      expect(stored).not.toContain(customer.email);
    }

    const requestContext = new RequestContext({ kind: 'staff', accountId: randomUUID() });
    const asStaff = contractClient(identityContract, store.runtime.registry, requestContext);
    await expect(asStaff.mailLinks([randomUUID()])).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });
});

describe('a proven address', () => {
  const announcementsOf = ({ id }) =>
    store.database.query(
      "select payload from identity.outbox where type = 'identity.EmailVerified' and key = $1",
      [id],
    );
  const once = ({ id }) => [{ payload: { accountId: id } }];

  it('is announced once, by whichever link comes first', async () => {
    const [verifier, resetter] = [await store.signUp(), await store.signUp()];
    const [token] = await tokensFor(store, verifier, 'verify_email');
    expect(await announcementsOf(verifier)).toEqual([]);

    await store.guest.mutate('verifyEmail', { token });
    for (const customer of [verifier, resetter]) {
      const input = { token: await resetTokenOf(customer), password: NEW_PASSWORD };
      await store.guest.mutate('resetPassword', input);
    }
    const invited = await hireStaff();
    await store.staff.mutate('removeStaff', { id: invited.id });

    for (const account of [verifier, resetter, invited]) {
      expect(await announcementsOf(account)).toEqual(once(account));
    }
  });

  it('is announced later if it was stored without the event', async () => {
    const [proven, unproven] = [await store.signUp(), await store.signUp()];
    await store.database.query('update identity.accounts set email_verified = true where id = $1', [
      proven.id,
    ]);

    const announce = () => announceMissedVerifications(host().scopeFor(new RequestContext(SYSTEM)));
    await Promise.all([announce(), announce()]);

    expect(await announcementsOf(proven)).toEqual(once(proven));
    expect(await announcementsOf(unproven)).toEqual([]);
    expect(
      await store.runtime.clientOf(identityContract).accounts([proven.id, unproven.id]),
    ).toMatchObject([{ isEmailVerified: true }, { isEmailVerified: false }]);
  });
});

describe('an account', () => {
  it('takes a new name', async () => {
    const customer = await store.signUp();
    await customer.mutate('updateAccount', { name: ' Another Name ' });

    expect(await customer.query('{ me { name } }')).toEqual({ me: { name: 'Another Name' } });
  });

  it('is read by its owner and staff, and by nobody else', async () => {
    const [owner, other] = [await store.signUp(), await store.signUp()];
    const readBy = async (reader) =>
      (await reader.query('query ($id: ID!) { account(id: $id) { email } }', { id: owner.id }))
        .account;

    const seen = await Promise.all([owner, store.staff, other, store.guest].map(readBy));
    expect(seen).toEqual([{ email: owner.email }, { email: owner.email }, null, null]);
  });

  it('is listed for staff, the newest first, a page at a time', async () => {
    const [older, newer] = [await store.signUp(), await store.signUp()];
    const page = async (variables) =>
      (
        await store.staff.query(
          'query ($after: String, $email: String) { accounts(first: 1, after: $after, email: $email, isStaff: false) { nodes { id } pageInfo { endCursor } } }',
          variables,
        )
      ).accounts;

    const first = await page({});
    expect(first.nodes).toEqual([{ id: newer.id }]);
    expect((await page({ after: first.pageInfo.endCursor })).nodes).toEqual([{ id: older.id }]);
    expect((await page({ email: older.email.toUpperCase() })).nodes).toEqual([{ id: older.id }]);
  });

  it('is deleted with its password, leaving an event and nothing personal', async () => {
    const customer = await store.signUp();
    await customer.mutate('addAddress', { address: ADDRESS });
    expect(await refusalsOf(customer, 'deleteAccount', { password: 'a guess' })).toEqual([
      'INVALID_CREDENTIALS',
    ]);

    await customer.mutate('deleteAccount', { password: PASSWORD });

    const [left] = await store.database.query(
      `select (select count(*)::int from identity.saved_addresses where account_id = $1) as addresses,
              (select count(*)::int from identity.sessions where account_id = $1) as sessions,
              (select count(*)::int from identity.outbox
               where type = 'identity.AccountDeleted' and key = $1::text) as events`,
      [customer.id],
    );
    expect(left).toEqual({ addresses: 0, sessions: 0, events: 1 });
    expect(await customer.query('{ me { id } }')).toEqual({ me: null });
    expect(
      codesOf(await customer.send(mutationOf('addAddress'), { input: { address: ADDRESS } })),
    ).toEqual(['UNAUTHENTICATED']);
  });

  it("leaves none of its owner's details in any table, nor a plain hash of one", async () => {
    const customer = await store.signUp({ name: 'Erasable Person' });
    const address = { ...ADDRESS, street: '9 Erasable Street' };
    await customer.mutate('addAddress', { address });
    await resetTokenOf(customer);

    const traces = [customer.email, customer.name, address.street].flatMap((detail) => [
      detail,
      ...['md5', 'sha1', 'sha256'].flatMap((algorithm) =>
        ['hex', 'base64', 'base64url'].map((encoding) => hash(algorithm, detail, encoding)),
      ),
    ]);
    async function tracesLeft() {
      const [{ stored }] = await store.database.query(
        "select schema_to_xml('identity', true, false, '')::text as stored",
      );
      return traces.filter((trace) => stored.includes(trace));
    }

    expect(await tracesLeft()).toHaveLength(3);
    await customer.mutate('deleteAccount', { password: PASSWORD });
    expect(await tracesLeft()).toEqual([]);
  });

  it('is deleted by staff only if it belongs to a customer', async () => {
    const { id } = await store.signUp();
    const { me } = await store.staff.query('{ me { id } }');

    expect(await refusalsOf(store.staff, 'deleteCustomer', { id: me.id })).toEqual(['NOT_FOUND']);
    expect(await refusalsOf(store.staff, 'deleteCustomer', { id })).toEqual([]);
    expect(await refusalsOf(store.staff, 'deleteCustomer', { id })).toEqual(['NOT_FOUND']);
  });
});

describe('an address book', () => {
  const save = async (owner, city, more = {}) =>
    (
      await owner.mutate(
        'addAddress',
        { address: { ...ADDRESS, city }, ...more },
        'savedAddress { id }',
      )
    ).savedAddress.id;

  async function bookOf(owner) {
    const { me } = await owner.query('{ me { addresses { isDefault address { city } } } }');
    return me.addresses.map(({ isDefault, address }) => [address.city, isDefault]);
  }

  it('keeps one default as addresses are added, changed and removed', async () => {
    const owner = await store.signUp();
    const [home, work] = [await save(owner, 'Home'), await save(owner, 'Work')];
    expect(await bookOf(owner)).toEqual([
      ['Home', true],
      ['Work', false],
    ]);

    await owner.mutate('updateAddress', {
      id: work,
      address: { ...ADDRESS, city: 'Office' },
      makeDefault: true,
    });
    expect(await bookOf(owner)).toEqual([
      ['Office', true],
      ['Home', false],
    ]);

    await owner.mutate('removeAddress', { id: work });
    expect(await bookOf(owner)).toEqual([['Home', true]]);
    await owner.mutate('removeAddress', { id: home });
    expect(await bookOf(owner)).toEqual([]);
  });

  it('holds 50 addresses, also when they come at once', async () => {
    const owner = await store.signUp();
    const attempts = Array.from({ length: 52 }, () =>
      refusalsOf(owner, 'addAddress', { address: ADDRESS }),
    );

    expect((await Promise.all(attempts)).flat()).toEqual([
      'ADDRESS_BOOK_FULL',
      'ADDRESS_BOOK_FULL',
    ]);
    expect((await bookOf(owner)).filter(([, isDefault]) => isDefault)).toHaveLength(1);
  });

  it("is out of another customer's reach", async () => {
    const [owner, other] = [await store.signUp(), await store.signUp()];
    const id = await save(owner, 'Home');

    expect(await refusalsOf(other, 'updateAddress', { id, address: ADDRESS })).toEqual([
      'NOT_FOUND',
    ]);
    expect(await refusalsOf(other, 'removeAddress', { id })).toEqual(['NOT_FOUND']);
    expect(await bookOf(owner)).toEqual([['Home', true]]);
  });

  it('keeps an address that would not be accepted today', async () => {
    const owner = await store.signUp();
    const [, id] = [await save(owner, 'Home'), await save(owner, 'Abroad')];
    await store.database.query(
      `update identity.saved_addresses set address = address || '{"country": "EU"}' where id = $1`,
      [id],
    );

    const { savedAddress } = await owner.mutate(
      'updateAddress',
      { id, makeDefault: true },
      'savedAddress { address { country } }',
    );
    expect(savedAddress.address).toEqual({ country: 'EU' });
    expect((await bookOf(owner))[0]).toEqual(['Abroad', true]);
  });

  it('names the line of an address that is wrong', async () => {
    const { errors } = await (
      await store.signUp()
    ).attempt('addAddress', { address: { ...ADDRESS, country: 'Narnia' } });

    expect(errors).toMatchObject([{ code: 'INVALID_INPUT', field: ['address', 'country'] }]);
  });
});

describe('staff', () => {
  it('are promoted from customers only once the address is verified', async () => {
    const customer = await store.signUp();
    const input = { email: customer.email, name: 'Test Clerk' };
    expect(await refusalsOf(store.staff, 'addStaff', input)).toEqual(['EMAIL_NOT_VERIFIED']);

    const [token] = await tokensFor(store, customer, 'verify_email');
    await store.guest.mutate('verifyEmail', { token });
    const { account } = await store.staff.mutate('addStaff', input, 'account { id isStaff }');

    expect(account).toEqual({ id: customer.id, isStaff: true });
    await store.staff.mutate('removeStaff', { id: customer.id });
  });

  it('alone manage accounts, and not with a token from before their removal', async () => {
    const removed = await hireStaff();
    expect(await removed.query('{ me { isStaff } }')).toEqual({ me: { isStaff: true } });
    await store.staff.mutate('removeStaff', { id: removed.id });

    const customer = await store.signUp();
    const operations = [
      ['{ accounts { nodes { id } } }'],
      [mutationOf('addStaff'), { input: { email: removed.email, name: 'Test Clerk' } }],
      [mutationOf('removeStaff'), { input: { id: customer.id } }],
      [mutationOf('deleteCustomer'), { input: { id: customer.id } }],
      [mutationOf('createApiKey'), { input: { client: 'acme', scopes: [] } }],
    ];
    for (const operation of operations) {
      const answers = await Promise.all(
        [store.guest, customer, removed].map((caller) => caller.send(...operation)),
      );
      expect(answers.flatMap(codesOf)).toEqual(['UNAUTHENTICATED', 'FORBIDDEN', 'FORBIDDEN']);
    }

    const { refreshToken } = removed;
    expect(await refusalsOf(store.guest, 'refreshSession', { refreshToken })).toEqual([
      'INVALID_TOKEN',
    ]);
  });

  // This one comes last, because it removes the store's first member of staff.
  it('never lose their last member who can sign in, even when two leave at once', async () => {
    const pair = [await hireStaff(), await hireStaff()];
    await store.staff.mutate('addStaff', { email: newEmail(), name: 'Only Invited' });
    const { me } = await store.staff.query('{ me { id } }');
    await store.staff.mutate('removeStaff', me);

    const refusals = await Promise.all(
      pair.map((member) => refusalsOf(member, 'removeStaff', { id: member.id })),
    );
    expect(refusals.flat()).toEqual(['LAST_STAFF']);

    const last = pair[refusals.findIndex((codes) => codes.length > 0)];
    expect(await refusalsOf(last, 'deleteAccount', { password: PASSWORD })).toEqual(['LAST_STAFF']);
  });
});
