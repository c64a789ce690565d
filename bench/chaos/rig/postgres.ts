import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Cluster } from '#platform/database/embedded/cluster.ts';
import { runSql } from '../../harness/workbench.ts';
import { keepTrying } from '../patience.ts';
import { Wire } from './wire.ts';

const DATABASE = 'chaos';

/** A PostgreSQL of the run's own. Each commit waits for the disk. */
export class Postgres implements AsyncDisposable {
  /** The store's way to it. */
  readonly wire: Wire;

  readonly #folder: string;
  readonly #cluster: Cluster;
  #pid: number | undefined;
  #starting: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(folder: string, wire: Wire) {
    this.#folder = folder;
    this.#cluster = new Cluster(folder);
    this.wire = wire;
  }

  /** Returns the URL of a new database, by way of the wire. */
  async create(): Promise<string> {
    await this.#start();
    await runSql(await this.#cluster.urlOf('postgres'), `create database ${DATABASE}`);
    return Object.assign(new URL(await this.#cluster.urlOf(DATABASE)), { port: this.wire.port })
      .href;
  }

  kill(): void {
    if (this.#pid !== undefined) process.kill(this.#pid, 'SIGKILL');
    this.#pid = undefined;
  }

  /** It cannot start until the last of its old backends has noticed the kill. */
  restart(): Promise<void> {
    return keepTrying('The recovery of PostgreSQL', () => this.#start());
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#closed = true;
    await this.#starting.catch(() => undefined);
    if (this.#pid !== undefined) await this.#cluster.stop();
  }

  async #start(): Promise<void> {
    if (!this.#closed) await (this.#starting = this.#launch());
  }

  async #launch(): Promise<void> {
    await this.#cluster.start();
    this.#pid = Number.parseInt(
      await readFile(join(this.#folder, 'data', 'postmaster.pid'), 'utf8'),
    );
    this.wire.target = Number(new URL(await this.#cluster.urlOf(DATABASE)).port);
  }
}
