import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import { clamp } from '../../numerics/arrays';
import { Frames } from '../../theory/patch/frames';
import type { Film } from '../../theory/patch/layout';
import { useTheme } from '../browser/appearance';
import { PALETTES, type Palette } from '../plots/palette';
import { channels } from '../plots/raster';
import type { LayerLook } from './looks';

const POINTS = 128;
/** The shades run from this many spreads below the mean to as many above it. */
const REACH = 4.2;
const SHADES = 256;

const frames = new Frames(POINTS);

/** Pixels that run from the panel's colour through the species' own, and on halfway to the ink. */
function shadesOf(palette: Palette, colour: keyof Palette): Uint32Array {
  const stops = [palette.surface, palette[colour], palette.ink].map(channels);
  const bytes = new Uint8Array(4 * SHADES).map((_, n) => {
    const [place, channel] = [(1.5 * Math.floor(n / 4)) / SHADES, n % 4];
    const [from, to] = stops.slice(Math.floor(place));
    return channel === 3 ? 255 : from[channel] + (place % 1) * (to[channel] - from[channel]);
  });
  return new Uint32Array(bytes.buffer);
}

function paint(canvas: HTMLCanvasElement, density: Float64Array, spread: number, shades: Uint32Array): void {
  const image = new ImageData(POINTS, density.length / POINTS);
  const pixels = new Uint32Array(image.data.buffer);
  const gain = SHADES / (2 * REACH * spread);
  for (let n = 0; n < pixels.length; n++)
    pixels[n] = shades[Math.floor(clamp(SHADES / 2 + gain * density[n], 0, SHADES - 1))];
  // This keeps the canvas off the graphics card, which may be emulated.
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
}

/** A round length, of at most a third of the side. */
function barFor(side: number): number {
  const decade = 10 ** Math.floor(Math.log10(side / 3));
  return decade * ([5, 2].find((digit) => digit * decade <= side / 3) ?? 1);
}

interface Props {
  film: Film;
  layer: number;
  look: LayerLook;
  frame: number;
}

/** One density in one frame, and under it the ripple alone. The patch shows its full width, and as much height as fits. */
export function Density({ film, layer, look, frame }: Props): ReactNode {
  const whole = useRef<HTMLCanvasElement>(null);
  const alone = useRef<HTMLCanvasElement>(null);
  const palette = PALETTES[useTheme()];
  const shades = useMemo(() => shadesOf(palette, look.colour), [palette, look.colour]);

  useLayoutEffect(() => {
    const { spread } = film.layers[layer];
    paint(whole.current!, frames.at(film, layer, frame, true), spread, shades);
    if (alone.current) paint(alone.current, frames.rippleAlone(film, layer, frame), spread, shades);
  }, [film, layer, frame, shades]);

  const bar = barFor(film.side);
  const label = `${look.name}, fluctuating in a patch ${formatNumber(film.side)} wide.`;
  return (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- canvases with their labels
    <div className="density" role="img" aria-label={label}>
      <div className="all-waves">
        <canvas ref={whole} width={POINTS} height={POINTS} />
        <span>{look.name}</span>
        {layer === 0 && (
          <span className="scale-bar" style={{ width: `${(100 * bar) / film.side}%` }}>
            {formatNumber(bar)}
          </span>
        )}
      </div>
      {film.ripple !== undefined && (
        <div className="one-wave">
          <canvas ref={alone} width={POINTS} height={1} />
          {layer === 0 && <span>The ripple alone</span>}
        </div>
      )}
    </div>
  );
}
