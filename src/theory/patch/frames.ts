// The pictures of a film, and the ripple that is raised in it.
import { MOST_WAVES, placeOf, RIPPLE_FRAMES, WAVES, type Film } from './layout';

/** How high a ripple starts, in spreads of the first layer. */
const RAISED_TO = 3;

/** The real part of ρ_k at which a ripple is let go. */
function startOf({ layers, side }: Film): number {
  return (RAISED_TO * layers[0].spread * side) / 2;
}

/**
 * ρ_k of the ripple's wave, given that in the first layer it was at `startOf` when the current `RIPPLE_FRAMES` began.
 * A Gaussian process is conditioned by adding the shortfall at that time, carried forward by F(k,t)/S(k).
 */
function raisedWave(film: Film, layer: number, frame: number): [re: number, im: number] {
  const [first, own] = [film.layers[0], film.layers[layer]];
  const age = frame % RIPPLE_FRAMES;
  const [then, now] = [frame - age, frame].map((when) => placeOf(film.ripple!, when));
  const carried = own.decay[age] * Math.sqrt(own.structure / first.structure);
  return [
    own.amplitudes[now] + carried * (startOf(film) - first.amplitudes[then]),
    own.amplitudes[now + 1] - carried * first.amplitudes[then + 1],
  ];
}

/** The ripple's height in one frame, scaled so that its mean is the layer's `decay`. */
export function rippleHeight(film: Film, layer: number, frame: number): number {
  const [first, own] = [film.layers[0], film.layers[layer]];
  return (raisedWave(film, layer, frame)[0] / startOf(film)) * Math.sqrt(first.structure / own.structure);
}

/** Sums the waves on a square grid, first along y and then along x. */
export class Frames {
  private readonly cos: Float64Array;
  private readonly sin: Float64Array;
  /** For each k_x and each row, the sum over k_y. */
  private readonly re: Float64Array;
  private readonly im: Float64Array;
  private readonly density: Float64Array;

  /** `points` along each side must be a power of two, and over twice `MOST_WAVES`. */
  constructor(private readonly points: number) {
    [this.cos, this.sin] = [Math.cos, Math.sin].map((part) =>
      new Float64Array(points).map((_, n) => part((2 * Math.PI * n) / points)),
    );
    this.re = new Float64Array((MOST_WAVES + 1) * points);
    this.im = this.re.slice();
    this.density = new Float64Array(points * points);
  }

  /** δρ, with x running fastest. The next call overwrites it. */
  at(film: Film, layer: number, frame: number, withRipple: boolean): Float64Array {
    const { points, cos, sin, re, im, density } = this;
    const { amplitudes } = film.layers[layer];
    const wrap = points - 1;
    re.fill(0);
    im.fill(0);
    WAVES.forEach(({ x, y }, wave) => {
      const place = placeOf(wave, frame);
      const [a, b] =
        withRipple && wave === film.ripple
          ? raisedWave(film, layer, frame)
          : [amplitudes[place], amplitudes[place + 1]];
      for (let row = 0; row < points; row++) {
        const turn = (y * row) & wrap;
        re[x * points + row] += a * cos[turn] - b * sin[turn];
        im[x * points + row] += a * sin[turn] + b * cos[turn];
      }
    });
    density.fill(0);
    for (let row = 0; row < points; row++) {
      for (let x = 0; x <= MOST_WAVES; x++) {
        // With its mirror image at −k, each wave gives twice its real part.
        const a = (2 * re[x * points + row]) / film.side;
        const b = (2 * im[x * points + row]) / film.side;
        for (let column = 0; column < points; column++) {
          const turn = (x * column) & wrap;
          density[row * points + column] += a * cos[turn] - b * sin[turn];
        }
      }
    }
    return density;
  }

  /** The ripple's own part of δρ, along x. */
  rippleAlone(film: Film, layer: number, frame: number): Float64Array {
    const [a, b] = raisedWave(film, layer, frame);
    return this.cos.map((_, column) => {
      const turn = (WAVES[film.ripple!].x * column) % this.points;
      return (2 * (a * this.cos[turn] - b * this.sin[turn])) / film.side;
    });
  }
}
