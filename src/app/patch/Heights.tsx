import type { ReactNode } from 'react';
import { range } from '../../numerics/arrays';
import { rippleHeight } from '../../theory/patch/frames';
import { RIPPLE_FRAMES, type Film } from '../../theory/patch/layout';
import { heightRange } from './looks';

/** The ripple's height in each frame so far, laid over the plot of F(k,t). */
export function Heights({ film, frame }: { film: Film; frame: number }): ReactNode {
  const age = frame % RIPPLE_FRAMES;
  const [low, high] = heightRange(film);
  const trails = film.layers.map((_, layer) =>
    range(age + 1).map((n) => `${n},${-rippleHeight(film, layer, frame - age + n).toFixed(3)}`),
  );
  return (
    <div className="plot-area heights" aria-hidden>
      <svg viewBox={`0 ${-high} ${RIPPLE_FRAMES} ${high - low}`} preserveAspectRatio="none">
        {trails.map((points, layer) => (
          <g key={layer}>
            <polyline points={points.join(' ')} />
            <path d={`M${points.at(-1)}h0`} />
          </g>
        ))}
      </svg>
    </div>
  );
}
