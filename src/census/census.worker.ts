import { explore } from '../growth/explore.js';
import { representativesIn } from '../growth/small-formulas.js';
import type { SuspectFinding } from '../hunt/findings.js';
import { withProof } from '../hunt/suspects.js';
import { loadedRules } from '../rules/rule-module.js';
import { parsePrinted } from '../syntax/parse.js';
import { handOver, restartClock, serve } from '../workers/serve.js';
import { BlockTally, withSuspect } from './block-tally.js';
import type { Block } from './blocks.js';
import { studied } from './findings.js';
import { type CensusSettings, limitsFor, rulesIn } from './settings.js';

const TASKS = {
  async blocks({ settings, blocks }: { settings: CensusSettings; blocks: readonly Block[] }) {
    const rules = await loadedRules(rulesIn(settings), 'the first calls');
    for (const block of blocks) {
      const tally = new BlockTally(block, settings);
      const limits = limitsFor(settings, block.logic, block.size);
      for (const representative of representativesIn(block, settings.atoms, rules)) {
        const { formula } = representative;
        restartClock();
        const exploration = explore({ formula, logic: block.logic }, rules, limits);
        tally.add(
          representative,
          exploration.growing ? await withSuspect(exploration, formula, block, settings) : exploration,
        );
      }
      handOver(tally.batch());
    }
  },

  async formula({ settings, block, text }: { settings: CensusSettings; block: Block; text: string }) {
    const [formula, { logic, size }] = [parsePrinted(text), block];
    const exploration = explore(
      { formula, logic },
      await loadedRules(rulesIn(settings)),
      limitsFor(settings, logic, size),
    );
    const explored = await withSuspect(exploration, formula, block, settings);
    return { ...explored, growing: undefined, tallest: explored.tallest(), widest: explored.widest() };
  },

  study: async (finding: SuspectFinding) => withProof(studied({ ...finding, rules: await loadedRules(finding.rules) })),
};
export type CensusTasks = typeof TASKS;

serve(TASKS);
