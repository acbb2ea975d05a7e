/** What `--logic all` says of one formula, for a person to read. */
import type { CubeResult } from '../decide/across-cube.js';
import { visible } from '../formula/user-text.js';
import type { Subject } from '../render/cube/draw-cube.js';
import { frontierOf, frontierTold, logicsOnFrontier, logicsWhere, verdictsIn } from '../render/cube/frontier.js';
import { counted, shortened } from '../render/text-table.js';
import { namesOf } from '../syntax/logic-names.js';
import { printFormula } from '../syntax/print.js';
import { colouredVerdict, groundsOf, inMilliseconds, type Wishes } from './show-result.js';

/** One line, for a file of formulas. */
export function cubeBriefly(results: readonly CubeResult[], subject: Subject): string {
  const verdicts = verdictsIn(results);
  const { weakestValid, strongestInvalid } = frontierOf(verdicts);
  const parts = [
    ['valid', 'from', weakestValid],
    ['invalid', 'up to', strongestInvalid],
    ['unknown', 'in', logicsWhere(verdicts, 'unknown')],
  ] as const;
  const told = parts
    .filter(([, , logics]) => logics.length > 0)
    .map(([verdict, preposition, logics]) => `${colouredVerdict(verdict)} ${preposition} ${logics.join(',')}`);
  return `${visible(results[0].name)}  ${told.join('; ')}  ${headingOf(subject, 200)}`;
}

/** The frontier, and on request its certificates. */
export async function cubeAtLength(results: readonly CubeResult[], subject: Subject, wishes: Wishes): Promise<string> {
  const verdicts = verdictsIn(results);
  const refused = logicsWhere(verdicts, undefined);
  const isAsked = wishes.certificate || wishes.explain;
  const frontier = logicsOnFrontier(verdicts).flatMap((end) => results.filter(({ logic }) => logic === end));
  const shown = isAsked ? new Set([...frontier, ...results.filter(({ blame }) => blame !== undefined)]) : [];
  const paragraphs = [
    [
      headingOf(subject),
      ...frontierTold(verdicts).map(([verdict, rest]) => `${colouredVerdict(verdict)} ${rest}`),
      ...reasonsIn(results),
      ...(refused.length > 0 ? [`not asked in ${namesOf(refused)}`] : []),
      effortIn(results) + (isAsked || frontier.length === 0 ? '' : '; --certificate shows those of the logics named'),
    ].join('\n'),
  ];
  for (const result of shown) {
    const isAsWritten = result.formula === printFormula(subject.formula);
    paragraphs.push(`${isAsWritten ? '' : `${result.formula}\n`}${await groundsOf(result, wishes)}`);
  }
  return paragraphs.join('\n\n');
}

function headingOf({ formula, remark }: Subject, length = Infinity): string {
  return shortened(printFormula(formula), length) + (remark === undefined ? '' : `  (${remark})`);
}

/** Why some are unknown. Mostly one reason stands for all. */
function reasonsIn(results: readonly CubeResult[]): string[] {
  const unknown = results.filter(({ verdict }) => verdict === 'unknown');
  const reasons = [...new Set(unknown.map(({ reason }) => reason))];
  return reasons.map((reason) => {
    const logics = unknown.filter((result) => result.reason === reason).map(({ logic }) => logic);
    return `  ${reasons.length === 1 ? '' : `${namesOf(logics)}: `}${reason}`;
  });
}

function effortIn(results: readonly CubeResult[]): string {
  const checked = results.filter(({ verdict }) => verdict !== 'unknown').length;
  const searches = results.filter(({ inheritedFrom }) => inheritedFrom === undefined).length;
  const ms = results.reduce((sum, result) => sum + result.ms, 0);
  return `${counted(checked, 'certificate')} checked (${counted(searches, 'search', 'searches')}, ${inMilliseconds(ms)})`;
}
