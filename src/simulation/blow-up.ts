import { distance, forEachBond, type BondKind, type Configuration } from '../model/configuration';
import { formatCount, formatNumber } from '../base/decimal';
import { InputError } from '../base/input-error';
import { REACTER } from '../model/constants';
import type { ForceField, Mixture } from '../settings/mixture';
import { FORCE_PARAMETERS } from '../settings/simulation-parameters';
import type { Engine } from './engine';

export class BlowUpError extends InputError {
  override name = 'BlowUpError';
}

const BOND_NAMES: Record<BondKind, string> = {
  chain: 'chain bond',
  linker: 'linker bond',
  link: 'cross-link bond',
};

type Conditions = ForceField & Partial<Pick<Mixture, 'kinetics'>>;

/** Below this, beads overlap far enough for the core of a new link to be fatal. */
const WEAK_REPULSION = 0.01;

/** A `reacter` link switches between the pair force and the bond at once, whatever the energy. */
function reactionCause({ pairEnergy, linkerSize }: ForceField): string | undefined {
  if (pairEnergy < WEAK_REPULSION) {
    return 'with so little repulsion, a link formed between overlapping beads. Raise the bead repulsion, or use equilibrium kinetics';
  }
  if (linkerSize > FORCE_PARAMETERS.linkerSize.default || pairEnergy > FORCE_PARAMETERS.pairEnergy.default) {
    return 'a link broke and left its bead deep inside the monomer. Lower the linker bead size or the bead repulsion, or use equilibrium kinetics';
  }
  return undefined;
}

function likelyCause(field: Conditions, step: number | undefined, kind: BondKind | undefined): string {
  if (step === undefined) return 'the box is too crowded for these forces. Enlarge it';
  if (field.timestep > FORCE_PARAMETERS.timestep.default) {
    return `the time step ${field.timestep} is too long. The model is stable at ${FORCE_PARAMETERS.timestep.default}`;
  }
  if (step <= 20) return 'the starting configuration has overlapping beads or overstretched bonds';
  const fromReaction = field.kinetics === 'reacter' && reactionCause(field);
  if (fromReaction) return fromReaction;
  if (field.linkerTemperature > 1) return 'the linkers are too hot for these bonds. Lower λ, or raise γ';
  if (kind === 'link' || field.dampingX > FORCE_PARAMETERS.damping.default) {
    return 'reactions release heat faster than the thermostat removes it. Try them less often, or shorten the damping time';
  }
  return 'the forces are too stiff for the time step. Shorten it';
}

interface Bond {
  i: number;
  j: number;
  kind: BondKind;
}

function pulledApart(
  { ids }: Configuration,
  { i, j, kind }: Bond,
  step: number,
  strain: number,
): BlowUpError {
  const [first, second] = [i, j].map((particle) => ids?.[particle] ?? particle + 1);
  return new BlowUpError(
    `The ${BOND_NAMES[kind]} between particles ${first} and ${second} was pulled apart at a strain of ${formatNumber(strain)}, ` +
      `at step ${formatCount(step)}, which ends the run. The network could not give way: deform it less or more slowly, or let its links break sooner.`,
  );
}

/**
 * A FENE bond's force is capped near its limit, so a load can hold it beyond that without the run blowing up.
 * A link may be that long only as it forms.
 */
export function findPulledApart(
  engine: Engine,
  field: ForceField,
  step: number,
  strain: number,
): BlowUpError | undefined {
  const state = engine.configuration();
  const limits: Record<BondKind, number> = {
    chain: field.bondLimit,
    linker: field.linkerSpring ? Infinity : field.bondLimit,
    link: engine.tethered ? Infinity : 1.1 * Math.max(field.bondLimit, REACTER.bindWithin),
  };
  let torn: Bond | undefined;
  forEachBond(state, (i, j, kind) => {
    if (distance(state, i, j) > limits[kind]) torn ??= { i, j, kind };
  });
  return torn && pulledApart(state, torn, step, strain);
}

/** Names the bond that failed at `step`, or during relaxation if there is no step. `strain` is the box's. */
export function diagnoseBlowUp(
  engine: Engine,
  field: Conditions,
  step: number | undefined,
  strain = 0,
): BlowUpError {
  const state = engine.configuration();
  const moves = engine.squaredSpeeds().map((speed2) => Math.sqrt(speed2) * field.timestep);
  const idOf = (particle: number): number => state.ids?.[particle] ?? particle + 1;
  let worst: (Bond & { length: number }) | undefined;
  forEachBond(state, (i, j, kind) => {
    if (kind === 'linker' && field.linkerSpring) return;
    // A move too long for the kernel to hold leaves no trace in the positions.
    const length = Math.max(distance(state, i, j), moves[i], moves[j]);
    if (!worst || length > worst.length) worst = { i, j, kind, length };
  });
  if (worst && strain) return pulledApart(state, worst, step!, strain);
  const when = step === undefined ? 'while its start was being relaxed' : `at step ${formatCount(step)}`;
  const what = worst
    ? `the ${BOND_NAMES[worst.kind]} between particles ${idOf(worst.i)} and ${idOf(worst.j)} was torn to a length of ` +
      `${formatNumber(worst.length)} (its limit is ${field.bondLimit})`
    : 'a particle moved several diameters in one step';
  return new BlowUpError(
    `The run blew up ${when}: ${what}. Likely cause: ${likelyCause(field, step, worst?.kind)}.`,
  );
}
