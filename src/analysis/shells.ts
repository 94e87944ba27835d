import { linearSpace, logSpace, mean, range } from '../numerics/arrays';
import { combine, dualCell, edgeLengths, type Cell } from '../model/cell';
import { cross, dot, norm, type Vector3 } from '../numerics/vector3';
import { formatNumber } from '../base/decimal';
import { InputError } from '../base/input-error';
import type { AnalysisSettings } from '../settings/analysis-parameters';

/** Wave vectors of nearly one length, as indices (h, k, l) of the reciprocal lattice. */
export interface Shell {
  /** Their mean length. */
  q: number;
  indices: Vector3[];
}

const MAX_INDEX = 4096;
/** Shells are thin, so that all their modes relax at one rate. */
const HALF_THICKNESS = 0.025;
const TRIES_PER_VECTOR = 12;

export function waveNumber(cell: Cell, index: Vector3): number {
  return waveNumberIn(dualCell(cell), index);
}

function waveNumberIn(dual: Cell, index: Vector3): number {
  return 2 * Math.PI * norm(combine(dual, index));
}

/** Directions over half the sphere, of which any leading run is well spread (the R₂ sequence). */
function direction(n: number): Vector3 {
  const z = (0.5 + n * 0.7548776662466927) % 1;
  const angle = 2 * Math.PI * ((0.5 + n * 0.5698402909980532) % 1);
  const radius = Math.sqrt(1 - z * z);
  return [radius * Math.cos(angle), radius * Math.sin(angle), z];
}

/** Directions over half the circle in the plane of the cell's first two edges, likewise well spread. */
function directionInPlane([a, b]: Cell, n: number): Vector3 {
  const angle = Math.PI * ((0.5 + n * 0.6180339887498949) % 1);
  const across = cross(cross(a, b), a);
  return combine([a, across, across], [Math.cos(angle) / norm(a), Math.sin(angle) / norm(across), 0]);
}

/** q and −q carry the same information: this picks one of the two. */
function canonical(index: Vector3): Vector3 {
  const sign = Math.sign(index[0] || index[1] || index[2]);
  return index.map((component) => sign * component + 0) as Vector3;
}

/** The mirror images of a vector, which the kernel computes at no extra cost. */
function family([h, k, l]: Vector3): Vector3[] {
  return [canonical([h, k, l]), canonical([h, k, -l]), canonical([h, -k, l]), canonical([h, -k, -l])];
}

function shellNear(
  cell: Cell,
  directions: readonly Vector3[],
  target: number,
  halfGap: number,
  wanted: number,
  taken: Set<string>,
  isWanted: (index: Vector3) => boolean = () => true,
): Shell | undefined {
  const dual = dualCell(cell);
  const candidates = directions
    .map((along) => cell.map((edge) => Math.round((target * dot(along, edge)) / (2 * Math.PI))) as Vector3)
    .map((index) => ({ index, q: waveNumberIn(dual, index) }))
    .filter(({ index, q }) => q > 0 && isWanted(index));
  if (candidates.length === 0) return undefined;
  const centre = candidates.reduce((a, b) => (Math.abs(b.q - target) < Math.abs(a.q - target) ? b : a)).q;
  const isInside = (q: number): boolean => Math.abs(q - centre) <= Math.min(HALF_THICKNESS * centre, halfGap);
  const inside = candidates.filter(({ q }) => isInside(q));
  if (inside.some(({ index }) => taken.has(canonical(index).join()))) return undefined;
  const indices: Vector3[] = [];
  for (const candidate of inside) {
    if (indices.length >= wanted) break;
    for (const index of family(candidate.index)) {
      if (taken.has(index.join()) || !isWanted(index) || !isInside(waveNumberIn(dual, index))) continue;
      taken.add(index.join());
      indices.push(index);
    }
  }
  return { q: mean(indices.map((index) => waveNumberIn(dual, index))), indices };
}

/** The cell with a third edge so short that no wave fits along it. */
function thinSlice([a, b]: Cell): Cell {
  const normal = cross(a, b);
  const scale = (1e-3 * Math.min(norm(a), norm(b))) / norm(normal);
  return [a, b, normal.map((x) => scale * x) as Vector3];
}

export function lowestWaveNumber(cell: Cell): number {
  return 2 * Math.PI * Math.min(...edgeLengths(dualCell(cell)));
}

/** Shells from the box's lowest q to `qMax`: evenly spaced in the Dynasor convention, else geometrically. Those of a `flat` run are rings. */
export function chooseShells(
  box: Cell,
  { qMax, shells, vectorsPerShell, convention }: AnalysisSettings,
  flat = false,
): Shell[] {
  const cell = flat ? thinSlice(box) : box;
  const lowest = lowestWaveNumber(cell);
  const highest = (2 * Math.PI * MAX_INDEX) / Math.max(...edgeLengths(cell)) / (1 + 2 * HALF_THICKNESS);
  if (qMax < lowest || qMax > highest) {
    throw new InputError(
      `qMax must be from ${formatNumber(lowest)} to ${formatNumber(highest)} in this box, not ${qMax}.`,
    );
  }
  const targets = (convention === 'dynasor' ? linearSpace : logSpace)(lowest, qMax, shells);
  const directions = range(Math.max(TRIES_PER_VECTOR * vectorsPerShell, 200)).map((n) =>
    flat ? directionInPlane(cell, n) : direction(n),
  );
  const taken = new Set<string>();
  return targets
    .flatMap((target, n) => {
      const gap = n === 0 ? targets[1] - target : target - targets[n - 1];
      return shellNear(cell, directions, target, 0.3 * gap + 1e-9, vectorsPerShell, taken) ?? [];
    })
    .sort((a, b) => a.q - b.q);
}

/** A wave vector counts as along an axis, or across it, within this angle. */
const CONE = (20 * Math.PI) / 180;
const DIRECTED = { shells: 10, vectors: 8, tries: 3000 };

/** Shells of vectors along an axis and of vectors across it, at like q, from the lowest that the box has in both. */
export function directedShells(cell: Cell, axis: Vector3, qMax: number): Record<'along' | 'across', Shell[]> {
  const dual = dualCell(cell);
  const lowest = 2 * Math.PI * Math.max(...edgeLengths(dual));
  const targets = logSpace(lowest, Math.max(qMax, 2 * lowest), DIRECTED.shells);
  const [along, across] = [0, Math.PI / 2].map((angle) => {
    const isInCone = (vector: Vector3): boolean =>
      Math.abs(Math.acos(Math.min(Math.abs(dot(vector, axis)) / norm(vector), 1)) - angle) <= CONE;
    const directions = range(DIRECTED.tries).map(direction).filter(isInCone);
    const taken = new Set<string>();
    return targets
      .flatMap(
        (target) =>
          shellNear(cell, directions, target, Infinity, DIRECTED.vectors, taken, (index) =>
            isInCone(combine(dual, index)),
          ) ?? [],
      )
      .sort((a, b) => a.q - b.q);
  });
  return { along, across };
}

/** One shell for each of the given vectors. */
export function singleVectors(cell: Cell, indices: readonly Vector3[]): Shell[] {
  return indices.map((index) => {
    if (!index.every((n) => Number.isInteger(n) && Math.abs(n) <= MAX_INDEX)) {
      throw new InputError(
        `The indices of a q-vector must be whole numbers within ±${MAX_INDEX}, not ${index.join()}.`,
      );
    }
    return { q: waveNumber(cell, index), indices: [index] };
  });
}
