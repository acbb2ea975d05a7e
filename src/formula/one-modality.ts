import { quoted } from './user-text.js';

/** Files may name their modalities. Ours have one, so a problem must use the same name throughout. */
export class OneModality {
  #name: string | undefined;

  get isUsed(): boolean {
    return this.#name !== undefined;
  }

  /** The name is '' for a modality that has none. */
  use(name: string, fail: (problem: string) => never): void {
    this.#name ??= name;
    if (name === this.#name) return;
    const [first, second] = [this.#name, name].map((each) => (each === '' ? 'one without a name' : quoted(each)));
    fail(`several modalities, ${first} and ${second}: the logics of the cube have one`);
  }
}
