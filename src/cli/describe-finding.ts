import { visible } from '../formula/user-text.js';
import type { Finding } from '../harness/findings/finding.js';
import { shellCommand, walkCommand } from '../report/command-line.js';
import { shortened } from '../report/text-table.js';

export function describeFinding(finding: Finding, file?: string): string {
  const lines = [
    `${finding.kind} in ${finding.logic.toUpperCase()}: ${shortened(finding.formula, 2000)}`,
    shortened(finding.message, 600),
    finding.kind === 'suspect' && walkCommand(finding, finding.rules, finding.suspicion.layers),
    file !== undefined && shellCommand(['birel', 'replay', file]),
  ];
  return lines.flatMap((line) => (line ? [visible(line)] : [])).join('\n  ');
}
