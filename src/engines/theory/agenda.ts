/** Immutable, so that a mark can remember it as it was. */
type Stack<Job> = { readonly job: Job; readonly rest: Stack<Job> } | undefined;

export interface Mark<Job> {
  readonly urgent: Stack<Job>;
  readonly deferred: Stack<Job>;
  readonly growth: number;
}

/** The jobs that a search has left to do, and the lists that grew as it did the others. Both can be undone. */
export class Agenda<Job> {
  #urgent: Stack<Job>;
  #deferred: Stack<Job>;
  readonly #grown: unknown[][] = [];

  constructor(first: Job) {
    this.push(first);
  }

  /** The job in hand, which is the newest. */
  get job(): Job | undefined {
    return (this.#urgent ?? this.#deferred)?.job;
  }

  /** How many items the lists have gained. */
  get growth(): number {
    return this.#grown.length;
  }

  push(job: Job): void {
    this.#urgent = { job, rest: this.#urgent };
  }

  /** The job waits for all that are pushed. */
  defer(job: Job): void {
    this.#deferred = { job, rest: this.#deferred };
  }

  dropJob(): void {
    if (this.#urgent === undefined) this.#deferred = this.#deferred?.rest;
    else this.#urgent = this.#urgent.rest;
  }

  grow<Item>(list: Item[], item: Item): void {
    list.push(item);
    this.#grown.push(list);
  }

  mark(): Mark<Job> {
    return { urgent: this.#urgent, deferred: this.#deferred, growth: this.growth };
  }

  undoTo({ urgent, deferred, growth }: Mark<Job>): void {
    while (this.#grown.length > growth) this.#grown.pop()?.pop();
    this.#urgent = urgent;
    this.#deferred = deferred;
  }
}
