import { LINK_STATES } from '../../analysis/link-counts';
import { formatCount } from '../../base/decimal';
import { hasMotors } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';
import type { Provenance } from '../provenance';
import { readmeWith } from './job-readme';
import { hasLinks, linksIn, type SystemInParts } from './write';

/** The links came with a state, or from so many steps of our engine, or could not be made in it. */
export type LinkOrigin = 'state' | { steps: number } | 'too large';

/** One line on what became of the links, for the README and the terminal. */
export function linksSummary(system: SystemInParts, origin: LinkOrigin): string {
  if (origin === 'too large')
    return 'The job has no links, and so no linked.in: the system is too large for Gelscope to make them.';
  const source =
    origin === 'state'
      ? 'the exported state'
      : `the state that Gelscope reached in ${formatCount(origin.steps)} steps from a start without links`;
  return hasLinks(system)
    ? `The links are frozen. They are those of ${source}.`
    : `The job has no linked.in, since there are no links in ${source}.`;
}

function linkCounts(system: SystemInParts): string {
  const names = { AB: 'A-B', AA: 'A-A', BB: 'B-B', oneEnd: 'bound at one end', free: 'free' };
  const counts = linksIn(system);
  return LINK_STATES.map((state) => `${formatCount(counts[state])} ${names[state]}`).join(', ');
}

const LONGER = `Their numbers may still have been rising. To let them settle, run longer and export that state:
  gelscope simulate --url LINK --steps N --write-data gel.data
  gelscope export job FOLDER --url LINK --from gel.data
`;

export function frozenReadme(
  settings: Settings,
  system: SystemInParts,
  origin: LinkOrigin,
  about: Provenance,
): string {
  const linked = hasLinks(system);
  const links = `${linksSummary(system, origin)}
Linkers: ${linkCounts(system)}.
${linked && origin !== 'state' ? LONGER : ''}
Not expressed: LAMMPS has no equilibrium kinetics, so no link forms or breaks in this job, and the paper's
reactions do not stand in for them. The settings epsilon, muA, muB, oneEndWeight, shortestLoop and
attemptEvery have no effect on the run. Whatever needs links to break, such as the flow of a gel, is missing.
${hasMotors(settings) ? 'Nor do motors step: they stay where they are, so the job has none of their activity.\n' : ''}
Expressed: every force of Gelscope's, from pairs.table and bonds.table, and each species' own thermostat. The
tables hold these settings only, so export again to change a force. The repulsion between the two beads of a
link is part of the link's table, and LAMMPS counts it in E_bond.`;
  return readmeWith(settings, system, about, {
    runs: [
      ...(linked ? [['linked', 'frozen links; needs only the MOLECULE package'] as const] : []),
      ['control', `${linked ? 'the same start with the links removed' : 'no links'}; needs only MOLECULE`],
    ],
    notes: `${links}

Three warnings are harmless: "force values in table are inconsistent", at a table's inflection points;
"Inconsistent image flags", for links through the walls; and "extent > half of periodic box length", for long
linkers. One that spans half the box pulls the shorter way round, as it does in Gelscope.
An error of "table outer cutoff" or "Bond atoms missing" means that the run blew up. To learn why, run
the same forces and time step in Gelscope, on a small system.`,
  });
}
