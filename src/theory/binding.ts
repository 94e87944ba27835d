// How strongly one end of a linker binds. In a coupled mixture that follows from the beads, and is no setting.
import { remembering } from '../base/remember';
import { beadsFor } from '../model/beads';
import { springShape } from '../model/linker-length';
import { UNIT_DENSITY } from '../settings/mixture';
import type { TheorySettings } from '../settings/theory-parameters';
import { bindingVolume, siteOf } from './binding-volume';

const siteAt = remembering((v: number, linkerSize: number) => siteOf(beadsFor(v, linkerSize), linkerSize));
const shapeAt = remembering((kappa: number) => springShape(kappa));
const volumeAt = remembering((v: number, linkerSize: number, kappa: number) =>
  bindingVolume(siteAt(v, linkerSize), shapeAt(kappa)),
);

/** The binding volume of a coupled mixture at kT = 1, in σ³. */
export function coupledVolume({ v, linkerSize, kappa }: TheorySettings): number {
  return volumeAt(v, linkerSize, kappa);
}

/** The settings with the α that the theory uses. */
export function withBindingScale(settings: TheorySettings): TheorySettings {
  if (!settings.coupled) return settings;
  return { ...settings, alpha: 1 / (UNIT_DENSITY * coupledVolume(settings) * settings.tau) };
}
