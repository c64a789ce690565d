import { describe, expect, it } from '@jest/globals';
import { parse } from 'graphql';
import { identityContract } from 'seamline/modules/identity';
import { authenticateWith } from '#app/authentication.ts';
import { newApiKey } from '#platform/access/opaque-tokens.ts';
import { RequestContext } from '#platform/context/request-context.ts';
import { PERMISSIONS } from '#platform/kernel/actor.ts';
import { newId } from '#platform/kernel/ids.ts';
import { mutationOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { useStore } from '#tests/support/store.ts';

const store = useStore();
const TERMS = { client: 'acme', scopes: ['orders:read', 'catalog:read'] };

const createKey = (terms = {}) =>
  store.staff.mutate('createApiKey', { ...TERMS, ...terms }, 'secret apiKey { id hint }');

/** What a process that has not seen the key yet would make of it. */
const callerOf = (secret) => authenticateWith(store.runtime.registry)(`Bearer ${secret}`, newId());

describe('an API key', () => {
  it('makes its bearer a partner with its client, scopes and rate limit', async () => {
    const { secret, apiKey } = await createKey({ requestsPerMinute: 30 });

    expect(await callerOf(secret)).toEqual({
      actor: {
        kind: 'partner',
        keyId: apiKey.id,
        client: 'acme',
        permissions: ['catalog:read', 'orders:read'],
      },
      requestsPerMinute: 30,
    });
  });

  it('shows a customer only with orders:read, and never an address book or other keys', async () => {
    const { id, email } = await store.signUp();
    const identity = store.runtime.registry.endpointOf('identity');
    async function answerWith(scopes, query) {
      const { actor } = await callerOf((await createKey({ scopes })).secret);
      return identity.execute({ document: parse(query) }, new RequestContext(actor));
    }

    const query = `{ _entities(representations: [{ __typename: "Account", id: "${id}" }]) {
      ... on Account { email addresses { id } }
    } }`;
    expect((await answerWith(['orders:read'], query)).data._entities).toEqual([
      { email, addresses: null },
    ]);
    expect((await answerWith(['catalog:read'], query)).data._entities).toEqual([null]);

    const { errors } = await answerWith(PERMISSIONS, '{ apiKeys { id } }');
    expect(errors[0].extensions.code).toBe('FORBIDDEN');
  });

  it('is stored only as a hash and a hint', async () => {
    const { secret, apiKey } = await createKey();

    const stored = JSON.stringify(await store.database.query('select * from identity.api_keys'));
    expect(stored).toContain(apiKey.hint);
    expect(stored).not.toContain(secret.slice(apiKey.hint.length));
  });

  it('is refused once revoked, also by a process that remembers it', async () => {
    const { secret, apiKey } = await createKey();
    const authenticate = authenticateWith(store.runtime.registry);
    await authenticate(`Bearer ${secret}`, newId());

    await store.staff.mutate('revokeApiKey', { id: apiKey.id });

    await eventually(() =>
      expect(authenticate(`Bearer ${secret}`, newId())).rejects.toMatchObject({
        code: 'UNAUTHENTICATED',
      }),
    );
  });

  it('is refused when nobody made it', async () => {
    await expect(callerOf(newApiKey().secret)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  it('is added once, however often the command is sent', async () => {
    const { hash, hint } = newApiKey();
    const add = () => store.runtime.clientOf(identityContract).addApiKey({ ...TERMS, hash, hint });

    expect(await add()).toEqual(await add());
  });

  it.each([
    [{ client: 'two words' }, ['client']],
    [{ client: 'a\0' }, ['client']],
    [{ scopes: ['orders:read', 'everything'] }, ['scopes', '1']],
    [{ requestsPerMinute: 0 }, ['requestsPerMinute']],
  ])('is not made from %j', async (terms, field) => {
    const { errors, secret } = await store.staff.attempt(
      'createApiKey',
      { ...TERMS, ...terms },
      'secret',
    );

    expect(errors).toMatchObject([{ code: 'INVALID_INPUT', field }]);
    expect(secret).toBeNull();
  });

  it('is made, listed and revoked by staff alone', async () => {
    const { apiKey } = await createKey();
    const operations = [
      ['{ apiKeys { id } }'],
      [mutationOf('createApiKey'), { input: TERMS }],
      [mutationOf('revokeApiKey'), { input: { id: apiKey.id } }],
    ];

    for (const [caller, code] of [
      [store.guest, 'UNAUTHENTICATED'],
      [await store.signUp(), 'FORBIDDEN'],
    ]) {
      for (const operation of operations) {
        expect((await caller.send(...operation)).errors).toMatchObject([{ extensions: { code } }]);
      }
    }
  });
});

describe('seamline keys', () => {
  const keys = (...args) => runSeamline(['keys', ...args], store.environment);

  it('creates, lists and revokes a key of a running store', async () => {
    const created = await keys(
      'create',
      '--client',
      'erp',
      '--scopes',
      'orders:read,inventory:write',
    );
    const secret = created.stdout.trim();
    const { actor, requestsPerMinute } = await callerOf(secret);
    expect(actor).toMatchObject({ client: 'erp', permissions: ['inventory:write', 'orders:read'] });
    expect(requestsPerMinute).toBe(600);

    expect(await keys('revoke', actor.keyId)).toMatchObject({ code: 0 });
    await expect(callerOf(secret)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });

    const listed = await keys('list', '--client', 'erp');
    expect(listed.stdout).toBe(
      `${actor.keyId}  ${secret.slice(0, 10)}…  revoked  erp  600/min  inventory:write,orders:read\n`,
    );
  });

  it('names the scopes there are when given another', async () => {
    const { code, stdout, stderr } = await keys('create', '--client', 'erp', '--scopes', 'all');

    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toContain('expected one of catalog:read, catalog:write');
  });
});
