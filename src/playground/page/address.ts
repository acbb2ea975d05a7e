/**
 * Keeps the browser's history in step with the page. Browsers ration such writes: WebKit throws after 100 in 10 s,
 * or in 30 s in older releases, and Chromium drops them silently. So the page never waits for one, and a write
 * that was refused is made again later.
 */

/** Under the strictest ration, however long the user types. */
const MS_BETWEEN_WRITES = 400;

/** `visit` makes an entry that Back leaves, and `change` amends the present one. A run of `type` makes one entry. */
export type Step = 'visit' | 'change' | 'type';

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
  #isTyping = false;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(browser: Browser) {
    this.#browser = browser;
    this.#id = newId();
  }

  go(link: string, step: Step): void {
    const isNew = step === 'visit' || (step === 'type' && !this.#isTyping);
    if (step !== 'change') this.#isTyping = step === 'type';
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
    this.#isTyping = false;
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

/** Entries outlive a reload, so a count would repeat. */
function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join();
}
