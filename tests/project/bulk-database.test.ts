import { expect, it } from '@jest/globals';
import { settleBulkDatabase } from '#app/bulk-database.ts';
import { commerceModules } from '#app/modules.ts';

const OWNER = 'postgres://owner:secret@127.0.0.1/shop';

it("gives bulk the owner's platform database, though every other module is extracted", () => {
  const environment = { PLATFORM_DATABASE_URL: OWNER };

  expect(settleBulkDatabase(commerceModules, environment)).toEqual(commerceModules);
  expect(environment).toMatchObject({ BULK_DATABASE_URL: OWNER });
});

it('leaves a store with a DATABASE_URL as it is', () => {
  const environment = { DATABASE_URL: OWNER, PLATFORM_DATABASE_URL: `${OWNER}_platform` };

  settleBulkDatabase(commerceModules, environment);

  expect(environment).not.toHaveProperty('BULK_DATABASE_URL');
});
