import type { JSX } from 'preact';
import type { WalkView } from '../messages.js';
import { Scrolling } from './parts.js';

const BAR = { width: 22, step: 28, height: 80 } as const;
const MARGIN = 16;

/** A bar for each layer. The reports' chart library would be a third of the page. */
export function WidthPlot({ widths, fired }: Pick<WalkView, 'widths' | 'fired'>): JSX.Element {
  const scale = BAR.height / Math.max(4, ...widths);
  const floor = BAR.height + MARGIN;
  return (
    <Scrolling name="Labels in each layer">
      <svg
        class="plot"
        role="img"
        aria-label={`Widths: ${widths.join(' ')}`}
        width={widths.length * BAR.step}
        height={floor + MARGIN}
      >
        {widths.map((width, layer) => (
          <g
            key={layer}
            transform={`translate(${layer * BAR.step})`}
            class={fired[layer].length > 0 ? 'fired' : undefined}
          >
            <title>{`Layer ${layer}: ${fired[layer].join(', ') || 'no rule'} fired`}</title>
            <rect y={floor - width * scale} width={BAR.width} height={width * scale} rx={2} />
            <text x={BAR.width / 2} y={floor - width * scale - 4}>
              {width}
            </text>
            <text class="quiet" x={BAR.width / 2} y={floor + MARGIN - 3}>
              {layer}
            </text>
          </g>
        ))}
      </svg>
    </Scrolling>
  );
}
