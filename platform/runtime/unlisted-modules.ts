import { sql } from '../kernel/sql.ts';
import { platformStorage } from '../storage/platform-storage.ts';
import type { Runtime } from './runtime.ts';

/**
 * Names the modules that this store has run and the config leaves out. That may be meant, or the
 * server may have been started in the wrong folder, where it would sell without a project's rules.
 */
export async function warnOfUnlistedModules({ pool, registry, log }: Runtime): Promise<void> {
  const schemas = await pool.db.rows<{ name: string }>(sql`
    select nspname as name from pg_namespace join pg_class on relnamespace = pg_namespace.oid
    where relname in ('inbox', 'outbox', 'migrations') and nspname <> ${platformStorage.name}
    group by nspname having count(*) = 3 order by nspname
  `);
  const unlisted = schemas.map(({ name }) => name).filter((name) => !registry.has(name));
  if (unlisted.length === 0) return;

  log.warn(
    `The database has data of ${unlisted.join(', ')}, which the config leaves out. The data is ` +
      'kept, and gets no events. If this is not meant, start in the folder of seamline.config.ts.',
  );
}
