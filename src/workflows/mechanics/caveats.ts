import { formatCount, formatNumber } from '../../base/decimal';
import type { Shape } from '../../model/shape';
import { activeParts, hasDrivenMotors, isActive } from '../../settings/activity';
import { mixtureOf } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';
import { strainOf } from '../../simulation/deformer';
import { plannedLeg } from '../../simulation/planned-leg';

/** G(t) follows from the stress's fluctuations only in equilibrium. */
export function rheologyCaveats(settings: Settings): string[] {
  if (isActive(settings))
    return [
      `With ${activeParts(settings)} there is no equilibrium, so the stress’s fluctuations do not give G(t), the moduli or the viscosity. Deform the box to measure them.`,
    ];
  return mixtureOf(settings).kinetics === 'reacter'
    ? ['Reacter kinetics are not quite in equilibrium, so G(t) and what follows from it are approximate.']
    : [];
}

/** Says so if the protocol asks for more than this box allows. Without a shape, it is the settings' cube. */
export function limitCaveats(
  settings: Settings,
  rest: Shape = { box: [settings.box, settings.box, settings.box] },
): string[] {
  const leg = plannedLeg(settings, rest);
  return leg && leg.to !== settings.strain
    ? [
        `A stretch of this box stops at its limit, a strain of ${formatNumber(leg.to)}, and not at ${formatNumber(settings.strain, 6)}.`,
      ]
    : [];
}

/** Says so if a study ends while its boxes still move, since averages are taken only of a box that is still. */
export function motionCaveats(settings: Settings): string[] {
  const leg = plannedLeg(settings, { box: [settings.box, settings.box, settings.box] });
  if (!leg || leg.steps < settings.measure) return [];
  if (leg.period)
    return ['An oscillation never stops, so this study has its curve but no spectra or other averages.'];
  return [
    `The ${settings.protocol} takes ${formatCount(leg.steps)} steps, and the study measures ${formatCount(settings.measure)}. ` +
      `It ends at a strain of ${formatNumber(strainOf(leg, leg.start + settings.measure))}, with no spectra or other averages.`,
  ];
}

/** For a theory that is set against a study's spectra. */
export function strainedStudyCaveats({ protocol, deformation }: Settings): string[] {
  return protocol === 'hand'
    ? []
    : [`This study’s boxes were held at a ${deformation}, and the theories describe a box at rest.`];
}

/** For the field theory, which has hot linkers but no motors. */
export function motorCaveats(settings: Settings): string[] {
  return hasDrivenMotors(settings)
    ? ['The field theory has no motors, so it does not describe this mixture.']
    : [];
}

/** Settings for motors that will do nothing. */
export function idleMotorCaveats(settings: Settings): string[] {
  if (settings.stepChance > 0)
    return settings.kinetics === 'off' ? ['With kinetics off, links are frozen, so motors do not step.'] : [];
  return settings.drive ? ['The drive has no effect while stepChance is 0.'] : [];
}
