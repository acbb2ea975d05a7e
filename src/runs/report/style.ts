import { DARK_CHART_STYLE } from '../../render/chart.js';

export const STYLE = `
:root { color-scheme: light dark; --ink: #1c1c1c; --paper: #fff; --quiet: #5c5c5c; --edge: #ddd; --faint: #eee; --tint: #f4f4f4; --caveat: #fff4e5; --marked: #ffe3c2; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #e6e6e6; --paper: #1a1a1a; --quiet: #ababab; --edge: #474747; --faint: #303030; --tint: #272727; --caveat: #3d2f17; --marked: #66430f; }
  /* Pictures are drawn on white. This turns that into the paper's colour, and keeps their hues. */
  .picture svg { filter: invert(0.898) hue-rotate(180deg); }
${DARK_CHART_STYLE}
}
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); max-width: 1060px; margin: 2rem auto; padding: 0 1rem; }
header { border-left: 6px solid #009e73; padding: 0.2rem 1rem; }
header.bad { border-color: #d55e00; }
header.unchecked { border-color: #e69f00; }
h1 { margin: 0; font-size: 1.9rem; }
h2 { margin: 2.2rem 0 0.7rem; font-size: 1.25rem; border-bottom: 1px solid var(--edge); }
h3 { margin: 0; }
.gist { font-size: 1.1rem; }
.gist code { font-size: 15px; display: inline-block; }
a { color: inherit; }
p { margin: 0.4rem 0; overflow-wrap: anywhere; }
small, figcaption, .quiet { color: var(--quiet); font-weight: normal; font-size: 0.9rem; }
code, pre { font: 13px/1.45 ui-monospace, monospace; overflow-wrap: anywhere; font-variant-ligatures: none; }
pre { background: var(--tint); padding: 0.6rem 0.8rem; white-space: pre-wrap; border-radius: 4px; }
.formula code { font-size: 16px; }
article { border: 1px solid var(--edge); border-radius: 6px; padding: 1rem; margin: 1rem 0; }
.figures { display: flex; flex-wrap: wrap; gap: 1.2rem 2.5rem; align-items: flex-start; }
.figures figure { width: 480px; }
.wide, figure { max-width: 100%; overflow-x: auto; }
figure { margin: 0.8rem 0; }
svg { max-width: 100%; height: auto; }
table { border-collapse: collapse; }
th, td { padding: 0.2rem 0.6rem; border-bottom: 1px solid var(--faint); text-align: left; vertical-align: top; }
caption { text-align: left; font-weight: bold; padding: 0.6rem 0.6rem 0; }
summary { cursor: pointer; }
th { border-color: #999; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.caveat { background: var(--caveat); padding: 0.5rem 0.8rem; border-radius: 4px; margin-top: 0.8rem; }
mark { background: var(--marked); color: inherit; }
@media (max-width: 600px) {
  body { padding: 0 0.6rem; }
  article { padding: 0.6rem; }
  th, td { padding: 0.2rem 0.35rem; }
  .dense { font-size: 11px; }
  .dense th, .dense td { padding: 0.2rem 0.15rem; }
  .dense thead th { writing-mode: vertical-rl; rotate: 180deg; text-align: left; }
  meter { width: 3rem; }
  .picture svg { max-width: none; }
  .stacks, .stacks tbody { display: block; }
  .stacks thead { display: none; }
  .stacks tr { display: flex; flex-wrap: wrap; gap: 0 1rem; padding: 0.4rem 0; border-bottom: 1px solid var(--edge); }
  .stacks td { border: 0; padding: 0; overflow-wrap: anywhere; }
  .stacks td:empty { display: none; }
  .stacks td::before { content: attr(data-name) ": "; color: var(--quiet); }
}
`;
