/** What is said about a run of `fuzz`. */
import { counted } from '../render/text-table.js';
import { findingPath, readFindings } from '../runs/findings.js';
import { firingsSection, outcomesSection } from '../runs/report/count-sections.js';
import { findingsSection } from '../runs/report/findings-section.js';
import { growthSection } from '../runs/report/growth-section.js';
import { Summary } from '../runs/report/summary.js';
import { slowestSection, timeSection } from '../runs/report/time-sections.js';
import type { Digest, RunKind } from '../runs/run-kind.js';
import type { RunRecord } from '../runs/run-record.js';
import { FuzzCoverage } from './coverage.js';
import { describeFault, faultEvidence, faultsGist } from './evidence.js';
import { faultFindingSchema } from './findings.js';
import { GuidanceTally } from './guidance-section.js';

export const FUZZ: RunKind = { command: 'fuzz', isCampaign: true, ownFiles: [], digest };

function digest(folder: string, record: RunRecord): Digest {
  const [coverage, guidance] = [new FuzzCoverage(record.settings), new GuidanceTally(record.blockSize)];
  const summary = new Summary(folder, record, {
    groupBy: 'generator',
    timeBy: 'logic',
    outcomeOf: (row) => row.verdict,
    outcomes: ['valid', 'invalid', 'unknown'],
    unsettled: ['unknown'],
    onRow(row) {
      coverage.add(row);
      guidance.add(row);
    },
  });
  const findings = readFindings(folder, faultFindingSchema);
  return {
    summary,
    title: findings.length > 0 ? counted(findings.length, 'finding') : 'No findings',
    gist: faultsGist(findings),
    hasFound: findings.length > 0,
    coverage: coverage.parts(summary),
    paragraphs: findings.map((finding) => describeFault(finding, findingPath(folder, finding.id))),
    sections: async () => [
      await findingsSection('Findings', summary, findings, faultEvidence),
      await coverage.tool.section(summary),
      await growthSection(summary, "each case's widest layer at that height"),
      await guidance.section(),
      outcomesSection(summary, [coverage.logicTable(summary), coverage.oracleTable()]),
      await timeSection(summary),
      firingsSection(summary),
      slowestSection(summary),
    ],
  };
}
