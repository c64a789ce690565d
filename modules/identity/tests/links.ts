import { expect } from '@jest/globals';
import { identityContract } from 'seamline/modules/identity';
import { eventually } from '#tests/support/eventually.ts';

/** The tokens that identity would have mailed to an account, once it has answered every request. */
export async function tokensFor(store, { id }, purpose) {
  await eventually(async () => {
    const waiting = await store.database.query(
      "select 1 from identity.inbox where type = 'identity.LinkRequested' and status <> 'done'",
    );
    expect(waiting).toEqual([]);
  });

  const rows = await store.database.query(
    'select id from identity.mail_links where account_id = $1 and purpose = $2 order by id',
    [id, purpose],
  );
  const links = await store.runtime.clientOf(identityContract).mailLinks(rows.map((row) => row.id));
  return links.filter(Boolean).map((link) => link.token);
}
