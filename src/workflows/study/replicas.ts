// A study's replicas: their seeds, the memory that they take and the workers that they can use.
import { lagsOf } from '../../analysis/lag-buffer';
import { BURST_LAGS } from '../../analysis/burst-buffer';
import type { Shell } from '../../analysis/shells';
import { lagSchemeFor } from '../../analysis/spectra-accumulator';
import { InputError } from '../../base/input-error';
import { clamp, sum } from '../../numerics/arrays';
import { compositionOf } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';
import { plannedParticles } from '../../simulation/limits';

/** 2³² over the golden ratio, whose multiples keep as far apart as any can. */
const SEED_STRIDE = 2_654_435_769;
/** Bytes. The saved states of all the runs must fit in one checkpoint. */
const MAX_STATES = 1e9;
/** Particles in all the workers together, which take about 2.5 GB. */
const MAX_RUNNING = 4e6;

/** Replicas count from 0. Studies whose seeds differ by less than 30 million have none in common. */
export function seedOf(seed: number, replica: number): number {
  return (seed + replica * SEED_STRIDE) % 2 ** 32;
}

/** About what a long run's saved state takes. */
function stateBytes(settings: Settings, shells: readonly Shell[]): number {
  const vectors = sum(shells.map(({ indices }) => indices.length));
  // For each lag: three complex modes of each vector, and six pairs of each shell in 16 blocks.
  const perLag = 8 * (6 * vectors + 6 * 16 * shells.length);
  // A held strain adds spectra along it and across it.
  const spectra = (settings.protocol === 'hand' ? 1 : 3) * lagsOf(lagSchemeFor(settings, true)).length;
  const currents = settings.measureCurrents ? 3 * BURST_LAGS.length : 0;
  const tracers = 8e6;
  return 100 * plannedParticles(compositionOf(settings)) + perLag * (spectra + currents) + tracers;
}

export function checkReplicas(settings: Settings, shells: readonly Shell[]): void {
  const each = 2 * stateBytes(settings, shells);
  const most = Math.max(Math.floor(MAX_STATES / each), 1);
  if (settings.replicas > most)
    throw new InputError(
      `${settings.replicas} replicas would keep about ${((settings.replicas * each) / 1e9).toFixed(1)} GB of saved runs, and the limit is 1 GB. Use at most ${most}, or fewer particles or q-vectors.`,
    );
}

/** A study has two runs for each replica. */
export function workersFor(settings: Settings, cores: number): number {
  const fitting = Math.floor(MAX_RUNNING / plannedParticles(compositionOf(settings)));
  return clamp(cores, 1, Math.min(2 * settings.replicas, Math.max(fitting, 2)));
}
