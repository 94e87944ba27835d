import { NO_LINK, toFixedPoint, type Configuration } from '../../model/configuration';
import type { Shape } from '../../model/shape';
import type { Vector3 } from '../../numerics/vector3';
import { InputError } from '../../base/input-error';
import { splitFields } from '../stream/line-reader';
import type { DataFile } from './data-file';

const [TYPE_A, TYPE_B] = [1, 2];
export const TYPE_LINKER = 3;
/** A smaller tilt is only rounding. */
const LEAST_TILT = 1e-9;

function notThisModel(reason: string): InputError {
  return new InputError(`This is not Gelscope’s model: ${reason}.`);
}

function checkParticlesAndBox({ types, ids, tables, cell }: DataFile): void {
  const foreign = types.findIndex((type) => type > TYPE_LINKER);
  if (foreign >= 0)
    throw notThisModel(
      `atom ${ids[foreign]} has type ${types[foreign]}, and the types are 1 (A), 2 (B) and 3 (linker)`,
    );
  for (const { text } of tables.get('Masses')?.rows ?? []) {
    const [type, mass] = splitFields(text);
    if (Number(mass) !== 1 && !(Number(type) > TYPE_LINKER)) throw notThisModel('every mass must be 1');
  }
  const [[, ay, az], [, , bz], [xz, yz]] = cell;
  if ([ay, az, bz, xz, yz].some((tilt) => Math.abs(tilt) > LEAST_TILT))
    throw notThisModel('the box is tilted other than by xy, the only tilt that simulations can have');
}

/** A tilt of over half an edge gives way to the smaller one that describes the same lattice. */
function shapeOf({ cell }: DataFile): Shape {
  const box = cell.map((edge, axis) => edge[axis]) as Vector3;
  const [xy] = cell[1];
  const tilt = Math.abs(xy) > box[0] / 2 ? xy - box[0] * Math.round(xy / box[0]) : xy;
  return { box, ...(Math.abs(tilt) > LEAST_TILT && { tilt }) };
}

/** For each atom, its neighbours in its own molecule, and the other end of its cross-link. */
function sortBonds({ types, ids, bonds }: DataFile): { neighbours: number[][]; linkOf: Int32Array } {
  const neighbours = Array.from(types, (): number[] => []);
  const linkOf = new Int32Array(types.length).fill(NO_LINK);
  const join = (atom: number, other: number): void => {
    if (types[atom] === types[other]) {
      if (atom === other || neighbours[atom].includes(other))
        throw notThisModel(`the bond ${ids[atom]}–${ids[other]} is repeated`);
      if (neighbours[atom].push(other) > 2) throw notThisModel(`the molecule branches at atom ${ids[atom]}`);
    } else if (types[atom] !== TYPE_LINKER && types[other] !== TYPE_LINKER) {
      throw notThisModel(`a bond joins polymers A and B directly, at atoms ${ids[atom]} and ${ids[other]}`);
    } else {
      if (linkOf[atom] !== NO_LINK) throw notThisModel(`atom ${ids[atom]} has two cross-links`);
      linkOf[atom] = other;
    }
  };
  for (let n = 0; n < bonds.length; n += 2) {
    join(bonds[n], bonds[n + 1]);
    join(bonds[n + 1], bonds[n]);
  }
  return { neighbours, linkOf };
}

/** The molecules of one type, each from its end with the lower id. */
function moleculesOf(type: number, { types, ids }: DataFile, neighbours: number[][]): number[][] {
  const molecules: number[][] = [];
  const seen = new Uint8Array(types.length);
  types.forEach((own, end) => {
    if (own !== type || seen[end] || neighbours[end].length === 2) return;
    const molecule: number[] = [];
    for (
      let atom: number | undefined = end;
      atom !== undefined;
      atom = neighbours[atom].find((next) => !seen[next])
    ) {
      seen[atom] = 1;
      molecule.push(atom);
    }
    molecules.push(molecule);
  });
  const inRing = types.findIndex((own, atom) => own === type && !seen[atom]);
  if (inRing >= 0) throw notThisModel(`atom ${ids[inRing]} is in a ring`);
  return molecules;
}

function checkAngles({ angles, ids, types }: DataFile, neighbours: number[][]): void {
  const hasAngle = new Uint8Array(types.length);
  for (let n = 0; n < angles.length; n += 3) {
    const [first, vertex, last] = angles.subarray(n, n + 3);
    const alongChain =
      first !== last && neighbours[vertex].includes(first) && neighbours[vertex].includes(last);
    if (!alongChain || hasAngle[vertex]++)
      throw notThisModel(`the angle at atom ${ids[vertex]} is repeated or not along a chain`);
  }
  const missing = neighbours.findIndex((around, atom) => around.length === 2 && !hasAngle[atom]);
  if (missing >= 0)
    throw notThisModel(
      `the chain has no angle at atom ${ids[missing]}, and flexible chains need the setting bending=0`,
    );
}

/**
 * Recognises the chains, linkers and links of a data file, whatever the order of its atoms and bonds.
 * Its angles matter only if the chains are to resist bending.
 */
export function toConfiguration(data: DataFile, { needsAngles = true } = {}): Configuration {
  checkParticlesAndBox(data);
  const { neighbours, linkOf } = sortBonds(data);
  const [chainsA, chainsB, linkers] = [TYPE_A, TYPE_B, TYPE_LINKER].map((type) =>
    moleculesOf(type, data, neighbours),
  );
  const odd = linkers.find((linker) => linker.length !== 2);
  if (odd) throw notThisModel(`the linker at atom ${data.ids[odd[0]]} has ${odd.length} beads, not 2`);
  if (needsAngles) checkAngles(data, neighbours);
  const order = [chainsA, chainsB, linkers].flat(2);
  const placeOf = new Int32Array(order.length);
  order.forEach((atom, place) => (placeOf[atom] = place));
  const shape = shapeOf(data);
  const { box, tilt = 0 } = shape;
  const source = (n: number): number => 3 * order[Math.floor(n / 3)] + (n % 3);
  const { velocities, positions, origin } = data;
  const offset = (n: number): number => positions[source(n)] - origin[n % 3];
  return {
    chainStarts: Int32Array.from([
      ...[...chainsA, ...chainsB].map(([first]) => placeOf[first]),
      order.length - 2 * linkers.length,
    ]),
    chainsA: chainsA.length,
    linkers: linkers.length,
    ...shape,
    positions: new Int32Array(positions.length).map((_, n) =>
      toFixedPoint(offset(n) - (n % 3 ? 0 : (tilt * offset(n + 1)) / box[1]), box[n % 3]),
    ),
    velocities: velocities && new Float32Array(positions.length).map((_, n) => velocities[source(n)]),
    links: Int32Array.from(linkers.flat(), (bead) =>
      linkOf[bead] === NO_LINK ? NO_LINK : placeOf[linkOf[bead]],
    ),
    ids: Float64Array.from(order, (atom) => data.ids[atom]),
    ...(data.softBonds && { bonds: data.softBonds }),
  };
}
