import type { Launched, Launcher } from './launcher.ts';
import type { Wire } from './wire.ts';

/** The server, or the process of one module. All who call it come by its wire. */
export class StoreProcess {
  readonly wire: Wire;

  readonly #launcher: Launcher;
  readonly #args: readonly string[];
  readonly #onCrash: (error: Error) => void;
  #running: Launched | undefined;

  constructor(
    launcher: Launcher,
    wire: Wire,
    args: readonly string[],
    onCrash: (error: Error) => void,
  ) {
    this.#launcher = launcher;
    this.wire = wire;
    this.#args = ['start', ...args];
    this.#onCrash = onCrash;
  }

  async restart(): Promise<void> {
    const running = (this.#running = this.#launcher.launch(this.#args));
    const [, port] = await running.says(/running at http:\/\/[\d.]+:(\d+)\S*\n/);
    this.wire.target = Number(port);

    void running.ended.then(({ stderr }) => {
      if (running.child.killed) return;
      this.#onCrash(new Error(`seamline ${this.#args.join(' ')} ended by itself:\n${stderr}`));
    });
  }

  async kill(): Promise<void> {
    this.wire.target = undefined;
    await this.#running?.kill();
  }

  /** Stops it with its connections open, as a long pause does. Returns the way back. */
  freeze(): () => void {
    // Not by `child.kill`, which would mark it as killed and so excuse a later crash.
    const pid = this.#running?.child.pid as number;
    process.kill(pid, 'SIGSTOP');
    return () => process.kill(pid, 'SIGCONT');
  }
}
