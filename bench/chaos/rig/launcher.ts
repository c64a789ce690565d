import { type ChildProcess, spawn } from 'node:child_process';
import { createWriteStream, type WriteStream } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { HANG_MS } from '../patience.ts';

const SEAMLINE = fileURLToPath(new URL('../../../bin/seamline.js', import.meta.url));
const KEPT_ERRORS = 2000;

export interface Ending {
  readonly code: number | null;
  readonly stdout: string;
  /** The last of its standard error. */
  readonly stderr: string;
}

export interface Launched {
  readonly child: ChildProcess;
  readonly ended: Promise<Ending>;
  /** Resolves once its output matches. Rejects if it ends or hangs first. */
  says(pattern: RegExp): Promise<RegExpExecArray>;
  kill(): Promise<Ending>;
}

/** Runs `seamline` commands with one set of settings and one log, and ends them all at its own end. */
export class Launcher implements AsyncDisposable {
  readonly settings: Readonly<Record<string, string>>;

  readonly #log: WriteStream;
  readonly #running = new Set<Launched>();
  #closed = false;

  constructor(settings: Readonly<Record<string, string>>, logFile: string) {
    this.settings = settings;
    this.#log = createWriteStream(logFile);
  }

  note(line: string): void {
    this.#log.write(`${JSON.stringify({ time: Date.now(), chaos: line })}\n`);
  }

  launch(args: readonly string[]): Launched {
    if (this.#closed) throw new Error('The run is over.');

    // It ends when the channel closes, so even a `kill -9` of the run leaves no store behind.
    const child = spawn(process.execPath, [SEAMLINE, ...args], {
      env: { PATH: process.env.PATH, ...this.settings, SEAMLINE_LAUNCHER: String(process.pid) },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      detached: true,
    });
    child.stderr?.on('data', (chunk) => this.#log.write(chunk));

    const launched = watch(child, `seamline ${args.join(' ')}`);
    this.#running.add(launched);
    void launched.ended.then(() => this.#running.delete(launched));
    return launched;
  }

  /** Runs a command to its end. One that hangs is killed. */
  async run(args: readonly string[]): Promise<Ending> {
    const command = this.launch(args);
    const timer = setTimeout(() => void command.kill(), HANG_MS);
    const ending = await command.ended.finally(() => clearTimeout(timer));

    if (command.child.killed) {
      throw new Error(`seamline ${args.join(' ')} hangs:\n${ending.stdout}`);
    }
    return ending;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#running].map((each) => each.kill()));
    await new Promise((resolve) => this.#log.end(resolve));
  }
}

function watch(child: ChildProcess, title: string): Launched {
  let [stdout, stderr] = ['', ''];
  child.stdout?.setEncoding('utf8').on('data', (chunk: string) => (stdout += chunk));
  child.stderr?.setEncoding('utf8').on('data', (chunk: string) => {
    stderr = (stderr + chunk).slice(-KEPT_ERRORS);
  });
  const ended = new Promise<Ending>((resolve) => {
    child.once('close', (code) => resolve({ code, stdout, stderr }));
  });

  function says(pattern: RegExp): Promise<RegExpExecArray> {
    return new Promise((resolve, reject) => {
      child.stdout?.on('data', () => {
        const found = pattern.exec(stdout);
        if (found) resolve(found);
      });
      void ended.then(() => reject(new Error(`${title} ended early:\n${stdout}${stderr}`)));
      setTimeout(() => reject(new Error(`${title} hangs:\n${stdout}`)), HANG_MS).unref();
    });
  }

  return { child, ended, says, kill: () => (child.kill('SIGKILL'), ended) };
}
