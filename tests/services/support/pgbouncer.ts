import { chown, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { knock, LOOPBACK } from './ports.ts';
import { provide } from './service.ts';

const SETTING = 'PGBOUNCER_ADDRESS';

/** PgBouncer refuses to run as root. */
const NOBODY = { uid: 65534, gid: 65534 };

/** The modules' roles are made as a store starts, so PgBouncer looks their passwords up. */
function configuration(postgres, { host, listenOn, port, folder }) {
  const [user, password] = [postgres.username, postgres.password].map(decodeURIComponent);
  const ini = `
[databases]
* = host=${host} port=${postgres.port || 5432} auth_user=${user}

[pgbouncer]
listen_addr = ${listenOn}
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = ${folder}/users.txt
admin_users = ${user}
pool_mode = transaction
; Fewer than a module's pool has, and taken in turn, so that clients really do share connections.
default_pool_size = 3
server_round_robin = 1
max_client_conn = 500
`;
  return { 'pgbouncer.ini': ini, 'users.txt': `"${user}" "${password}"\n` };
}

function recipeFor(postgres) {
  return {
    name: 'PgBouncer',
    setting: SETTING,
    settingsAt: (port) => ({ [SETTING]: `${LOOPBACK}:${port}` }),
    check: knock,

    image: 'edoburu/pgbouncer:v1.24.1-p1',
    async container(image, { port }) {
      const { TestContainers } = await import('testcontainers');
      await TestContainers.exposeHostPorts(Number(postgres.port || 5432));

      const folder = '/etc/pgbouncer';
      const host = 'host.testcontainers.internal';
      const files = Object.entries(configuration(postgres, { host, listenOn: '*', port, folder }));
      return image.withCopyContentToContainer(
        files.map(([name, content]) => ({ content, target: `${folder}/${name}`, mode: 0o644 })),
      );
    },

    async native({ folder, port }) {
      const files = configuration(postgres, {
        host: postgres.hostname,
        listenOn: LOOPBACK,
        port,
        folder,
      });
      for (const [name, content] of Object.entries(files)) {
        await writeFile(join(folder, name), content);
      }

      const isRoot = process.getuid?.() === 0;
      if (isRoot) await chown(folder, NOBODY.uid, NOBODY.gid);
      return { program: 'pgbouncer', args: [join(folder, 'pgbouncer.ini')], ...(isRoot && NOBODY) };
    },
  };
}

/**
 * A pooler in transaction mode, in front of every database of the server at `postgresUrl`.
 * `settingsFor(url)` points a store at one of them.
 */
export async function providePgBouncer(postgresUrl, options?) {
  const service = await provide(recipeFor(new URL(postgresUrl)), options);
  const host = service.settings[SETTING];

  return {
    ...service,
    settingsFor: (url) => ({
      DATABASE_URL: Object.assign(new URL(url), { host }).href,
      DATABASE_DIRECT_URL: url,
    }),
  };
}
