import { formatCount, formatNumber, roundTo } from '../../base/decimal';
import type { Settings } from '../../settings/settings';
import type { Provenance } from '../provenance';
import { FEWEST_FRAMES, MAX_ATOMS } from '../trajectory/frame';
import { stressNotes } from './protocol';
import { particlesIn, type SystemInParts } from './write';

const BYTES_PER_ATOM_LINE = 45;
const BYTES_PER_VELOCITY = 26;

const CURRENTS_NOTE = `Currents: the dumps hold velocities, for gelscope analyze --currents. The bonds ring, so frames
should be about 0.02 apart in time: that is -var dumpEvery 4 at a time step of 0.005.`;

/** Dumps are streamed, so no number of frames or bytes is too large. */
function wayBack(
  { sampleEvery, timestep }: Settings,
  particles: number,
  frames: number,
  run: string,
): string {
  const interval = `The frame interval is dumpEvery times the time step, ${timestep}.`;
  if (particles > MAX_ATOMS) {
    return `Gelscope reads at most ${formatCount(MAX_ATOMS)} particles, so these dumps need another analysis program.
${interval}`;
  }
  if (frames < FEWEST_FRAMES) {
    return `Gelscope needs ${FEWEST_FRAMES} frames for spectra, and these dumps will hold ${frames}: raise measure or lower dumpEvery.
${interval}`;
  }
  return `Bring a dump back by dropping it on Gelscope's "Your data" view, or with
  gelscope analyze ${run}.lammpstrj --frame-interval ${roundTo(sampleEvery * timestep, 12)} --out spectra.npz
${interval}`;
}

interface Contents {
  /** The name of each input, and what to say of it. */
  runs: (readonly [name: string, remark: string])[];
  notes: string;
}

export function readmeWith(
  settings: Settings,
  system: SystemInParts,
  { gelscope, link }: Provenance,
  { runs, notes }: Contents,
): string {
  const { settle, measure, sampleEvery, measureCurrents } = settings;
  const lineBytes = BYTES_PER_ATOM_LINE + (measureCurrents ? BYTES_PER_VELOCITY : 0);
  const particles = particlesIn(system);
  const ranks = Math.min(2 ** Math.max(1, Math.round(Math.log2(particles / 5000))), 512);
  // LAMMPS dumps at the multiples of dumpEvery.
  const frames = Math.floor((settle + measure) / sampleEvery) - Math.ceil(settle / sampleEvery) + 1;
  return `A LAMMPS job for ${formatCount(particles)} particles, written by Gelscope ${gelscope}.
Settings: ${link}

Run it:
${runs.map(([name, remark]) => `  mpirun -np ${ranks} lmp -in ${`${name}.in`.padEnd(13)} (${remark})`).join('\n')}

Each runs ${formatCount(settle + measure)} steps and dumps the last ${formatCount(measure)}, every ${sampleEvery}: about ${formatNumber((lineBytes * particles * frames) / 1e9, 2)} GB.
Change that with -var steps N, -var measure N and -var dumpEvery N.

${wayBack(settings, particles, frames, runs[0][0])}

${[...stressNotes(settings, system), ...(measureCurrents ? [CURRENTS_NOTE] : []), notes].join('\n\n')}
`;
}

export function jobReadme(settings: Settings, system: SystemInParts, provenance: Provenance): string {
  const reacts = settings.kinetics === 'reacter';
  return readmeWith(settings, system, provenance, {
    runs: [
      ...(reacts ? [['linked', 'needs the MOLECULE and REACTION packages'] as const] : []),
      ['control', 'no reactions; needs only MOLECULE'],
    ],
    notes: `${reacts ? 'A new link may start out stretched, so warnings of "FENE bond too long" are expected.\n' : ''}An error of "Bad FENE bond" or "Bond atoms missing" means that the run blew up. To learn why, run
the same forces and time step in Gelscope, on a small system.`,
  });
}
