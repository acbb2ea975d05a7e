// A user's program. scripts/check/package.sh compiles and runs it against the installed package.
import { type Countermodel, check, decide, decideCube, draw, evaluate, explain, explore, type Formula, InputError, type LoopRule, type Notation, parse, type Result, walk } from 'birel';
import { formulaArbitrary } from 'birel/arbitraries';
import fc from 'fast-check';

function ensure(holds: boolean, what: string): void {
  if (!holds) throw new Error(what);
}

const result: Result = await decide('a | ~a', { logic: 'ik4', engine: 'bounded', timeout: 60 });
const model: Countermodel | undefined = result.countermodel;
ensure(model?.worlds === 2 && check(result).status === 'accepted', 'a checked countermodel');
ensure(check({ ...result, formula: 'a -> a' }).status === 'rejected', 'a rejected forgery');
ensure((await decide('a &').catch((error: unknown) => error)) instanceof InputError, 'an InputError');
const tree: Formula = parse('~~a');
ensure(evaluate(tree, result).forcedAt.length === 2 && explain(result).includes('since'), 'an explanation');
ensure((await draw([result], 'rocq')).includes('~ valid IK4 ("a" ∨ ¬"a")'), 'a file for Rocq');
const notation: Notation = { box: '#' };
ensure(['[]a'].map(parse)[0].kind === parse('#a', { notation }).kind, 'a notation');
const signal = AbortSignal.timeout(60_000);
ensure((await walk('~~a', { signal })).outcome === 'ended', 'a walk on a worker');
ensure((await explore('~~a', { signal })).outcome === 'finite', 'every walk');
ensure((await decideCube('[]a -> a')).weakestValid.join() === (await decide('a', { logic: 'IKT' })).logic, 'the cube');
export const rule: LoopRule = { name: 'mine', apply: (layer) => layer.builtIn('leaf') };
await fc.assert(
  fc.asyncProperty(formulaArbitrary('valid'), async ({ formula, logic }) => (await decide(formula, { logic })).verdict === 'valid'),
  { seed: 1 },
);

// @ts-expect-error The types know the logics.
await decide('a', { logic: 's5' }).catch(() => {});
