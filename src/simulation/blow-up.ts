import { distance, forEachBond, type BondKind } from '../model/configuration';
import { formatCount, formatNumber } from '../base/decimal';
import { InputError } from '../base/input-error';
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

/** Names the bond that failed at `step`, or during relaxation if there is no step. */
export function diagnoseBlowUp(engine: Engine, field: Conditions, step: number | undefined): BlowUpError {
  const state = engine.configuration();
  const moves = engine.squaredSpeeds().map((speed2) => Math.sqrt(speed2) * field.timestep);
  const idOf = (particle: number): number => state.ids?.[particle] ?? particle + 1;
  let worst: { i: number; j: number; kind: BondKind; length: number } | undefined;
  forEachBond(state, (i, j, kind) => {
    if (kind === 'linker' && field.linkerSpring) return;
    // A move too long for the kernel to hold leaves no trace in the positions.
    const length = Math.max(distance(state, i, j), moves[i], moves[j]);
    if (!worst || length > worst.length) worst = { i, j, kind, length };
  });
  const when = step === undefined ? 'while its start was being relaxed' : `at step ${formatCount(step)}`;
  const what = worst
    ? `the ${BOND_NAMES[worst.kind]} between particles ${idOf(worst.i)} and ${idOf(worst.j)} was torn to a length of ` +
      `${formatNumber(worst.length)} (its limit is ${field.bondLimit})`
    : 'a particle moved several diameters in one step';
  return new BlowUpError(
    `The run blew up ${when}: ${what}. Likely cause: ${likelyCause(field, step, worst?.kind)}.`,
  );
}
