/**
 * Keeps the browser's history in step with the page. Browsers ration such writes: WebKit throws after 100 in 10 s,
 * or in 30 s in older releases, and Chromium drops them silently. So the page never waits for one, and a write
 * that was refused is made again later.
 */

/** Under the strictest ration, however long the user types. */
const MS_BETWEEN_WRITES = 400;

/** After such a pause the user has seen the answer, so what is typed next is another question. */
const MS_THAT_END_TYPING = 2000;

/**
 * `visit` makes an entry that Back leaves, and `change` amends the present one. A run of `type` makes one entry.
 * A pause ends the run, and `retype` begins another at once.
 */
export type Step = 'visit' | 'change' | 'type' | 'retype';

interface Entry {
  /** Stands in `history.state`. */
  readonly id: string;
  readonly link: string;
  readonly isNew: boolean;
}

type Browser = Pick<Window, 'history' | 'location'>;

export class Address {
  readonly #browser: Browser;
  #unwritten: Entry[] = [];
  /** By id. An entry that the user left before its last write has a link that is out of date. */
  readonly #links = new Map<string, string>();
  #id: string;
  /** When the run of typing, if there is one, had its last keystroke. */
  #typedAt = -Infinity;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(browser: Browser) {
    this.#browser = browser;
    this.#id = newId();
  }

  go(link: string, step: Step): void {
    const isNew = step === 'type' ? Date.now() - this.#typedAt >= MS_THAT_END_TYPING : step !== 'change';
    if (step !== 'change') this.#typedAt = step === 'visit' ? -Infinity : Date.now();
    if (isNew) this.#id = newId();
    this.#links.set(this.#id, link);
    const amended = this.#unwritten.at(-1)?.id === this.#id ? this.#unwritten.pop() : undefined;
    this.#unwritten.push({ id: this.#id, link, isNew: amended?.isNew ?? isNew });
    if (step !== 'type' || isNew || this.#pause === undefined) this.#write();
  }

  /** To be called when the user has gone to another entry. Gives its link. */
  follow(): string {
    const { history, location } = this.#browser;
    this.#unwritten = [];
    this.#typedAt = -Infinity;
    this.#id = this.#links.has(history.state) ? history.state : newId();
    const link = this.#links.get(this.#id) ?? location.hash;
    if (link !== location.hash) this.go(link, 'change');
    return link;
  }

  #write(): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    if (this.#unwritten.length === 0) return;
    while (this.#unwritten.length > 0 && this.#isTaken(this.#unwritten[0])) this.#unwritten.shift();
    this.#pause = setTimeout(() => this.#write(), MS_BETWEEN_WRITES);
  }

  #isTaken({ id, link, isNew }: Entry): boolean {
    const { history, location } = this.#browser;
    try {
      history[isNew ? 'pushState' : 'replaceState'](id, '', link);
    } catch {
      return false;
    }
    return history.state === id && location.hash === link;
  }
}

/** An edit that removes several characters at once, as typing over a selection does, begins another formula. */
export function stepOfEdit(before: string, after: string): Step {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return before.length - head - tail > 1 ? 'retype' : 'type';
}

/** Entries outlive a reload, so a count would repeat. */
function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join();
}
