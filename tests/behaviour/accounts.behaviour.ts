import { randomUUID } from 'node:crypto';
import { expect, it } from '@jest/globals';
import { clientOf, PASSWORD } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { mailTo, tokenIn } from '#tests/support/mailbox.ts';

export default function accounts(store) {
  it('knows a customer by the token from signing in', async () => {
    const { id, email } = await store.signUp();
    const { accessToken } = await store.guest.mutate(
      'signIn',
      { email, password: PASSWORD },
      'accessToken',
    );

    const { me } = await clientOf(store.url, accessToken).query('{ me { id isStaff } }');
    expect(me).toEqual({ id, isStaff: false });
  });

  it('keeps one account for an address, whatever its case', async () => {
    const domain = `${randomUUID()}.example.com`;
    await store.signUp({ email: `hello@${domain}` });

    const { errors } = await store.guest.attempt('signUp', {
      email: `Hello@${domain}`,
      password: PASSWORD,
      name: 'Other',
    });
    expect(errors).toMatchObject([{ code: 'EMAIL_TAKEN', field: ['email'] }]);
  });

  it('ends a session whose refresh token is used twice', async () => {
    const { refreshToken: first } = await store.signUp();
    const { refreshToken: second } = await store.guest.mutate(
      'refreshSession',
      { refreshToken: first },
      'refreshToken',
    );

    for (const refreshToken of [first, second]) {
      const { errors } = await store.guest.attempt('refreshSession', { refreshToken });
      expect(errors).toMatchObject([{ code: 'INVALID_TOKEN' }]);
    }
  });

  it('resets a password with the token from its mail', async () => {
    const { id, email } = await store.signUp();
    await store.guest.mutate('requestPasswordReset', { email });

    const token = tokenIn(await mailTo(store, email, 'RESET_PASSWORD'));
    await store.guest.mutate('resetPassword', { token, password: 'a new password' });

    const { account } = await store.guest.mutate(
      'signIn',
      { email, password: 'a new password' },
      'account { id emailVerified }',
    );
    expect(account).toEqual({ id, emailVerified: true });
  });

  it("knows a partner's key until it is revoked", async () => {
    const { secret, apiKey } = await store.staff.mutate(
      'createApiKey',
      { client: 'acme', scopes: [] },
      'secret apiKey { id }',
    );
    const refusalOfText = async () =>
      (await clientOf(store.url, secret).send('{ __typename }')).errors[0].extensions.code;
    expect(await refusalOfText()).toBe('QUERY_NOT_IN_SAFELIST');

    await store.staff.mutate('revokeApiKey', apiKey);
    await eventually(async () => expect(await refusalOfText()).toBe('UNAUTHENTICATED'));
  });
}
