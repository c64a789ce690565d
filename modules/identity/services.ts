import {
  type CustomFields,
  customFieldsOf,
  email,
  readSettings,
  type Setup,
  type SigningKey,
  signingKeyFrom,
  wholeNumber,
} from 'seamline';
import { z } from 'zod';
import { extensible } from './custom-fields.ts';
import { LinkSigner } from './domain/link-signer.ts';
import { newPassword } from './passwords.ts';

const settings = z.object({
  /** The first member of staff, in place of `admin@example.com`. */
  SEAMLINE_ADMIN_EMAIL: email.optional(),
  /** The first staff password. Outside production, one is otherwise generated and printed once. */
  SEAMLINE_ADMIN_PASSWORD: newPassword.optional(),
  /** How long an access token lasts. */
  SEAMLINE_ACCESS_TOKEN_SECONDS: wholeNumber(1, 86_400).default(900),
});

export interface IdentityServices {
  readonly signingKey: SigningKey;
  readonly linkSigner: LinkSigner;
  readonly accessTokenSeconds: number;
  readonly firstStaff: { readonly email?: string; readonly password?: string };
  readonly customFields: { readonly Account: CustomFields };
}

export async function identityServices({
  config,
  environment,
  secret,
}: Setup): Promise<IdentityServices> {
  const given = readSettings(settings, environment);
  return {
    signingKey: signingKeyFrom(await secret('access tokens')),
    linkSigner: new LinkSigner(await secret('mail links')),
    accessTokenSeconds: given.SEAMLINE_ACCESS_TOKEN_SECONDS,
    firstStaff: { email: given.SEAMLINE_ADMIN_EMAIL, password: given.SEAMLINE_ADMIN_PASSWORD },
    customFields: customFieldsOf(config, extensible),
  };
}
