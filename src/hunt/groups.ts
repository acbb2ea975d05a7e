/** The overview of a hunt's suspects. Each finding stands for a group: those of one logic and shape that the same changes stop. */
import { visible } from '../formula/user-text.js';
import { stoppersOf } from '../growth/changes.js';
import { formula, section, table } from '../render/elements.js';
import { type Html, html } from '../render/html.js';
import { counted, grouped, shortened, textTable } from '../render/text-table.js';
import { findingPath, replayCommand, withFlags } from '../runs/findings.js';
import { MOST_SHOWN } from '../runs/report/findings-section.js';
import type { Summary } from '../runs/report/summary.js';
import { describeHunted, type SuspectFinding } from './findings.js';

/** On the terminal. */
const MOST_TOLD_IN_FULL = 3;
const MOST_LINES = 12;
const LONGEST_CELL = 44;

const MANNERS = { doubling: 'none: the width doubles', saturation: 'none: one layer grows' } as const;

function shapeTold({ suspicion: { manner, shape } }: SuspectFinding): string {
  return manner ? MANNERS[manner] : (shape ?? 'none found');
}

function casesOf({ id }: SuspectFinding, { findings }: Summary): number {
  return Math.max(1, findings.of(id));
}

/** `sections` are the suspects as the report lists them below. */
export function groupsSection(summary: Summary, sections: readonly (readonly SuspectFinding[])[]): Html | undefined {
  const rows = sections.flatMap((findings) =>
    findings.map((finding, at) => [
      shapeTold(finding),
      finding.logic.toUpperCase(),
      casesOf(finding, summary),
      [
        at < MOST_SHOWN ? html`<a href="#${finding.id}">${formula(finding.formula)}</a>` : formula(finding.formula),
        finding.unreduced && html`<small>(not fully reduced)</small>`,
      ],
      finding.proof ? 'yes' : 'no',
      stoppersOf(finding.suspicion).map(withFlags).join(', or ') || 'under no change that was tried',
    ]),
  );
  if (rows.length < 2) return undefined;
  return section(
    'What keeps growing',
    html`<p class="quiet">Walks are grouped by their logic, by the shape of their layers, and by whether a change of rules stops them. A shape gives the pieces that the layers repeat: a capital is a cluster with a cycle, a small letter is a single label, and [ ] holds a side branch.</p>`,
    table(['shape', 'logic', 'cases', 'smallest formula', 'proved endless', 'it stops'], rows),
  );
}

/** For the terminal: a few suspects in full, or else the first in full and a table. */
export function suspectParagraphs(summary: Summary, suspects: readonly SuspectFinding[]): string[] {
  const inFull = (finding: SuspectFinding): string => describeHunted(finding, findingPath(summary.folder, finding.id));
  if (suspects.length <= MOST_TOLD_IN_FULL) return suspects.map(inFull);
  const rows = suspects
    .slice(0, MOST_LINES)
    .map((finding) => [
      shortened(visible(shapeTold(finding)), LONGEST_CELL),
      finding.logic.toUpperCase(),
      grouped(casesOf(finding, summary)),
      finding.proof ? 'yes' : 'no',
      shortened(visible(finding.formula), LONGEST_CELL),
    ]);
  const rest = suspects.length - rows.length;
  const lines = [
    textTable([['shape', 'logic', 'cases', 'proved', 'smallest formula'], ...rows]),
    ...(rest > 0 ? [`… and ${counted(rest, 'more group')}.`] : []),
    `To replay each, and see it in full: ${replayCommand(summary.folder)}`,
  ];
  return [inFull(suspects[0]), lines.join('\n')];
}
