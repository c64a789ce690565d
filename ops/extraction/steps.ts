export type Print = (line: string) => void;

const TITLE_WIDTH = 36;

/** Shows an operator each step with its time. */
export class Steps {
  readonly say: Print;
  readonly dryRun: boolean;

  constructor(print: Print, dryRun: boolean) {
    this.say = print;
    this.dryRun = dryRun;
  }

  /** `work` may return a remark, such as the number of rows that it copied. */
  async run(title: string, work: () => Promise<unknown>): Promise<void> {
    const began = performance.now();
    const line = (mark: string): string =>
      `${mark} ${title.padEnd(TITLE_WIDTH)}${secondsSince(began).padStart(9)}`;

    try {
      const remark = await work();
      this.say(typeof remark === 'string' ? `${line('✓')}  ${remark}` : line('✓'));
    } catch (error) {
      this.say(line('✗'));
      throw error;
    }
  }

  /** A step that changes something, which a dry run only names. */
  async change(title: string, work: () => Promise<unknown>): Promise<void> {
    if (this.dryRun) this.would(title);
    else await this.run(title, work);
  }

  would(title: string): void {
    this.say(`- ${title}`);
  }
}

export function secondsSince(began: number): string {
  return `${((performance.now() - began) / 1000).toFixed(2)} s`;
}
