/** The gate for an outside tool. It has no counters, so it is judged by its answers. */

import type { Verdict } from '../formula/logic.js';
import { groupedBy } from '../support/grouped-by.js';
import { isAnswer, type Tool } from '../tool/outside-tool.js';
import type { Baseline } from './baseline.js';
import type { Change, Compared, Comparison, Timing } from './comparison.js';
import { type BenchResult, shownId } from './measurement.js';

export type NamedTool = Tool & { readonly name: string };

type Said = NonNullable<Baseline['cases'][string]['tool']>;

/** A case that took this share of the limit may time out on a slower day. */
const NEAR_THE_LIMIT = 0.5;

/** The baseline is for the first tool. Wrong answers and crashes count for every tool, and without a baseline too. */
export function compareTool(results: readonly BenchResult[], baseline?: Baseline, tool?: NamedTool): Compared {
  const before = ({ id }: BenchResult): Said | undefined => baseline?.cases[id]?.tool;
  const hasBaseline = results.some(before);
  if (tool === undefined) return { changes: [], timings: [], toolOnlyIn: hasBaseline ? 'baseline' : undefined };
  const asked = results.filter(({ reply }) => reply !== undefined);
  const timings = [...groupedBy(results, ({ suite }) => suite)].flatMap(([suite, all]) =>
    timingsOf(suite, all, before),
  );
  return {
    changes: asked.flatMap((result) => {
      const name = result.peers?.length ? tool.name : undefined;
      return [
        faultIn(result, result.reply, name) ?? answerChange(result, before(result), tool) ?? [],
        peerFaults(result, name),
      ].flat();
    }),
    timings,
    ...(hasBaseline
      ? { compared: { toolBaseline: asked.filter((result) => isAnswer(before(result)?.said)).length } }
      : { toolOnlyIn: baseline && 'run' }),
  };
}

function timingsOf(
  suite: string,
  results: readonly BenchResult[],
  before: (result: BenchResult) => Said | undefined,
): Comparison['timings'] {
  const answered = results.filter(({ reply }) => isAnswer(reply?.said));
  // Giving up early is no gain in speed, so only what was answered both times is timed.
  const common = answered.filter((result) => isAnswer(before(result)?.said));
  const timed = common.length > 0 ? common : answered;
  if (timed.length === 0) return [];
  const total = (timeOf: (result: BenchResult) => { readonly ms?: number } | undefined): Timing => ({
    ms: timed.reduce((sum, result) => sum + (timeOf(result)?.ms ?? 0), 0),
  });
  const ofTool = {
    id: `${suite}, the tool, on ${timed.length} answered${common.length > 0 ? ' both times' : ''}`,
    before: common.length > 0 ? total(before) : undefined,
    after: total(({ reply }) => reply),
  };
  // birel's time on the whole suite includes the cases that the tool left, so a reader could not compare the two.
  const ofBirel = {
    id: `${suite}, birel, on the same ${timed.length}`,
    after: total(({ measurement }) => measurement),
  };
  return timed.length < results.length ? [ofTool, ofBirel] : [ofTool];
}

function rightAnswerTo({ problem, measurement: { verdict } }: BenchResult): Verdict | undefined {
  return isAnswer(verdict) ? verdict : problem?.expected;
}

function faultIn(result: BenchResult, reply = result.reply, name?: string): Change | undefined {
  const [id, right] = [shownId(result), rightAnswerTo(result)];
  if (reply?.said === 'crash')
    return { id, what: name ? `${name}: ${reply.what}` : reply.what, before: '', after: reply.lastWords, fails: true };
  if (right === undefined || !isAnswer(reply?.said) || reply.said === right) return undefined;
  return { id, what: `wrong verdict of ${name ?? 'the tool'}`, before: right, after: reply.said, fails: true };
}

/** Where nobody knows the right answer, two tools that contradict each other still show that one is wrong. */
function peerFaults(result: BenchResult, first?: string): Change[] {
  const { reply, peers = [] } = result;
  const faults = peers.flatMap((peer) => faultIn(result, peer, peer.name) ?? []);
  const [valid, invalid] = ['valid', 'invalid'].map((answer) =>
    [{ said: reply?.said, name: first }, ...peers]
      .filter(({ said }) => said === answer)
      .map(({ name }) => name)
      .join(', '),
  );
  if (rightAnswerTo(result) !== undefined || !valid || !invalid) return faults;
  return [
    ...faults,
    {
      id: shownId(result),
      what: 'the tools disagree',
      before: '',
      after: `${valid}: valid; ${invalid}: invalid`,
      fails: true,
    },
  ];
}

/** Against what the tool said before, or what its other version says. */
export function answerChange(result: BenchResult, old: Said | undefined, { seconds }: Tool): Change | undefined {
  const now = result.reply?.said;
  if (old === undefined || now === undefined || now === old.said) return undefined;
  const change = (what: string, fails: boolean): Change => ({
    id: shownId(result),
    what: `the tool ${what}`,
    before: old.ms === undefined ? old.said : `${old.said} in ${Number(old.ms.toPrecision(3))} ms`,
    after: now,
    fails,
  });
  const wasRight = isAnswer(old.said) && old.said === (rightAnswerTo(result) ?? old.said);
  if (!wasRight) return isAnswer(now) ? change('newly answers', false) : undefined;
  if (now !== 'timeout') return change(isAnswer(now) ? 'changed its answer' : 'lost its answer', true);
  const wasNear = (old.ms ?? 0) >= NEAR_THE_LIMIT * seconds * 1000;
  return change(wasNear ? 'timed out, near its limit before' : 'timed out', !wasNear);
}
