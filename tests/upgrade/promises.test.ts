import { beforeAll, describe, expect, it } from '@jest/globals';
import { runSeamline } from '#tests/support/processes.ts';
import { RELEASES } from './releases.ts';
import { git, requireCommit } from './support/release-code.ts';

const MIGRATIONS = [
  ':(glob)platform/**/migrations/*.ts',
  ':(glob)modules/*/storage/migrations/*.ts',
];

describe.each(RELEASES)('since the release $commit', ({ commit }) => {
  beforeAll(() => requireCommit(commit));

  it('no change to the API, a contract or an event breaks its clients', async () => {
    const checked = await runSeamline(['schema', 'check', '--against', commit]);

    expect(checked).toMatchObject({ code: 0, stderr: '' });
    expect(checked.stdout).toContain(`No breaking changes against ${commit}.`);
  });

  it('none of its migrations has been changed, renamed or removed', async () => {
    const diff = ['diff', '--name-status', '--no-renames', '--diff-filter=a', commit];

    expect(await git('ls-files', '--', ...MIGRATIONS)).toMatch(/^modules\/.*^platform\//ms);
    expect(await git(...diff, '--', ...MIGRATIONS)).toBe('');
  });
});
