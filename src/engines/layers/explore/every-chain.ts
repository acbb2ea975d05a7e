/** The plain search: depth first through every saturation and every lift. If it ends, every chain is finite. */
import type { FormulaId } from '../../../formula/store.js';
import type { Setting } from '../paper/layer.js';
import { type Champions, Link } from './chain.js';

export class EveryChain {
  /** The chain under way, each layer with the number of lifts that its present saturation still has to make. */
  readonly #stack: { readonly link: Link; liftsLeft: number }[];

  constructor(
    private readonly setting: Setting,
    goal: FormulaId,
    private readonly champions: Champions,
  ) {
    this.#stack = [{ link: Link.at(setting, goal), liftsLeft: 0 }];
  }

  /** Goes on for about so many steps, and tells whether it has ended. */
  run(steps: number): boolean {
    const { budget } = this.setting;
    const stack = this.#stack;
    for (const until = budget.steps + steps; stack.length > 0 && budget.steps < until; ) {
      const top = stack[stack.length - 1];
      const { link } = top;
      if (top.liftsLeft > 0) {
        stack.push({ link: link.lift(link.unhappy.length - top.liftsLeft--), liftsLeft: 0 });
      } else if (link.saturateNext()) {
        this.champions.meet(link.origin, link.saturations, link.layer.height, link.layer.labels.length);
        if (link.unhappy.length > 0 && !link.isSimulated()) top.liftsLeft = link.unhappy.length;
      } else {
        stack.pop();
      }
    }
    return stack.length === 0;
  }
}
