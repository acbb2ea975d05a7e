/** What a long `decide` or `explore` is doing, on one line of the terminal. It is redrawn from within a search, where no timer fires. */
import { grouped } from '../render/text-table.js';
import { errorsGoToTerminal, writeStatus } from './output.js';

const MS = { beforeShowing: 700, betweenUpdates: 150 } as const;

export class StatusLine {
  readonly #timer: NodeJS.Timeout;
  #done = 0;
  #since = performance.now();
  #shownAt = 0;

  /** Off a terminal there is none. */
  static onTerminal(doing = 'deciding'): StatusLine | undefined {
    return errorsGoToTerminal() ? new StatusLine(doing) : undefined;
  }

  private constructor(private readonly doing: string) {
    this.#timer = setInterval(() => this.update(), MS.betweenUpdates).unref();
    process.on('exit', () => writeStatus(''));
  }

  /** A search on a worker does not report its steps. */
  update(steps?: number): void {
    const now = performance.now();
    if (now < MS.beforeShowing || now - this.#shownAt < MS.betweenUpdates) return;
    // While results come to the same terminal, they are progress enough.
    if (now - this.#since < MS.beforeShowing && process.stdout.isTTY) return;
    this.#shownAt = now;
    const done = this.#done === 0 ? '' : `${grouped(this.#done)} done; `;
    const work = steps === undefined ? '' : `, ${grouped(Math.round(steps))} steps`;
    writeStatus(`${done}${this.doing} for ${((now - this.#since) / 1000).toFixed(1)} s${work} (Ctrl-C stops)`);
  }

  countResult(): void {
    this.#done++;
    this.#since = performance.now();
  }

  stop(): void {
    clearInterval(this.#timer);
    writeStatus('');
  }
}
