import { formatNumber } from '../../base/decimal';
import { edgeLengths, type Cell } from '../../model/cell';
import { range } from '../../numerics/arrays';
import type { Frame, Warn } from './frame';
import { eitherSide } from './frame-choice';
import { nameOf, refuse, type Place } from './sequence-error';

/** A cell's nine numbers, under LAMMPS's names where it has them. */
const NAMES = ['lx', 'ay', 'az', 'the tilt xy', 'ly', 'bz', 'the tilt xz', 'the tilt yz', 'lz'];

// Changes, as shares of an edge.
const ROUNDING = 1e-6;
const SLIGHT = 1e-3;
const MARKED = 1e-2;
const WILD = 0.1;

const percent = (share: number): string => `${formatNumber(100 * share, 2)} %`;

/** How one of the cell's numbers has behaved. */
interface Course {
  name: string;
  from: number;
  /** At the box's first change, and at the end. */
  next: number;
  to: number;
  /** Its range and its standard deviation, as shares of an edge. */
  span: number;
  deviation: number;
  /** The share of its variance that a straight line in time explains. */
  steadiness: number;
}

/** Running sums over the boxes of a run, which tell a box that fluctuates from one that is deformed. */
export class BoxHistory {
  private readonly start: number[];
  private readonly edges: number[];
  private latest: number[];
  /** For each number, its departures d from the start: Σd, Σd², Σd·t and their extremes. */
  private readonly sums = range(9).map(() => ({ d: 0, dd: 0, dt: 0, low: 0, high: 0 }));
  private readonly times = { count: 0, t: 0, tt: 0 };
  private changes = 0;
  private firstChange?: { at: Place; values: number[] };

  constructor(private readonly first: Cell) {
    this.start = this.latest = first.flat();
    this.edges = edgeLengths(first);
  }

  /** `time` is in any unit, from the first frame. */
  add({ cell, shrinkWrapped }: Frame, time: number, at: Place): void {
    const values = cell.flat();
    const tolerance = ROUNDING * Math.max(...this.edges);
    if (values.some((value, n) => Math.abs(value - this.latest[n]) > tolerance)) {
      if (shrinkWrapped)
        refuse(at, 'The box changes @ because it is shrink-wrapped. Spectra need fixed or periodic bounds.');
      this.changes++;
      this.firstChange ??= { at, values };
      this.latest = values;
    }
    this.times.count++;
    this.times.t += time;
    this.times.tt += time * time;
    this.sums.forEach((sums, n) => {
      const d = values[n] - this.start[n];
      sums.d += d;
      sums.dd += d * d;
      sums.dt += d * time;
      sums.low = Math.min(sums.low, d);
      sums.high = Math.max(sums.high, d);
    });
  }

  get mean(): Cell {
    if (!this.changes) return this.first;
    const values = this.sums.map(({ d }, n) => this.start[n] + d / this.times.count);
    return [0, 3, 6].map((at) => values.slice(at, at + 3)) as Cell;
  }

  /** Refuses a box that has no meaningful mean, and states how far any other strays from it. */
  report(warn: Warn): void {
    if (!this.firstChange) return;
    const { at } = this.firstChange;
    const { count } = this.times;
    const courses = this.courses();
    const [widest] = courses.toSorted((a, b) => b.span - a.span);
    const text = (value: number): string => formatNumber(value, 6);
    if (this.changes <= 2 && count > 5 && widest.span > SLIGHT)
      refuse(
        at,
        `The box changes at a stroke @: ${widest.name} moves by ${percent(widest.span)} of an edge. ${eitherSide(at.number)}`,
      );
    // A barostat can also drift one way for a while, but never in a straight line.
    const driven = courses.filter(
      ({ span, steadiness }) =>
        count > 2 &&
        (steadiness > 0.9999 ? span > SLIGHT / 10 : count > 4 && steadiness > 0.95 && span > MARKED),
    );
    const need = 'Spectra need a box that is fixed or fluctuates about a mean';
    const describe = ({ name, from, next, to }: Course): string =>
      `${name} goes from ${text(from)} to ${text(next)} at ${nameOf(at)}, and ends at ${text(to)}`;
    if (driven.length) refuse(at, `The box changes steadily: ${driven.map(describe).join('; ')}. ${need}.`);
    if (widest.span > SLIGHT && courses.every(({ name, span }) => name.includes('tilt') || span <= ROUNDING))
      refuse(at, `The box changes by shear alone: ${describe(widest)}. ${need}.`);
    if (courses.some(({ deviation }) => deviation > WILD))
      refuse(
        at,
        `The box changes too much: ${widest.name} ranges over ${percent(widest.span)} of an edge. ${need}. If it settles, choose a later first frame (--first).`,
      );
    const mean = edgeLengths(this.mean).map(text);
    const drifts = count > 4 && widest.span > MARKED && widest.steadiness > 0.7;
    warn(
      `The box fluctuates: ${widest.name} ranges over ${percent(widest.span)} of an edge, with a standard deviation of ${percent(widest.deviation)}. Positions were scaled to the mean box, ${mean.join(' × ')}.` +
        (drifts
          ? ` It also drifts, from ${text(widest.from)} to ${text(widest.to)}, so the run may not have settled.`
          : ''),
    );
  }

  private courses(): Course[] {
    const { count, t, tt } = this.times;
    return this.sums.map(({ d, dd, dt, low, high }, n) => {
      const edge = this.edges[Math.floor(n / 3)];
      const squares = Math.max(dd - (d * d) / count, 0);
      return {
        name: NAMES[n],
        from: this.start[n],
        next: this.firstChange!.values[n],
        to: this.latest[n],
        span: (high - low) / edge,
        deviation: Math.sqrt(squares / count) / edge,
        steadiness: (dt - (d * t) / count) ** 2 / (squares * (tt - (t * t) / count)),
      };
    });
  }
}
