/** Why a world forces a formula, or does not: one forcing clause, in words. */
import type { Binary, Formula, Unary } from '../../formula/formula.js';
import { type Forcing, failingDirections } from './forcing.js';

export interface Claim {
  readonly world: number;
  readonly part: Formula;
}

export interface Reason {
  /** It goes on from "since". */
  readonly text: string;
  /** What it says of smaller formulas. */
  readonly uses: readonly Claim[];
}

const MOST_WORLDS_LISTED = 30;

export function listed(worlds: readonly number[]): string {
  const rest = worlds.length - MOST_WORLDS_LISTED;
  return worlds.slice(0, MOST_WORLDS_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

const at = (worlds: readonly number[], part: Formula): Claim[] => worlds.map((world) => ({ world, part }));

/** Names the world u ≥ `world` as the subject of a sentence. */
const witness = (world: number, u: number): string => (u === world ? `${u} itself` : `${world} ≤ ${u} and ${u}`);

export class Reasons {
  constructor(
    private readonly forcing: Forcing,
    private readonly print: (part: Formula) => string,
  ) {}

  /** Such as "1 does not force a". */
  statement({ world, part }: Claim): string {
    return `${world} ${this.forcing.holds(world, part) ? 'forces' : 'does not force'} ${this.print(part)}`;
  }

  /** Atoms and constants need none. */
  reasonFor({ world, part }: Claim): Reason | undefined {
    const holds = this.forcing.holds(world, part);
    if ('operand' in part) {
      if (part.kind === 'not') return this.#negation(world, part, holds);
      return part.kind === 'box' ? this.#box(world, part, holds) : this.#diamond(world, part, holds);
    }
    if (!('left' in part)) return undefined;
    if (part.kind === 'imp') return this.#implication(world, part, holds);
    return part.kind === 'iff' ? this.#equivalence(world, part, holds) : this.#junction(world, part, holds);
  }

  /** The world itself comes first, as it makes the simplest witness. */
  #above(world: number, isWitness: (u: number) => boolean): number {
    return [world, ...this.forcing.above[world]].find(isWitness) as number;
  }

  /** Such as "at 0 and at every later world (1, 2)". */
  #fromHereOn(world: number): string {
    const later = this.forcing.above[world].filter((u) => u !== world);
    return later.length === 0
      ? `at ${world}, which has no later world`
      : `at ${world} and at every later world (${listed(later)})`;
  }

  #junction(world: number, { kind, left, right }: Binary, holds: boolean): Reason {
    const alike = [left, right].filter((side) => this.forcing.holds(world, side) === holds);
    const uses = alike.slice(0, holds === (kind === 'and') ? 2 : 1).map((part) => ({ world, part }));
    return { text: uses.map((claim) => this.statement(claim)).join(' and '), uses };
  }

  #negation(world: number, { operand }: Unary, holds: boolean): Reason {
    const above = this.forcing.above[world];
    if (holds)
      return {
        text: `${this.print(operand)} fails ${this.#fromHereOn(world)}`,
        uses: at(above, operand),
      };
    const u = this.#above(world, (other) => this.forcing.holds(other, operand));
    return { text: `${witness(world, u)} forces ${this.print(operand)}`, uses: at([u], operand) };
  }

  #counterexample(world: number, u: number, given: Formula, wanted: Formula): Reason {
    const text = `${witness(world, u)} forces ${this.print(given)} but not ${this.print(wanted)}`;
    return { text, uses: [...at([u], given), ...at([u], wanted)] };
  }

  #implication(world: number, { left, right }: Binary, holds: boolean): Reason {
    const { forcing } = this;
    if (!holds)
      return this.#counterexample(
        world,
        this.#above(world, (u) => forcing.holds(u, left) && !forcing.holds(u, right)),
        left,
        right,
      );
    if (forcing.holds(world, right)) return { text: this.statement({ world, part: right }), uses: at([world], right) };
    const having = forcing.above[world].filter((u) => forcing.holds(u, left));
    const lacking = forcing.above[world].filter((u) => !forcing.holds(u, left));
    const fails = `${this.print(left)} fails`;
    const text =
      having.length === 0
        ? `${fails} ${this.#fromHereOn(world)}`
        : `among ${world} and its later worlds, ${fails} at ${listed(lacking)}, and ${this.print(right)} holds at the others (${listed(having)})`;
    return { text, uses: [...at(lacking, left), ...at(having, right)] };
  }

  #equivalence(world: number, part: Binary, holds: boolean): Reason {
    const { left, right } = part;
    const above = this.forcing.above[world];
    if (holds) {
      const text = `${this.print(left)} and ${this.print(right)} agree ${this.#fromHereOn(world)}`;
      return { text, uses: [...at(above, left), ...at(above, right)] };
    }
    const [[direction, u]] = failingDirections(this.forcing, world, part);
    const [given, wanted] = direction === 'from left to right' ? [left, right] : [right, left];
    const { text, uses } = this.#counterexample(world, u, given, wanted);
    return { text: `it fails ${direction}: ${text}`, uses };
  }

  #box(world: number, { operand }: Unary, holds: boolean): Reason {
    const { forcing } = this;
    if (holds) {
      const reached = new Set<number>();
      for (const u of forcing.above[world]) for (const v of forcing.seen[u]) reached.add(v);
      const worlds = [...reached].sort((a, b) => a - b);
      const text = `${this.print(operand)} holds at every world seen from ${world} or from a later world (${listed(worlds)})`;
      return {
        text: worlds.length === 0 ? `neither ${world} nor any later world sees a world` : text,
        uses: at(worlds, operand),
      };
    }
    const lacks = (v: number): boolean => !forcing.holds(v, operand);
    const u = this.#above(world, (other) => forcing.seen[other].some(lacks));
    const claim = { world: forcing.seen[u].find(lacks) as number, part: operand };
    return {
      text: `${world}${u === world ? '' : ` ≤ ${u}`} R ${claim.world} and ${this.statement(claim)}`,
      uses: [claim],
    };
  }

  #diamond(world: number, { operand }: Unary, holds: boolean): Reason {
    const seen = this.forcing.seen[world];
    if (holds) {
      const claim = { world: seen.find((v) => this.forcing.holds(v, operand)) as number, part: operand };
      return { text: `${world} R ${claim.world} and ${this.statement(claim)}`, uses: [claim] };
    }
    const text = `${this.print(operand)} fails at every world that ${world} sees (${listed(seen)})`;
    return { text: seen.length === 0 ? `${world} sees no world` : text, uses: at(seen, operand) };
  }
}
