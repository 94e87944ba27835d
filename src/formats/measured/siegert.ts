// Light scattering measures g₂ = 1 + β g₁², and it is g₁ that is F(q,t)/F(q,0).
import type { ReadCurve } from './reading';
import { plain } from './unit-names';

const G2 = /(?<![a-z])g[_^]?\(?2\)?(?![\d.])(?: ?\([^)]{0,20}\))?( ?- ?1(?![\d.])|_?m(?:inus)?_?1)?/i;
const FIELD = /(?<![a-z])(g[_^]?\(?1(?![\d.])|[fis] ?\([qk] ?[,;] ?t|[fis]qt)/i;

/** Which correlation of intensities a column holds, by its heading or else by the text above it. */
export function correlationIn(heading: string, lines: string[]): ReadCurve['correlation'] {
  const texts = [heading, ...lines].map(plain);
  const deciding = texts.find((text) => G2.test(text) || FIELD.test(text)) ?? '';
  const [g2, field] = [G2.exec(deciding), FIELD.exec(deciding)];
  // `g1 = sqrt(g2 - 1)` and `sqrt(g2-1)` are converted already.
  if (!g2 || (field && field.index < g2.index) || /sqrt|√/i.test(deciding)) return undefined;
  return g2[1] ? 'g2-1' : 'g2';
}

/** Some correlators write g₂ − 1 under the name g₂, which itself never falls far below 1. */
function baselineOf({ correlation, intensity }: ReadCurve): number {
  return correlation === 'g2' && intensity.filter((value) => value < 0.5).length < intensity.length / 10
    ? 1
    : 0;
}

function converted(curve: ReadCurve): ReadCurve {
  if (!curve.correlation) return curve;
  const baseline = baselineOf(curve);
  const squares = curve.intensity.map((value) => value - baseline);
  return {
    ...curve,
    // Noise below the baseline keeps its sign, so that the tail is not pushed up.
    intensity: squares.map((square) => Math.sign(square) * Math.sqrt(Math.abs(square))),
    // This is σ/2g₁ where the signal is strong, and stays finite where it is not.
    error: curve.error?.map(
      (error, n) => error / (Math.sqrt(Math.abs(squares[n]) + error) + Math.sqrt(Math.abs(squares[n]))),
    ),
  };
}

export function asFieldCorrelations(curves: ReadCurve[]): { curves: ReadCurve[]; notes: string[] } {
  const notes = curves
    .filter(({ correlation }) => correlation)
    .map(
      (curve) =>
        `The values were read as ${baselineOf(curve) ? 'g₂' : 'g₂ − 1'} and turned into √β g₁ = √(g₂ − 1) by the Siegert relation, which holds for an ergodic sample in homodyne detection.`,
    );
  return { curves: curves.map(converted), notes: [...new Set(notes)] };
}
