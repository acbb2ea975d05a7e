import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  readonly layers: readonly number[];
  /** Of the picture that stands beside the ruler, in which each label has the class of its layer. */
  readonly svg: string;
}

/** The layers' numbers. They are no part of the picture, so they stay legible and in sight however that is moved. */
export function LayerRuler({ layers, svg }: Props): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  const [spans, setSpans] = useState<readonly { layer: number; top: string; bottom: string }[]>([]);
  useLayoutEffect(() => {
    const drawing = ref.current?.parentElement as HTMLElement;
    const whole = drawing.getBoundingClientRect();
    const share = (gaps: number[]): string => `${(100 * Math.min(...gaps)) / whole.height}%`;
    setSpans(
      layers.map((layer) => {
        const boxes = [...drawing.querySelectorAll(`.layer${layer}`)].map((label) => label.getBoundingClientRect());
        return {
          layer,
          top: share(boxes.map(({ top }) => top - whole.top)),
          bottom: share(boxes.map(({ bottom }) => whole.bottom - bottom)),
        };
      }),
    );
  }, [svg]);
  return (
    <div class="ruler" ref={ref}>
      {spans.map(({ layer, ...place }) => (
        <span key={layer} style={place}>
          layer {layer}
        </span>
      ))}
    </div>
  );
}
