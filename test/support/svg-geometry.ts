/** Reads Graphviz's SVG as an eye would, without the product's layout, and lists what is wrong with it. */

/** In points. An edge may come this near to a box only for a short stretch, as it leaves or arrives. */
const NEAR = 2.5;
const SHORT_STRETCH = 6;
const CHARACTER = 6.6;

const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);
const pointsIn = (text) => [...text.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => [+x, +y]);
const apart = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

/** Points along a chain of Bézier curves, about `spacing` apart. */
function along(path, spacing) {
  const controls = pointsIn(path);
  const points = [controls[0]];
  for (let at = 0; at + 3 < controls.length; at += 3) {
    const [a, b, c, d] = controls.slice(at, at + 4);
    const steps = Math.ceil((apart(a, b) + apart(b, c) + apart(c, d)) / spacing);
    for (let step = 1; step <= steps; step++) {
      const [t, s] = [step / steps, 1 - step / steps];
      points.push([0, 1].map((i) => s ** 3 * a[i] + 3 * s * s * t * b[i] + 3 * s * t * t * c[i] + t ** 3 * d[i]));
    }
  }
  return points;
}

function shapeOf(name, outline) {
  const [xs, ys] = [0, 1].map((i) => outline.map((point) => point[i]));
  return {
    name,
    outline,
    left: Math.min(...xs),
    right: Math.max(...xs),
    top: Math.min(...ys),
    bottom: Math.max(...ys),
  };
}

const meet = (a, b, room = 0) =>
  a.left < b.right + room && b.left < a.right + room && a.top < b.bottom + room && b.top < a.bottom + room;
const holds = (a, b) => a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;

/** To a convex shape's border, and negative inside it. */
function distance({ outline, left, right, top, bottom }, [x, y]) {
  if (x < left - NEAR || x > right + NEAR || y < top - NEAR || y > bottom + NEAR) return Infinity;
  let [least, isInside] = [Infinity, false];
  for (const [at, [u, v]] of outline.entries()) {
    const [p, q] = outline[(at + 1) % outline.length];
    const t = Math.max(0, Math.min(1, ((x - u) * (p - u) + (y - v) * (q - v)) / ((p - u) ** 2 + (q - v) ** 2 || 1)));
    least = Math.min(least, Math.hypot(x - u - t * (p - u), y - v - t * (q - v)));
    if (v > y !== q > y && x < u + ((y - v) / (q - v)) * (p - u)) isInside = !isInside;
  }
  return isInside ? -least : least;
}

function textsIn(name, markup) {
  return [...markup.matchAll(/<text[^>]*text-anchor="(\w+)" x="(.*?)" y="(.*?)"[^>]*>(.*?)</g)].map(
    ([, anchor, x, y, text]) => {
      const width = text.replace(/&.*?;/g, '_').length * CHARACTER;
      const left = anchor === 'middle' ? x - width / 2 : +x;
      const [right, top, bottom] = [left + width, y - 8, +y + 2];
      const corners = [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
      ];
      return shapeOf(name, corners);
    },
  );
}

export function readSvg(svg) {
  const [, , width, height] = numbersIn(/viewBox="(.*?)"/.exec(svg)[1]);
  const [x, y] = numbersIn(/translate\((.*?)\)/.exec(svg)[1]);
  const picture = { frame: { left: -x, top: -y, right: width - x, bottom: height - y } };
  const parts = { node: [], cluster: [], edge: [], text: [] };
  for (const [, kind, title, markup] of svg.matchAll(/class="(node|cluster|edge)[^>]*>\s*<title>(.*?)<(.*?)<\/g>/gs)) {
    const name = title.replaceAll('&#45;', '-').replace('&gt;', '>').replace(/:\w+/g, '');
    const [, path] = / d="(.*?)"/.exec(markup) ?? [];
    const heads = [...markup.matchAll(/points="(.*?)"/g)].map(([, points]) => pointsIn(points).slice(0, 3));
    if (path === undefined) parts.text.push(...textsIn(name, markup));
    else
      parts[kind].push({
        ...shapeOf(name, along(path, kind === 'edge' ? 1.5 : 5)),
        heads,
        texts: textsIn(name, markup),
      });
  }
  return { ...picture, nodes: parts.node, rings: parts.cluster, edges: parts.edge, texts: parts.text };
}

function faultsOfEdge(edge, { nodes, rings, texts }) {
  const faults = [];
  for (const shape of [...nodes, ...rings, ...texts].filter((other) => meet(edge, other, 10))) {
    const distances = edge.outline.map((point) => distance(shape, point));
    const isRing = rings.includes(shape);
    if (!isRing && distances.some((d) => d < -1)) faults.push(`${edge.name} passes through ${shape.name}`);
    let stretch = 0;
    for (const [at, d] of distances.entries()) {
      stretch =
        at > 0 && Math.abs(d) < (isRing ? 1 : NEAR) ? stretch + apart(edge.outline[at - 1], edge.outline[at]) : 0;
      if (stretch > SHORT_STRETCH) faults.push(`${edge.name} runs along ${shape.name}`);
    }
    for (const head of edge.heads) {
      const corners = head.map((point) => distance(shape, point));
      const isAcross = corners.some((d) => d < 0.5) && (!isRing || corners.some((d) => d > -0.5));
      // Of the three corners, only the tip may be near.
      if (isAcross || (!isRing && corners.filter((d) => d < NEAR).length > 1))
        faults.push(`the head of ${edge.name} lies on ${shape.name}`);
    }
  }
  const points = [edge.outline[0], edge.outline.at(-1), ...edge.heads.flat()];
  for (const end of edge.name.split(/->|--/)) {
    const node = nodes.find(({ name }) => name === end);
    const reached = [node, ...rings.filter((ring) => holds(ring, node))];
    if (!points.some((point) => reached.some((shape) => meet(shape, shapeOf('', [point]), 4))))
      faults.push(`${edge.name} does not reach ${end}`);
  }
  return faults;
}

export function geometryFaults(svg) {
  const picture = readSvg(svg);
  const { frame, nodes, rings, edges, texts } = picture;
  const pairs = (shapes) =>
    shapes.flatMap((a, at) => shapes.slice(at + 1).flatMap((b) => (meet(a, b) ? [[a, b]] : [])));
  const heads = edges.flatMap(({ name, heads: own }) => own.map((head) => shapeOf(name, head)));
  const faults = [
    ...pairs([...nodes, ...texts, ...rings])
      .filter(
        ([a, b]) => !(rings.includes(b) && !texts.includes(a) && (holds(b, a) || (rings.includes(a) && holds(a, b)))),
      )
      .map(([a, b]) => `${a.name} overlaps ${b.name}`),
    ...nodes.filter((node) => !node.texts.every((text) => holds(node, text))).map(({ name }) => `text leaves ${name}`),
    ...[...nodes, ...rings, ...edges, ...heads, ...texts]
      .filter((shape) => !holds(frame, shape))
      .map(({ name }) => `${name} leaves the frame`),
    ...edges.flatMap((edge) => faultsOfEdge(edge, picture)),
  ];
  return [...new Set(faults)];
}
