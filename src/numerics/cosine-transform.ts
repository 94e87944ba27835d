// 2∫₀^T f(t) cos ωt dt by Filon's rule, on a grid whose step halves with each octave towards t = 0.
// The rule is exact in ω, so the cost does not grow with it. f must be smooth over a few per cent of t.

const INTERVALS = 64;
const MAX_OCTAVES = 100;
/** The octaves end where f is this close to f(0), as a share of it. */
const FLAT = 1e-3;

interface Stretch {
  from: number;
  step: number;
  values: Float64Array;
}

function sampled(f: (time: number) => number, from: number, to: number): Stretch {
  const step = (to - from) / INTERVALS;
  return { from, step, values: new Float64Array(INTERVALS + 1).map((_, n) => f(from + n * step)) };
}

/** The weights of the ends, the even points and the odd points. The closed forms cancel at small θ = ω·step. */
function filonWeights(theta: number, sin: number, cos: number): [number, number, number] {
  const square = theta * theta;
  const cube = square * theta;
  if (Math.abs(theta) < 0.03) {
    return [
      cube * (2 / 45 - (2 * square) / 315),
      2 / 3 + square * (2 / 15 - (4 * square) / 105),
      4 / 3 - square * (2 / 15 - square / 210),
    ];
  }
  return [
    (square + theta * sin * cos - 2 * sin * sin) / cube,
    (2 * theta * (1 + cos * cos) - 4 * sin * cos) / cube,
    (4 * (sin - theta * cos)) / cube,
  ];
}

function integral({ from, step, values }: Stretch, omega: number): number {
  const [turnSin, turnCos] = [Math.sin(omega * step), Math.cos(omega * step)];
  const [ofEnds, ofEven, ofOdd] = filonWeights(omega * step, turnSin, turnCos);
  let [sin, cos] = [Math.sin(omega * from), Math.cos(omega * from)];
  let total = values[0] * ((ofEven * cos) / 2 - ofEnds * sin);
  for (let n = 1; n <= INTERVALS; n++) {
    const turned = cos * turnCos - sin * turnSin;
    sin = sin * turnCos + cos * turnSin;
    cos = turned;
    total += values[n] * cos * (n % 2 ? ofOdd : ofEven);
  }
  return step * (total + values[INTERVALS] * (ofEnds * sin - (ofEven * cos) / 2));
}

/** The spectrum of an even f that has died away by the time `end`. f is sampled once, for every ω. */
export function cosineTransform(f: (time: number) => number, end: number): (omega: number) => number {
  const start = f(0);
  const stretches: Stretch[] = [];
  let to = end;
  for (; stretches.length < MAX_OCTAVES && !(Math.abs(f(to) - start) < FLAT * Math.abs(start)); to /= 2)
    stretches.push(sampled(f, to / 2, to));
  stretches.push(sampled(f, 0, to));
  return (omega) => 2 * stretches.reduce((total, stretch) => total + integral(stretch, omega), 0);
}
