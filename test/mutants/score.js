// Prints the table in docs/measurements.md. Arguments go to `birel fuzz`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { firstFinding, symbolsIn } from './build.js';
import { FAULTS } from './faults.js';

const out = mkdtempSync(join(tmpdir(), 'birel-score-'));
console.log('| Part | Planted fault | Cases | Finding | Reduced to | Symbols |\n|---|---|--:|---|---|--:|');
for (const fault of FAULTS) {
  const found = await firstFinding(fault, out, process.argv.slice(2));
  const cells = found
    ? [
        found.origin.index + 1,
        found.kind,
        `\`${found.formula.replaceAll('|', '\\|')}\` (${found.logic})`,
        symbolsIn(found.formula),
      ]
    : ['missed', '', '', ''];
  console.log(`| ${[fault.part, fault.name, ...cells].join(' | ')} |`);
}
rmSync(out, { recursive: true });
