import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { appendFile, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { type Programs, programsFor } from './programs.ts';

const HOST = '127.0.0.1';
const OWNER = 'seamline';

const CONFIGURATION = `
listen_addresses = '${HOST}'
unix_socket_directories = ''
max_connections = 400
wal_level = logical
jit = off
`;

/** The files of an embedded PostgreSQL, and the server that runs on them. */
export class Cluster {
  readonly #folder: string;
  #programs: Promise<Programs> | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** The owner's URL for `database`, on the port that the server last started on. */
  async urlOf(database: string): Promise<string> {
    const [password, port] = await Promise.all([this.#read('data/password'), this.#lastPort()]);
    return `postgres://${OWNER}:${password}@${HOST}:${port}/${database}`;
  }

  async start(): Promise<void> {
    const programs = await this.#loadPrograms();
    if (!existsSync(join(this.#folder, 'data'))) await this.#create(programs);
    await this.#forgetDeadServer();

    // Other processes of the store keep their URLs over a restart, so the port stays if it can.
    const port = await freePort(await this.#lastPort().catch(() => 0)).catch(() => freePort(0));
    await programs.run('pg_ctl', [
      'start',
      '--wait',
      '--timeout=600',
      `--pgdata=${programs.pathTo('data')}`,
      `--log=${programs.pathTo('server.log')}`,
      `--options=-p ${port}`,
    ]);
  }

  async stop(): Promise<void> {
    const programs = await this.#loadPrograms();
    await programs.run('pg_ctl', [
      'stop',
      '--wait',
      '--mode=fast',
      `--pgdata=${programs.pathTo('data')}`,
    ]);
  }

  async recentLog(): Promise<string> {
    const log = await this.#read('server.log').catch(() => '');
    return log.trim().split('\n').slice(-5).join('\n');
  }

  /** Made under another name and then renamed, so that a crash never leaves half a cluster. */
  async #create(programs: Programs): Promise<void> {
    const draft = `draft-${randomBytes(4).toString('hex')}`;
    const draftPath = join(this.#folder, draft);

    try {
      await writeFile(`${draftPath}.password`, randomBytes(24).toString('hex'), { mode: 0o600 });
      await programs.handOver(`${draft}.password`);
      await programs.run('initdb', [
        `--pgdata=${programs.pathTo(draft)}`,
        `--username=${OWNER}`,
        `--pwfile=${programs.pathTo(`${draft}.password`)}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
      ]);
      await appendFile(join(draftPath, 'postgresql.conf'), CONFIGURATION);
      await rename(`${draftPath}.password`, join(draftPath, 'password'));
      await rename(draftPath, join(this.#folder, 'data'));
    } finally {
      await rm(draftPath, { recursive: true, force: true });
      await rm(`${draftPath}.password`, { force: true });
    }
  }

  /** A killed server that nothing has reaped, as in a container with no init, still looks alive. */
  async #forgetDeadServer(): Promise<void> {
    const [pid] = (await this.#read('data/postmaster.pid').catch(() => '')).split('\n');
    if (!pid) return;

    const status = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => '');
    if (status.includes(') Z ')) {
      await rm(join(this.#folder, 'data', 'postmaster.pid'), { force: true });
    }
  }

  /** PostgreSQL records the options of its last start. */
  async #lastPort(): Promise<number> {
    const options = await this.#read('data/postmaster.opts');
    return Number(/"-p" "(\d+)"/.exec(options)?.[1] ?? 0);
  }

  #read(name: string): Promise<string> {
    return readFile(join(this.#folder, name), 'utf8');
  }

  #loadPrograms(): Promise<Programs> {
    return (this.#programs ??= programsFor(this.#folder));
  }
}

/** Returns `wanted` if nothing listens on it, or for 0 any port that is free. */
async function freePort(wanted: number): Promise<number> {
  await using server = createServer().listen(wanted, HOST);
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}
