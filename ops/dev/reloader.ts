import { coalesce } from '#platform/kernel/coalesce.ts';
import type { DevProcess } from './dev-process.ts';

/** One save often follows another, such as a mend, sooner than a new process can load. */
const SPARES = 2;

/**
 * Keeps a server running on the latest code that works. Most of a start is loading Seamline, so a
 * spare process has done that by the time that a file is saved.
 */
export class Reloader implements AsyncDisposable {
  readonly #newProcess: () => DevProcess;
  readonly #reload = coalesce(() => this.#replaceServer());
  readonly #spares: DevProcess[] = [];
  #next: DevProcess | undefined;
  #serving: DevProcess | undefined;
  #url: URL | undefined;
  #changedAt = 0;
  #isClosed = false;

  constructor(newProcess: () => DevProcess) {
    this.#newProcess = newProcess;
    this.#addSpares();
  }

  /** A reload that is under way gives way, since it may hang on the very code that was mended. */
  reload(changed: readonly string[] = []): void {
    for (const spare of this.#spares) spare.noteChanges(changed);
    this.#changedAt = performance.now();
    void this.#next?.stop();
    void this.#reload();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#isClosed = true;
    await Promise.all(
      [...this.#spares, this.#next, this.#serving].map(async (each) => each?.stop()),
    );
  }

  async #replaceServer(): Promise<void> {
    if (this.#isClosed) return;

    const next = (this.#next = this.#spares.shift() ?? this.#newProcess());
    const outcome = await next.prepare();
    if (outcome === 'stale') return this.reload();

    if (outcome === 'prepared') {
      await this.#serving?.stop();
      this.#serving = undefined;
      // With PORT=0 too, the store stays where it first was.
      const url = await next.serve(this.#url?.port || undefined);
      if (url) this.#adopt(next, new URL(url));
    }

    // Only now, so that their loading does not slow the reload.
    this.#addSpares();

    void next.ended.then((hasFailed) => {
      if (!hasFailed) return;
      const isServed = this.#serving !== undefined && this.#serving !== next;
      if (!isServed) this.#serving = undefined;
      const state = isServed ? 'The last code that worked still runs' : 'The store is not running';
      console.error(`${state}. Waiting for a change.`);
    });
  }

  #addSpares(): void {
    while (!this.#isClosed && this.#spares.length < SPARES) this.#spares.push(this.#newProcess());
  }

  #adopt(server: DevProcess, url: URL): void {
    const seconds = ((performance.now() - this.#changedAt) / 1000).toFixed(1);
    const news = this.#url ? `Reloaded in ${seconds} s. ` : '';
    console.log(`${news}Seamline is running at ${url.origin}/graphql`);

    this.#serving = server;
    this.#next = undefined;
    this.#url = url;
  }
}
