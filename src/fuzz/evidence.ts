/** What a fault's finding shows a reader, on the terminal and in a report. */
import { picture } from '../render/elements.js';
import type { Html } from '../render/html.js';
import { modelDiagram } from '../render/pictures/model-diagram.js';
import { describeFinding } from '../runs/findings.js';
import { MOST_DRAWN_NODES } from '../runs/report/findings-section.js';
import type { FaultFinding } from './findings.js';

export function describeFault(finding: FaultFinding, file?: string): string {
  return describeFinding(finding, file);
}

export function faultEvidence({ countermodel, logic }: FaultFinding): Promise<Html> | undefined {
  if (countermodel === undefined || countermodel.worlds > MOST_DRAWN_NODES) return undefined;
  return picture(modelDiagram(countermodel, logic), 'The countermodel. Its root is bold, R is solid and ≤ is dashed.');
}
