import type { TopLevelSpec } from 'vega-lite';
import { Html, html } from './html.js';

/** A Vega-Lite view without its size and theme. The library's own type for this is not exported. */
export type View = Readonly<Record<string, unknown>>;

const CONFIG = {
  font: 'system-ui, sans-serif',
  view: { stroke: null },
  axis: {
    gridColor: '#ececec',
    domainColor: '#999',
    tickColor: '#999',
    titleFontWeight: 'normal',
    labelFontSize: 11,
    titleFontSize: 12,
  },
  legend: { orient: 'top', columns: 3, title: null, labelFontSize: 12, labelLimit: 260, symbolOpacity: 1 },
} as const;

/** Drawn here, so that the page needs no script. Vega is slow to load, and so is loaded late. */
async function chartSvg(view: View): Promise<string> {
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const { spec } = compile({ width: 400, height: 240, config: CONFIG, ...view } as TopLevelSpec);
  return new vega.View(vega.parse(spec), { renderer: 'none' }).toSVG();
}

export async function figure(caption: string, view: View): Promise<Html> {
  return html`<figure class="chart">${new Html(await chartSvg(view))}<figcaption>${caption}</figcaption></figure>`;
}

export function axis(field: string, title: string, scale: 'linear' | 'sqrt' | 'log' = 'linear'): View {
  const ticks = scale === 'log' ? { format: ',~r', tickCount: 5 } : { tickMinStep: 1, tickCount: 8 };
  const told = { linear: title, sqrt: `${title} (square-root scale)`, log: `${title} (log scale)` }[scale];
  return { field, type: 'quantitative', title: told, scale: { type: scale }, axis: ticks };
}

/** Okabe and Ito's colours, which the colour-blind can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#555555'];

/** What each colour of a chart becomes on a dark page. The series keep their hues, but for the second blue, which would pass for the first. */
const IN_THE_DARK = {
  ...Object.fromEntries(
    ['#4da6ff', '#ff7a45', '#2fd39a', '#f29ad6', '#f0e442', '#a98bff', '#d0d0d0'].map((dark, at) => [
      COLOURS[at],
      dark,
    ]),
  ),
  white: 'var(--paper)',
  '#ececec': 'var(--faint)',
  '#000': 'var(--ink)',
  black: 'var(--ink)',
  '#222': 'var(--ink)',
};

export const DARK_CHART_STYLE = Object.entries(IN_THE_DARK)
  .flatMap(([light, dark]) => ['fill', 'stroke'].map((paint) => `.chart [${paint}="${light}"] { ${paint}: ${dark}; }`))
  .join('\n');

export function coloured(field: string): View {
  return { field, type: 'nominal', sort: null, scale: { range: COLOURS } };
}

const DASHES = [
  [1, 0],
  [6, 3],
  [2, 2],
];

/** For lines that colour alone does not keep apart. */
export function dashed(field: string): View {
  return { ...coloured(field), scale: { range: DASHES } };
}

export const DOTS = { type: 'circle', size: 16, opacity: 0.55, aria: false };
