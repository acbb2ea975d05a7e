/** A picture that fits its frame, and can be zoomed and moved. */
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { Reply } from '../messages.js';
import { LayerRuler } from './layer-ruler.js';
import { fit, listenForGestures, reveal, ZOOM_STEP, zoomBy } from './zoom.js';

interface Props {
  readonly name: string;
  readonly lit?: readonly number[];
  /** Nodes at which there is something to do. */
  readonly inviting?: readonly number[];
  /** The node that a zoomed picture moves to. */
  readonly inView?: number;
  /** The node that is in sight at first, if the picture starts larger than its frame. */
  readonly start?: number;
  /** Those of a walk, to be numbered. */
  readonly layers?: readonly number[];
  readonly onChoose?: (node: number) => void;
  /** Further controls, beside those for zooming. */
  readonly children?: ComponentChildren;
}

export function Picture({ picture, ...props }: Props & { readonly picture: Reply['picture'] }): JSX.Element {
  if (picture?.svg !== undefined) return <Framed svg={picture.svg} {...props} />;
  return <p class="quiet excuse">{picture ? picture.excuse : 'Drawing…'}</p>;
}

function Framed({
  svg,
  name,
  lit = [],
  inviting = [],
  inView,
  start,
  layers,
  onChoose,
  children,
}: Props & { readonly svg: string }): JSX.Element {
  const ref = useRef<HTMLElement>(null);
  const frame = (): HTMLElement => ref.current as HTMLElement;
  const gestures = useId();
  const moveTo = (id: number | undefined): void => {
    const node = frame().querySelector(`#at${id}`);
    if (node !== null) reveal(frame(), node);
  };
  useLayoutEffect(() => listenForGestures(frame()), []);
  useLayoutEffect(() => moveTo(start), [svg]);
  useLayoutEffect(() => moveTo(inView), [svg, inView]);
  const zoomIn = (): void => {
    zoomBy(frame(), ZOOM_STEP);
    moveTo(inView);
  };
  const choose = ({ target }: MouseEvent): void => {
    const node = (target as Element).closest('.node[id^=at]');
    if (node !== null) onChoose?.(Number(node.id.slice('at'.length)));
  };
  // Graphviz's titles would show as tooltips. Users' text is escaped where the picture is made.
  const markup = svg.slice(svg.indexOf('<svg')).replace(/<title>.*?<\/title>/g, '');
  const [, width, height] = /width="([\d.]+)pt" height="([\d.]+)pt"/.exec(markup) ?? [];
  const styles = [
    ...inviting.map((node) => `.picture #at${node} > text:first-of-type { text-decoration: underline; }`),
    ...lit.map((node) => `.picture #at${node}:not(.tinted) > path { fill: var(--lit); }`),
    // A label's colour tells its class, so it gets a thick edge instead.
    ...lit.map((node) => `.picture #at${node}.tinted > path { stroke: var(--accent); stroke-width: 5; }`),
  ];
  return (
    <div>
      <style>{styles.join('\n')}</style>
      <div class="frame" style={{ '--width': width, '--height': height }}>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and takes keys to zoom */}
        <section ref={ref} tabIndex={0} aria-label={name} aria-describedby={gestures}>
          {/* biome-ignore lint/a11y/useKeyWithClickEvents: each node can be chosen by a control too */}
          <div class="picture" role="img" aria-label={name} onClick={choose}>
            <div class="drawing">
              {layers && <LayerRuler layers={layers} svg={svg} />}
              <div dangerouslySetInnerHTML={{ __html: markup }} />
            </div>
          </div>
        </section>
      </div>
      <div class="row zoom">
        <button type="button" aria-label="Zoom in" onClick={zoomIn}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => zoomBy(frame(), 1 / ZOOM_STEP)}>
          −
        </button>
        <button type="button" onClick={() => fit(frame())}>
          Fit
        </button>
        {children}
        <span class="quiet" id={gestures}>
          Pinch or Ctrl + wheel to zoom, and drag to move.
        </span>
      </div>
    </div>
  );
}
