/** What a census shows, in words. A formula is called smallest only if every smaller one is known to be finite. */
import { counted, grouped } from '../render/text-table.js';
import { flagsOf, shellCommand } from '../runs/command-line.js';
import { shardName } from '../runs/shard.js';
import type { Census, Cohort } from './census.js';
import { limitsFor, rulesIn } from './settings.js';

/** How much more than in the census the open formulas are offered. */
const LARGER_BUDGET = 10;

const unknownOf = ({ counts }: Cohort): number => counts.of('unknown');
const unexploredOf = ({ unexplored }: Cohort): number => unexplored;

export function titleOf(census: Census): string {
  const { size } = census.settings;
  const [growing, open] = [census.sum((cohort) => cohort.growing), census.sum(unknownOf)];
  const failed = census.sum(({ counts }) => counts.of('failed'));
  const isWhole = census.sum(unexploredOf) === 0;
  const { shard } = census.record;
  const part = isWhole ? '' : shard.count > 1 ? `Shard ${shardName(shard)} of a census: ` : 'Incomplete census: ';
  const news = [
    growing > 0 ? counted(growing, 'formula keeps growing', 'formulas keep growing') : 'no formula was seen to grow',
    ...(open > 0 ? [counted(open, 'is open', 'are open')] : []),
    ...(failed > 0 ? [`birel failed on ${grouped(failed)}`] : []),
  ];
  const isAllFinite = isWhole && growing + open === 0;
  const title = isAllFinite ? `every formula of up to ${counted(size, 'symbol')} is finite` : news.join(', and ');
  return (part + title).replace(/^./, (first) => first.toUpperCase());
}

export function detailOf(census: Census): string {
  const { settings, record, logics } = census;
  const [done, all] = [census.sum((cohort) => cohort.counted), census.sum(({ total }) => total)];
  const share = done === all ? `All ${grouped(all)}` : `${grouped(done)} of the ${grouped(all)}`;
  const scope = `of up to ${counted(settings.size, 'symbol')} over ${counted(settings.atoms, 'atom')}`;
  const each = logics.length > 1 ? ', counted once in each logic,' : '';
  const variant = shellCommand(flagsOf(rulesIn(settings)));
  return `${share} formulas ${scope}${each} were covered in ${record.seconds.toFixed(1)} s${variant && `, under ${variant}`}.`;
}

/** The cohort of the smallest formulas that were seen to grow. */
export function firstGrowing(cohorts: readonly Cohort[]): Cohort | undefined {
  return cohorts.find(({ growing }) => growing > 0);
}

export function isMinimal(census: Census, { logic, size }: Cohort): boolean {
  return census.cohortsOf(logic).every((cohort) => cohort.size >= size || (cohort.isSettled && cohort.growing === 0));
}

export function conclusionFor(census: Census, logic: string): string {
  const cohorts = census.cohortsOf(logic);
  const doubtful = cohorts.find((cohort) => !cohort.isSettled || cohort.growing > 0);
  const finiteUpTo = doubtful === undefined ? cohorts.length : doubtful.size - 1;
  const sentences = finiteUpTo > 0 ? [`Every formula of up to ${counted(finiteUpTo, 'symbol')} is finite.`] : [];
  const first = firstGrowing(cohorts);
  if (first !== undefined) {
    const example = first.first.growing[0]?.formula;
    const which = `${counted(first.size, 'symbol')}${example === undefined ? '' : `, such as ${example}`}`;
    const smaller = census.sum((cohort) => unknownOf(cohort) + cohort.unexplored, cohorts.slice(0, first.size - 1));
    sentences.push(
      isMinimal(census, first)
        ? `The smallest that keep growing have ${which}.`
        : `Some keep growing at ${which}; a smaller one may too, as ${counted(smaller, 'smaller formula is', 'smaller formulas are')} not settled.`,
    );
  }
  const [endless, suspects] = (['endless', 'suspect'] as const).map((name) =>
    census.sum(({ counts }) => counts.of(name), cohorts),
  );
  if (first !== undefined)
    sentences.push(
      suspects === 0
        ? 'Each that keeps growing is proved endless.'
        : `Of those that keep growing, ${grouped(endless)} ${endless === 1 ? 'is' : 'are'} proved endless; growing.csv says why the others are not.`,
    );
  const [open, unexplored] = [census.sum(unknownOf, cohorts), census.sum(unexploredOf, cohorts)];
  const least = cohorts.find((cohort) => unknownOf(cohort) > 0)?.size ?? 0;
  if (open > 0)
    sentences.push(`${counted(open, 'formula is', 'formulas are')} open, from ${counted(least, 'symbol')} on.`);
  if (unexplored > 0) sentences.push(`${counted(unexplored, 'formula was', 'formulas were')} not explored.`);
  return `${logic.toUpperCase()}: ${sentences.join(' ')}`;
}

/** Goes on with the open formulas, under a larger budget than any of them had. */
export function exploreCommand({ cohorts, settings }: Census, file: string): string {
  const had = cohorts
    .filter(({ listed }) => listed.has('open'))
    .map(({ logic, size }) => limitsFor(settings, logic, size));
  const larger = (limit: 'steps' | 'seconds'): number | undefined =>
    Number((LARGER_BUDGET * Math.max(0, ...had.map((limits) => limits[limit] ?? 0))).toPrecision(6)) || undefined;
  const flags = { file: [file], ...rulesIn(settings), steps: larger('steps'), timeout: larger('seconds') };
  return shellCommand(['birel', 'explore', ...flagsOf(flags)]);
}
