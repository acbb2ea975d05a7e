import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';

const dist = fileURLToPath(new URL('../dist', import.meta.url));
await bundle(dist);

// A countermodel, a lemma proof and a classical proof reach most of what `decide` needs.
const warmUp = `
  process.argv = ['node', 'birel', 'decide', '[]~~a -> ~~[]a', '--file', '-', '--certificate'];
  process.on('exit', require('./birel.cjs').saveCache);`;
const input = '(<>a -> []b) -> [](a -> b | c)\n~~(a | ~a)\n<>a -> []a\n';
execFileSync(process.execPath, ['--eval', warmUp], { cwd: dist, input, stdio: ['pipe', 'ignore', 'inherit'] });
