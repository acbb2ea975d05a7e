// Times birel, E and cvc5 on every sixth formula of corpus/generated.csv, at 2 s each. It takes about three minutes.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { birel, root, scratch } from '../scratch.js';

const SECONDS = 2;
const [header, ...rows] = readFileSync(join(root, 'corpus', 'generated.csv'), 'utf8')
  .trimEnd()
  .split('\n');
const file = join(scratch, 'sample.csv');
writeFileSync(file, [header, ...rows.filter((_, index) => index % 6 === 0)].join('\n'));
const PEERS = [
  {
    syntax: 'tptp-fo',
    words: ['eprover', '--auto', '--silent'],
    valid: /status Theorem/,
    invalid: /status CounterSatisfiable/,
  },
  { syntax: 'smtlib', words: ['cvc5', '--lang', 'smt2', '--finite-model-find'], valid: /^unsat/, invalid: /^sat/ },
];

function timed(work) {
  const started = performance.now();
  return [work(), (performance.now() - started) / 1000];
}

const [output, ownSeconds] = timed(() => birel(['decide', '--file', file, '--timeout', `${SECONDS}`, '--json']));
const verdicts = output
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line).verdict);
console.log(`birel: ${verdicts.length} decided in ${ownSeconds.toFixed(2)} s`);

const decidedByEither = new Set();
for (const peer of PEERS) {
  const problems = birel(['convert', '--file', file, '--to', peer.syntax, '--out', peer.syntax]).trimEnd().split('\n');
  const total = { decided: 0, disagreeing: 0, seconds: 0 };
  for (const [index, problem] of problems.entries()) {
    const options = {
      input: readFileSync(join(scratch, problem)),
      timeout: SECONDS * 1000,
      killSignal: 'SIGKILL',
      encoding: 'utf8',
    };
    const [{ stdout }, seconds] = timed(() => spawnSync(peer.words[0], peer.words.slice(1), options));
    const said = ['valid', 'invalid'].find((verdict) => peer[verdict].test(stdout));
    total.seconds += seconds;
    if (said === undefined) continue;
    decidedByEither.add(index);
    total.decided++;
    total.disagreeing += Number(said !== verdicts[index]);
  }
  console.log(
    `${peer.words[0]}: ${total.decided} decided in ${total.seconds.toFixed(0)} s, ${total.disagreeing} against birel`,
  );
}
console.log(`either peer: ${decidedByEither.size} decided`);
