import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { SETTINGS_PAGE, settingsIn, withSettingsTable } from '../tools/settings-table.ts';

const ROOT = join(import.meta.dirname, '..');

describe('the table of settings', () => {
  it('takes a meaning from the doc comment, and a default and a range from the schema', () => {
    const source = `
      const days = wholeNumber(1, 10 * 365);
      const PAUSES = [5, 18_000];
      const settings = z.object({
        /** How long a loan
         * lasts. */
        LOAN_DAYS: days.default(30),
        /** Who may borrow. */
        BORROWERS: z.enum(['staff', 'anyone']).optional(),
        /** The pauses. */
        PAUSES: commaList(seconds).default(PAUSES),
        /** Whether to remind. */
        REMIND: flag.default(true),
        notOne: z.string(),
      });
      const codes = { NOT_FOUND: 404 };
      /**
       * @setting <SHELF>_URL One shelf's address.
       */
      function read() {}`;

    expect(settingsIn('lending.ts', source)).toEqual([
      { name: 'LOAN_DAYS', byDefault: '30', meaning: 'How long a loan lasts. (1–3,650)' },
      { name: 'BORROWERS', byDefault: '', meaning: 'Who may borrow. (`staff`, `anyone`)' },
      { name: 'PAUSES', byDefault: '5,18000', meaning: 'The pauses.' },
      { name: 'REMIND', byDefault: 'on', meaning: 'Whether to remind.' },
      { name: '<SHELF>_URL', byDefault: '', meaning: "One shelf's address." },
    ]);
  });

  it('fails for a setting with no description', () => {
    expect(() => settingsIn('lending.ts', 'z.object({ LOAN_DAYS: days })')).toThrow(
      'lending.ts: the setting LOAN_DAYS has no description.',
    );
  });

  it('fails for a default that it cannot work out', () => {
    const source = 'z.object({\n/** Days. */\nLOAN_DAYS: days.default(usual()) })';

    expect(() => settingsIn('lending.ts', source)).toThrow(/lending\.ts: .* not usual\(\)/);
  });

  it('is in the manual as the source has it', async () => {
    const page = readFileSync(join(ROOT, SETTINGS_PAGE), 'utf8');

    expect(page).toContain('`SEAMLINE_DATA_DIR`');
    expect(await withSettingsTable(page, ROOT)).toBe(page);
  });
});
