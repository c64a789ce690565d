import { randomUUID } from 'node:crypto';
import { expect, it } from '@jest/globals';
import { clientOf, PASSWORD } from '#tests/support/clients.ts';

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
}
