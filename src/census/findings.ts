/** The smallest counterexamples of a census, as suspects like a hunt's. */
import type { RuleOptions } from '../engines/layers/index.js';
import type { Exploration } from '../growth/explore.js';
import { cutSaturationOf } from '../growth/signs.js';
import type { Triple } from '../growth/triple.js';
import { huntFindingSchema, type SuspectFinding } from '../hunt/findings.js';
import { reexamine, suspectFinding } from '../hunt/suspects.js';
import { type Finding, findingId } from '../runs/findings.js';
import { parsePrinted } from '../syntax/parse.js';

export const [suspectSchema] = huntFindingSchema.options;

/** Each costs about a second to study. */
const MOST_FOR_A_LOGIC = 3;

/** With just what the exploration saw, which costs nothing. */
export function counterexample(
  { formula, logic }: Pick<Triple, 'formula' | 'logic'>,
  { branch, lift, sign, walked }: NonNullable<Exploration['growing']>,
  rules: RuleOptions,
  index: number,
): SuspectFinding {
  const { growth } = walked;
  const saturation = sign.manner === 'saturation' ? cutSaturationOf(walked) : undefined;
  const suspicion = { ...sign, layers: growth.length, growth, variants: [], saturation };
  const finding = suspectFinding(
    { formula, logic, branch, lift, rules, origin: { seed: 0, index, formula } },
    suspicion,
  );
  return { ...finding, id: findingId('suspect', `${logic} ${formula}`) };
}

/** After a longer walk, with its law and with what each change of rules does to it. */
export function studied(finding: SuspectFinding): SuspectFinding {
  const again = reexamine(finding);
  return (
    again.finding ?? { ...finding, message: `${finding.message}; a longer walk did not confirm it: ${again.reason}` }
  );
}

/** For each logic, the first few of the least size. */
export function smallestOf<F extends Finding>(findings: readonly F[]): F[] {
  const ranked = findings
    .map((finding) => ({ finding, size: parsePrinted(finding.formula).size, index: finding.origin?.index ?? 0 }))
    .sort((a, b) => a.size - b.size || a.index - b.index || (a.finding.formula < b.finding.formula ? -1 : 1));
  return [...new Set(ranked.map(({ finding }) => finding.logic))].flatMap((logic) =>
    ranked
      .filter(({ finding }) => finding.logic === logic)
      .filter(({ size }, at, [first]) => size === first.size && at < MOST_FOR_A_LOGIC)
      .map(({ finding }) => finding),
  );
}
