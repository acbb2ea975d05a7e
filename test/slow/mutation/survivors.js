import { readFileSync } from 'node:fs';
import { Loader } from './loader.js';
import { Meter } from './meter.js';

/** A mutant counts as looping once a test takes this much work, given the work that it takes unmutated. */
const limitFor = (work) => 10 * work + 100_000;

/**
 * Judges mutants of the subjects by the test files, which must pass unmutated. All are given by their paths.
 * The judge takes mutants of one subject, and gives the names of those that fail no test.
 */
export function judgeBy(testFiles, subjects) {
  const meter = new Meter();
  const loader = new Loader(meter, subjects);
  const enteredAnywhere = new Set();

  const measured = (action) => {
    const entered = new Set();
    meter.start(Infinity, entered);
    const result = action();
    if (result instanceof Promise) throw new Error('the tests that judge mutants must be synchronous');
    for (const owner of entered) enteredAnywhere.add(owner);
    return { result, entered, work: meter.work };
  };
  const tests = testFiles.flatMap((file) => {
    const loading = measured(() => loader.testsIn(file));
    return loading.result.map((body, index) => ({ file, index, loading, ...measured(body) }));
  });
  tests.sort((one, other) => one.work - other.work);

  const withinLimit = ({ work }, action) => {
    meter.start(limitFor(work));
    const result = action();
    // The test may have caught what the meter threw.
    meter.spend(0);
    return result;
  };

  /** Neighbouring mutants tend to fail the same test. The order of the tests changes only the time taken. */
  const lastKillers = new Map();

  const survives = ({ owner }) => {
    // Constants and fields are never entered, and any test may depend on them.
    const reaches = ({ entered, loading }) =>
      !enteredAnywhere.has(owner) || entered.has(owner) || loading.entered.has(owner);
    const killers = lastKillers.get(owner) ?? [];
    const bodies = new Map();
    for (const test of new Set([...killers, ...tests.filter(reaches)])) {
      try {
        if (!bodies.has(test.file))
          bodies.set(
            test.file,
            withinLimit(test.loading, () => loader.testsIn(test.file)),
          );
        withinLimit(test, bodies.get(test.file)[test.index]);
      } catch {
        lastKillers.set(owner, new Set([test, ...killers]));
        return false;
      }
    }
    return true;
  };

  return (mutants, subject) => {
    const survivesAs = (mutant) => {
      loader.exchange(subject, mutant.source);
      return survives(mutant);
    };
    const survivors = mutants.filter(survivesAs);
    // This puts the subject back. It also keeps a fault of this harness from passing for a kill of every mutant.
    if (!survivesAs({ owner: '', source: readFileSync(subject, 'utf8') }))
      throw new Error(`the tests fail on ${subject} as it is`);
    return survivors.map(({ name }) => name);
  };
}
