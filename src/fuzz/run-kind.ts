/** What is said about a run of `fuzz`. */
import { picture, table } from '../render/elements.js';
import type { Html } from '../render/html.js';
import { modelDiagram } from '../render/pictures/model-diagram.js';
import { counted } from '../render/text-table.js';
import { describeFinding, findingPath, readFindings } from '../runs/findings.js';
import { firingsSection, outcomesSection } from '../runs/report/count-sections.js';
import { findingsSection, MOST_DRAWN_NODES } from '../runs/report/findings-section.js';
import { growthSection } from '../runs/report/growth-section.js';
import { Summary } from '../runs/report/summary.js';
import { slowestSection, timeSection } from '../runs/report/time-sections.js';
import { NO_VERDICT, ToolTally } from '../runs/report/tool-section.js';
import type { Digest, RunKind } from '../runs/run-kind.js';
import type { RunRecord } from '../runs/run-record.js';
import { Tally } from '../support/tally.js';
import { type FaultFinding, faultFindingSchema } from './findings.js';
import { GuidanceTally } from './guidance-section.js';

export const FUZZ: RunKind = { command: 'fuzz', isCampaign: true, ownFiles: [], digest };

function digest(folder: string, record: RunRecord): Digest {
  const [confirmedBy, undecidedBy] = [new Tally(), new Tally()];
  const [tool, guidance] = [new ToolTally(), new GuidanceTally(record.blockSize)];
  const summary = new Summary(folder, record, {
    groupBy: 'generator',
    timeBy: 'logic',
    outcomeOf: (row) => row.verdict,
    outcomes: ['valid', 'invalid', 'unknown'],
    unsettled: ['unknown'],
    onRow(row) {
      tool.add(row);
      guidance.add(row);
      if (row.confirmed_by) for (const oracle of row.confirmed_by.split(' ')) confirmedBy.add(oracle);
      if (row.undecided_by) for (const oracle of row.undecided_by.split(' ')) undecidedBy.add(oracle);
    },
  });
  const findings = readFindings(folder, faultFindingSchema);
  const oracles = [...new Set([...confirmedBy.keys(), ...undecidedBy.keys()])]
    .sort()
    .map((oracle) => [oracle, confirmedBy.of(oracle), undecidedBy.of(oracle)]);
  const isInconclusive = findings.length === 0 && tool.isUnchecked;
  return {
    summary,
    title: findings.length > 0 ? counted(findings.length, 'finding') : isInconclusive ? NO_VERDICT : 'No findings',
    isGood: findings.length === 0 && !isInconclusive,
    isInconclusive,
    paragraphs: [
      ...findings.map((finding) => describeFinding(finding, findingPath(folder, finding.id))),
      ...tool.paragraphs,
    ],
    warnings: tool.warnings,
    sections: async () => [
      await findingsSection('Findings', summary, findings, faultEvidence),
      await tool.section(summary),
      await growthSection(summary, "each case's widest layer at that height"),
      await guidance.section(),
      outcomesSection(summary, oracles.length > 0 && table(['oracle', 'confirmed', 'could not tell'], oracles)),
      await timeSection(summary),
      firingsSection(summary),
      slowestSection(summary),
    ],
  };
}

function faultEvidence({ countermodel, logic }: FaultFinding): Promise<Html> | undefined {
  if (countermodel === undefined || countermodel.worlds > MOST_DRAWN_NODES) return undefined;
  return picture(modelDiagram(countermodel, logic), 'The countermodel. Its root is bold, R is solid and ≤ is dashed.');
}
