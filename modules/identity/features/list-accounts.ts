import {
  cursor,
  customFieldsInput,
  email,
  id,
  type Page,
  pageOf,
  pageSize,
  parseInput,
  sql,
} from 'seamline';
import { z } from 'zod';
import type { IdentityScope } from '../scope.ts';
import { readAccountPage } from '../storage/account-reads.ts';
import type { AccountView } from '../views.ts';

const listArguments = z.object({
  first: pageSize,
  after: cursor(id),
  email: email.nullish(),
  isStaff: z.boolean().nullish(),
  filter: z.object({ customFields: customFieldsInput }).nullish(),
});

export async function listAccounts(
  { actor, db, services }: IdentityScope,
  args: unknown,
): Promise<Page<AccountView>> {
  const { filter, ...page } = parseInput(listArguments, args);
  const fields = services.customFields.Account;
  const custom = fields.condition(sql`custom_fields`, filter?.customFields, { actor });
  return pageOf(
    await readAccountPage(db, { ...page, custom }),
    page.first,
    (account) => account.id,
  );
}
