import { type ChildProcess, spawn } from 'node:child_process';
import { COMMAND_FILE } from '#platform/project/package.ts';
import type { Environment } from '#platform/settings/read-settings.ts';

/** Work that is cut off after this is taken up by the next server. */
const LONGEST_STOP_MS = 2000;

/** A process that loads Seamline at once, and the project when it is told to. */
export class DevProcess {
  /** Whether it ended by itself. */
  readonly ended: Promise<boolean>;

  readonly #child: ChildProcess;
  readonly #listening: Promise<unknown>;
  readonly #changed = new Set<string>();
  #isStopped = false;

  constructor(args: readonly string[], environment: Environment) {
    // In a group of its own, it is stopped by this process and not by the terminal. It ends when
    // the channel closes, so a `kill -9` of this process leaves nothing behind.
    this.#child = spawn(process.execPath, [COMMAND_FILE, 'dev', '--spare', ...args], {
      env: { ...environment, SEAMLINE_DRAIN_SECONDS: '0', SEAMLINE_LAUNCHER: String(process.pid) },
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      detached: true,
    });
    this.ended = new Promise((resolve) =>
      this.#child.once('exit', () => resolve(!this.#isStopped)),
    );
    this.#listening = this.#nextMessage();
  }

  noteChanges(files: readonly string[]): void {
    for (const file of files) this.#changed.add(file);
  }

  /** Loads the project, generates and migrates. It is stale if it had loaded a file that changed. */
  prepare(): Promise<'prepared' | 'stale' | undefined> {
    return this.#ask({ changed: [...this.#changed] });
  }

  /** Returns the server's URL. */
  serve(port: string | undefined): Promise<string | undefined> {
    return this.#ask({ port });
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#child.kill('SIGTERM');
    const cutOff = setTimeout(() => this.#child.kill('SIGKILL'), LONGEST_STOP_MS);
    await this.ended;
    clearTimeout(cutOff);
  }

  /** There is no answer if the process ends first. If it failed, it has said why. */
  async #ask<Answer>(order: object): Promise<Answer | undefined> {
    await this.#listening;
    this.#child.send(order, () => undefined);
    return (await this.#nextMessage()) as Answer | undefined;
  }

  #nextMessage(): Promise<unknown> {
    return new Promise((resolve) => {
      this.#child.once('message', resolve);
      void this.ended.then(() => resolve(undefined));
    });
  }
}
