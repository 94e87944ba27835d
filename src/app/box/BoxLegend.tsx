import type { ReactNode } from 'react';
import { Legend, type LegendEntry } from '../plots/Legend';
import { useSetting } from '../state/settings';

export const SPECIES_LEGEND: LegendEntry[] = [
  { name: 'Polymer A', colour: 'A', style: 'points' },
  { name: 'Polymer B', colour: 'B', style: 'points' },
  { name: 'Linker', colour: 'X', style: 'points' },
];

const CLUSTER_LEGEND: LegendEntry[] = [
  { name: 'Largest cluster', colour: 'purple', style: 'points' },
  { name: 'Others, each its colour', colour: 'green', style: 'points' },
  { name: 'Unattached', colour: 'axis', style: 'points' },
];

const GEL_LEGEND: LegendEntry[] = [
  ...SPECIES_LEGEND,
  { name: 'Joins A to B', colour: 'purple', style: 'points' },
  { name: 'Pale: not in the gel', colour: 'axis', style: 'points' },
];

export function BoxLegend({ marksGel }: { marksGel?: boolean }): ReactNode {
  const bySpecies = marksGel ? GEL_LEGEND : SPECIES_LEGEND;
  return <Legend entries={useSetting('colour') === 'cluster' ? CLUSTER_LEGEND : bySpecies} />;
}
