// One rule in place of four, after Karp and Miller. It is a candidate: see docs/acceleration.md.
export const without = ['leaf', 'box', 'imp', 'triangle'];

function apply(G) {
  const reaches = (x, y) => x === y || x.sees(y);
  for (const H of G.seeds.filter(({ suricata }) => suricata.outputs[0] === G.suricata.outputs[0]))
    for (const [x, partners] of H.simulationBy(G, 'inclusion') ?? [])
      for (const f of G.labels.filter((label) => label.isFutureOf(x)))
        for (const y of partners.filter((label) => label.sees(f) !== f.sees(label))) {
          const [first, last] = y.sees(f) ? [y, f] : [f, y];
          const interval = G.labels.filter((v) => reaches(first, v) && reaches(v, last));
          const isInTheWay = y.sees(f) ? y.sees(G.suricata) : interval.includes(G.suricata);
          if ((isInTheWay && y !== G.suricata) || y.inputs.some((input) => !f.inputs.includes(input))) continue;
          const loop = interval.filter((v) => v !== G.suricata);
          if (loop.length > 0 && !loop.at(-1).sees(loop[0])) return { cluster: [loop[0], loop.at(-1)], reason: H };
        }
}

export const rules = [{ name: 'accelerate', apply }];
