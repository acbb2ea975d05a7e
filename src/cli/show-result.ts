/** A result for a person to read. */

import type { CubeResult } from '../decide/across-cube.js';
import { drawn, refutedDirections } from '../decide/present.js';
import type { ResultLine } from '../formats/result-line.js';
import { visible } from '../formula/user-text.js';
import { counted, shortened } from '../render/text-table.js';
import { blameCommand } from '../runs/blame-command.js';
import { coloured } from './output.js';
import { TimeToShow } from './time-to-show.js';

const COLOURS = { valid: 'green', invalid: 'red', unknown: 'yellow' } as const;
/** Beyond this a countermodel is shown only on request. */
const MOST_WORLDS_UNASKED = 40;

export interface Wishes {
  readonly certificate?: boolean;
  readonly explain?: boolean;
  readonly timeout?: number;
}

export function colouredVerdict(verdict: ResultLine['verdict'], width = 0): string {
  return coloured(COLOURS[verdict], verdict.padEnd(width));
}

export function inMilliseconds(ms: number): string {
  return `${ms < 10 ? ms.toFixed(1) : ms.toFixed(0)} ms`;
}

async function directionsIn(result: ResultLine, time: TimeToShow): Promise<string | undefined> {
  if (result.countermodel === undefined || !result.formula.includes('<->')) return undefined;
  const directions = await time.for('the direction that fails', (around) => around(() => refutedDirections(result)));
  return directions?.length ? `it fails ${directions.join(' and ')}` : undefined;
}

function negationIn({ negated, verdict }: ResultLine): string | undefined {
  return negated && `the negation of the file's formula${verdict === 'valid' ? ', so that is unsatisfiable' : ''}`;
}

async function certificateExplained(result: ResultLine, time: TimeToShow): Promise<string | undefined> {
  if (result.verdict === 'unknown') return undefined;
  const { explanationOf } = await import('../decide/explanation.js');
  return time.for('the explanation', (around) => around(() => explanationOf(result)));
}

async function closureExplained(result: ResultLine): Promise<string | undefined> {
  const { blame, closed, logic, verdict } = result;
  if (blame === undefined) return closed && 'No countermodel was found, so no firing is blamed.';
  const { blameAsText } = await import('../render/explain/explain-blame.js');
  const opening =
    verdict === 'invalid' ? 'Under these rules the layered search closes every branch, which is unsound.\n' : '';
  return opening + blameAsText(blame, logic, blameCommand(result, blame));
}

/** All that `--explain` adds to a JSON line. */
export async function explained(result: ResultLine, { timeout }: Wishes): Promise<string | undefined> {
  const time = new TimeToShow(result, timeout);
  return (
    [await certificateExplained(result, time), await closureExplained(result)].filter(Boolean).join('\n\n') || undefined
  );
}

/** One line, for a file of formulas. */
export async function briefly(result: ResultLine, { timeout }: Wishes): Promise<string> {
  const { verdict, logic, name, formula } = result;
  const reason = result.reason ?? negationIn(result) ?? (await directionsIn(result, new TimeToShow(result, timeout)));
  const remark = reason === undefined ? '' : `  (${reason})`;
  return `${colouredVerdict(verdict, 7)}  ${logic}  ${visible(name)}  ${shortened(formula, 200)}${remark}`;
}

/** The formula as it was parsed, the verdict, and why. */
export async function atLength(result: ResultLine, wishes: Wishes): Promise<string> {
  return `${result.formula}\n${await groundsOf(result, wishes)}`;
}

export async function groundsOf(result: CubeResult, { certificate, explain, timeout }: Wishes): Promise<string> {
  const { verdict, logic, engine, ms, reason, proof, countermodel, inheritedFrom } = result;
  const head = `${colouredVerdict(verdict)} in ${logic.toUpperCase()}`;
  const effort = `(${engine}, ${inheritedFrom ? `found for ${inheritedFrom.toUpperCase()}` : inMilliseconds(ms)})`;
  const closure = explain ? await closureExplained(result) : undefined;
  if (verdict === 'unknown') return `${head}: ${reason} ${effort}${closure ? `\n\n${closure}` : ''}`;
  const isShown = certificate || (explain && proof) || (countermodel?.worlds ?? Infinity) <= MOST_WORLDS_UNASKED;
  const size = proof
    ? `a proof of ${counted(proof.steps.length, 'step')}`
    : `a countermodel of ${counted(countermodel?.worlds ?? 0, 'world')}`;
  const time = new TimeToShow(result, timeout);
  const directions = await directionsIn(result, time);
  const explanation = explain && countermodel && (await certificateExplained(result, time));
  const shown = isShown && (await time.for('the certificate', (around) => drawn(result, 'text', { around })));
  return [
    `${head}, by ${size} ${effort}${isShown ? '' : '; --certificate shows it'}`,
    ...(result.negated ? [`  It is ${negationIn(result)}.`] : []),
    ...(directions ? [`  As an equivalence, ${directions}.`] : []),
    ...(shown ? [shown] : []),
    ...(explanation ? ['', explanation] : []),
    ...(closure ? ['', closure] : []),
  ].join('\n');
}
