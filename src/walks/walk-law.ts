/** The law that `walk` gives. The playground shows no law, and so does not import this. */
import type { WalkRecord } from '../engines/layers/index.js';
import type { Law } from '../growth/law.js';
import { endsWidest } from '../growth/signs.js';
import type { WalkLine } from '../render/print-walk.js';

/** What `walk --json` prints. */
export interface WalkLineWithLaw extends WalkLine {
  /** The closed form of the layers, if the walk was cut while it grew, and one was found. */
  readonly law?: Law;
}

/** The code for laws takes longer to load than most walks take, so a walk that ends does without it. */
export async function lawOfWalk(chain: WalkRecord): Promise<Law | undefined> {
  return endsWidest(chain) ? (await import('../growth/law.js')).lawOf(chain.sequent()) : undefined;
}
