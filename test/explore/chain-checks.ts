/** Checks of the search through all chains. Each throws if it fails, and otherwise adds to `seen` what it has covered. */
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { everyLayer } from '../support/paper-procedure.js';
import { nameOf } from './cases.js';
import { followChains, layerText, naiveText } from './layers-met.js';

const WIDEST_NAIVE_LAYER = 14;

/** The two meet the same layers in the same order. If they end within `most` layers, `explore` reports just those. */
export function checkAgainstPaper(product, posed, seen, most = Infinity) {
  const name = nameOf(posed);
  const naive = everyLayer(posed, posed.rules);
  let [height, width, layers] = [0, 0, 0];
  const hasEnded = followChains(product, posed, (layer) => {
    if (layers++ === most || layer.labels.length > WIDEST_NAIVE_LAYER) return false;
    const { value } = naive.next();
    const expected = value && `${value.height}: ${naiveText(value)}`;
    const found = `${layer.height}: ${layerText(layer)}`;
    ok(found === expected, `${name} meets ${found} in place of ${expected}`);
    [height, width] = [Math.max(height, value.height), Math.max(width, value.view.labels.length)];
    for (const rule of ['layers', ...value.sequent.fired]) seen.add(rule);
    return true;
  });
  if (!hasEnded) return;
  ok(naive.next().done, `${name} has more layers than the search meets`);
  const found = product.explore(posed, posed.rules, {});
  deepStrictEqual([name, found.outcome, found.height, found.width], [name, 'finite', height, width]);
  seen.add('finite');
}

/** The reported orders lead to the champions. Where every chain was followed, no random walk beats those. */
export function checkAgainstWalks(product, posed, seen, { steps, walks }) {
  const name = nameOf(posed);
  const found = product.explore(posed, posed.rules, { steps });
  const widthsOf = (orders) =>
    product.walk(posed, { ...posed.rules, ...orders }, new product.Budget()).growth.map(({ labels }) => labels);
  const [tallest, widest] = [found.tallest(), found.widest()];
  deepStrictEqual([name, tallest.height, widest.width], [name, found.height, found.width]);
  for (const { branch, lift, height, width } of [tallest, widest])
    strictEqual(widthsOf({ branch, lift, layers: height + 1 })[height], width, `${name} under ${branch} and ${lift}`);
  seen.add(found.outcome);
  if (!found.isExhaustive) return;
  for (let seed = 0; seed < walks; seed++) {
    const widths = widthsOf({ branch: 'random', lift: 'random', seed, layers: found.height + 2 });
    ok(widths.length <= found.height + 1 && Math.max(...widths) <= found.width, `${name} has the walk ${widths}`);
    seen.add('walks');
    if (found.height > 3 && widths.length === found.height + 1) seen.add('tall walks that reach the bound');
  }
}
