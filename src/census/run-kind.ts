/** What is said about a run of `census`. */
import { join } from 'node:path';
import { suspectsGist } from '../hunt/evidence.js';
import { describeHunted } from '../hunt/findings.js';
import { flagsOf, shellCommand } from '../runs/command-line.js';
import { findingPath, readFindings } from '../runs/findings.js';
import type { Coverage } from '../runs/report/coverage.js';
import type { Digest, RunKind } from '../runs/run-kind.js';
import { shardName, shareOf } from '../runs/shard.js';
import { countBlocks } from './blocks.js';
import { Census } from './census.js';
import { conclusionFor, detailOf, exploreCommand, titleOf } from './conclusions.js';
import { CENSUS_FILES, derivedFilesOf, OPEN_FILE } from './files.js';
import { smallestOf, suspectSchema } from './findings.js';
import { censusSections } from './sections.js';
import { AT_LEAST_NOTE, terminalTable } from './table.js';

export const CENSUS: RunKind = {
  command: 'census',
  isCampaign: true,
  ownFiles: CENSUS_FILES,
  selectFindings: smallestOf,
  digest: (folder, record) => digestOf(new Census(folder, record)),
};

function digestOf(census: Census): Digest {
  const { folder, record, settings, summary, logics } = census;
  const { shard } = record;
  const findings = smallestOf(readFindings(folder, suspectSchema));
  const title = titleOf(census);
  const isOpen = census.cohorts.some(({ counts }) => counts.of('unknown') > 0);
  const isDone = summary.cases.count >= shareOf(countBlocks(settings), shard, record.blockSize);
  const isWhole = census.cohorts.every(({ unexplored }) => unexplored === 0);
  const resume = shellCommand(['birel', 'census', '--resume', '--out', folder]);
  const extent: Coverage = {
    // An interrupted run is told how to go on already.
    warning: !isDone && record.status !== 'interrupted' ? `the census is incomplete; to go on: ${resume}` : undefined,
    unchecked: isOpen || !isDone || !(isWhole || shard.count > 1) ? title : undefined,
  };
  const listing: Coverage = {
    warning:
      'growth.csv does not match the counts in cases.csv, so the lists of formulas and the champions may lack some',
    unchecked: title,
  };
  const firsts = logics.flatMap((logic) => findings.find((finding) => finding.logic === logic) ?? []);
  return {
    summary,
    title,
    gist: suspectsGist(findings),
    detail: detailOf(census),
    command: shellCommand([
      'birel',
      'census',
      ...flagsOf({ ...settings, shard: shard.count > 1 ? shardName(shard) : undefined }),
    ]),
    hasFound: census.cohorts.some(({ growing, counts }) => growing + counts.of('failed') > 0),
    isPart: !isWhole,
    coverage: [
      ...logics
        .map((logic) => ({ sentence: conclusionFor(census, logic) }))
        .filter(({ sentence }) => logics.length > 1 || !sentence.endsWith(`: ${title}.`)),
      extent,
      ...(census.isListed ? [] : [listing]),
    ],
    paragraphs: [
      terminalTable(census) + (census.cohorts.every(({ isExact }) => isExact) ? '' : `\n${AT_LEAST_NOTE}`),
      ...firsts.map((finding) => describeHunted(finding, findingPath(folder, finding.id))),
      isOpen ? `To go on with the open formulas:\n  ${exploreCommand(census, join(folder, OPEN_FILE.name))}` : '',
    ],
    sections: () => censusSections(census, findings),
    derivedFiles: () => derivedFilesOf(census),
  };
}
