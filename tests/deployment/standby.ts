import { execFileSync } from 'node:child_process';
import { appendFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Cluster } from '#platform/database/embedded/cluster.ts';
import { query } from '#tests/support/database.ts';

/** An embedded PostgreSQL with the database `shop`, and a streaming standby of it. */
export async function startPrimaryAndStandby() {
  const folder = await mkdtemp(join(tmpdir(), 'seamline-standby-'));
  const [primaryFolder, standbyFolder] = [join(folder, 'primary'), join(folder, 'standby')];
  const [primary, standby] = [new Cluster(primaryFolder), new Cluster(standbyFolder)];

  await primary.start();
  await query(await primary.urlOf('postgres'), 'create database shop');

  // The embedded build has no pg_basebackup, and a stopped server's files are as good.
  await primary.stop();
  execFileSync('cp', ['-Rp', primaryFolder, standbyFolder]);
  await primary.start();

  const primaryUrl = await primary.urlOf('shop');
  const data = join(standbyFolder, 'data');
  await writeFile(join(data, 'standby.signal'), '');
  await appendFile(join(data, 'postgresql.conf'), `primary_conninfo = '${primaryUrl}'\n`);
  await standby.start();

  return {
    primaryUrl,
    standbyUrl: await standby.urlOf('shop'),
    standby,
    async stop() {
      await Promise.allSettled([standby.stop(), primary.stop()]);
      await rm(folder, { recursive: true });
    },
  };
}
