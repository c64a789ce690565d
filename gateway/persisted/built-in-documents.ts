const SESSION = 'accessToken refreshToken errors { code message field }';

/** Always trusted, so that staff can sign in whatever the mode and whatever has been pushed. */
export const BUILT_IN_DOCUMENTS: ReadonlyMap<string, string> = new Map([
  [
    'seamline:sign-in',
    `mutation SignIn($input: SignInInput!) { signIn(input: $input) { ${SESSION} } }`,
  ],
  [
    'seamline:refresh-session',
    `mutation RefreshSession($input: RefreshSessionInput!) { refreshSession(input: $input) { ${SESSION} } }`,
  ],
]);
